executable(
  'bench-ks0108-expect',
  files('expect.c', 'scenes.c'),
  dependencies: [glcdkit_dep, tools_common_dep],
)

speed_sources = files('speed.c', 'scenes.c')
foreach name, program : {
  'bench-shadow': {'sources': speed_sources},
  'bench-strip': {'sources': speed_sources, 'args': ['-DSTRIP']},
  'bench-checksums': {'sources': speed_sources, 'args': ['-DSTRIP', '-DCHECKSUMS']},
  'bench-checksums-oled': {'sources': speed_sources, 'args': ['-DSTRIP', '-DCHECKSUMS', '-DOLED']},
  'bench-size': {'sources': files('size.c')},
  'bench-size-bare': {'sources': files('size.c'), 'args': ['-DBARE']},
  'bench-size-shadow': {'sources': files('size.c'), 'args': ['-DSHADOW']},
  'bench-size-bring-up': {'sources': files('size.c'), 'args': ['-DBRING_UP']},
}
  firmware += program + {'name': name, 'mcu': 'atmega2560'}
endforeach
