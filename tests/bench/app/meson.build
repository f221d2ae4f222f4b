# The oven again: on each board with a stopwatch, and with the plain flags that peers were built with.
stopwatch = ['-include', meson.current_source_dir() / 'stopwatch.h']
demos = meson.project_source_root() / 'demos'
foreach name, board : boards
  if name == 'atmega16-hd44780'  # it has too little flash
    continue
  endif
  oven = {
    'mcu': name.split('-')[0],
    'sources': oven_source + files(demos / 'oven/firmware.c', demos / 'boards' / name.underscorify() + '.c'),
    'args': demo_args + (name.endswith('ssd1306') ? ['-DUSE_CHECKSUMS'] : []),
  }
  timed = oven + {'args': oven['args'] + stopwatch}
  firmware += timed + {'name': 'bench-timed-' + name, 'link_args': starter_flags}
  if name == 'atmega328p-ssd1306'
    firmware += [oven + {'name': 'bench-oven-plain'}, timed + {'name': 'bench-timed-plain'}]
  endif
endforeach
