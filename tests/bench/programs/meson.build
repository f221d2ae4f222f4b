flame = custom_target(
  input: 'as_written/oven/icons/flame.pbm',
  output: 'icons.h',
  command: [bmp2glcd, '@INPUT@', '-o', '@OUTPUT@'],
)
oven_screens = files('as_written/oven/screen.c', 'as_written/oven/name_entry.c')
executable(
  'bench-oven-desktop',
  'as_written/oven/desktop.c',
  oven_screens,
  flame,
  c_args: '-Wno-conversion',
  dependencies: desktop_dep,
)
executable('bench-programs-expect', 'expect.c', dependencies: desktop_dep)

oven_firmware = oven_screens + files('as_written/oven/firmware.c')
ordinary = ['-DFONTS', '-DPIXELS', '-DRADII']
foreach name, program : {
  'oven-ssd1306': {'sources': oven_firmware + files('as_written/oven/boards/atmega328p-ssd1306.c')},
  'oven-pcf8574': {'sources': oven_firmware + files('as_written/oven/boards/atmega328p-pcf8574.c')},
  'menu-ssd1306': {'sources': files('as_written/menu.c')},
  'menu-hd44780': {'sources': files('as_written/menu.c'), 'args': ['-DCHARS', '-DPINS']},
  'hello-hd44780': {'sources': files('as_written/hello_hd44780.c')},
  'hello-pcf8574': {'sources': files('as_written/hello_pcf8574.c')},
  'hello-ssd1306': {'sources': files('as_written/hello_ssd1306.c')},
  'degrees-hd44780': {'sources': files('as_written/hello_hd44780.c'), 'args': ['-DTEXT="21°C"']},
  'degrees-ssd1306': {'sources': files('as_written/hello_ssd1306.c'), 'args': ['-DTEXT="21°C"']},
  'ordinary': {'sources': files('as_written/ordinary.c'), 'mcu': 'atmega2560', 'args': ordinary},
  'origin': {'sources': files('as_written/ordinary.c'), 'mcu': 'atmega2560', 'args': ordinary + '-DORIGIN'},
}
  firmware += {
    'name': 'bench-program-' + name,
    'mcu': program.get('mcu', 'atmega328p'),
    'sources': program['sources'],
    'args': program.get('args', []) + ['-Wno-conversion', '-I' + meson.current_build_dir()],
    'depends': [flame],
  }
endforeach
