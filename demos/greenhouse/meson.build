greenhouse_sources = files('greenhouse.c', 'home.c', 'menus.c', 'model.c')
greenhouse_args = ['-I' + meson.current_source_dir()]
greenhouse_uno_args = ['-DENGLISH_ONLY', '-DEXTRAS=0']

foreach name, args : {
  'atmega328p-ssd1306': greenhouse_uno_args,
  'atmega128-ks0108': [],
  'atmega128-hd44780': [],
}
  firmware += {
    'name': 'greenhouse-' + name,
    'mcu': name.split('-')[0],
    'sources': greenhouse_sources + files('firmware.c', 'boards' / name + '.c'),
    'args': greenhouse_args + args,
    'link_args': starter_flags,
  }
endforeach
