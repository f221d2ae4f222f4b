# The whole greenhouse is too large for an Uno, so there it is only measured. Its stack is found on an
# ATmega128, whose calls push as much.
greenhouse = meson.project_source_root() / 'demos/greenhouse'
uno = {
  'sources': greenhouse_sources + files(greenhouse / 'firmware.c', greenhouse / 'boards/atmega328p-ssd1306.c'),
  'link_args': starter_flags + ['-Wl,--defsym=__TEXT_REGION_LENGTH__=64k'],
}
firmware += [
  uno + {'name': 'bench-greenhouse-english', 'mcu': 'atmega328p', 'args': ['-DENGLISH_ONLY']},
  uno + {'name': 'bench-greenhouse-languages', 'mcu': 'atmega328p'},
  uno + {'name': 'bench-greenhouse-stack', 'mcu': 'atmega128', 'args': ['-DENGLISH_ONLY']},
]
firmware += {
  'name': 'bench-list',
  'mcu': 'atmega128',
  'sources': files('bench_list.c', '../../../demos/boards/atmega128_ks0108.c'),
  'args': demo_args,
}
