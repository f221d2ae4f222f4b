foreach name, board : boards
  if name != 'atmega16-hd44780'
    firmware += {
      'name': 'resting-' + name,
      'mcu': name.split('-')[0],
      'sources': files('resting.c', meson.project_source_root() / 'demos/boards' / name.underscorify() + '.c'),
      'args': demo_args,
    }
  endif
endforeach
foreach scene : ['1', '2', '3']
  firmware += {
    'name': 'test-light-' + scene,
    'mcu': 'atmega128',
    'sources': files('light.c'),
    'args': ['-DLAST_SCENE=' + scene],
  }
endforeach
firmware += {'name': 'test-backpack-search', 'mcu': 'atmega328p', 'sources': files('backpack.c')}
firmware += {
  'name': 'test-flash-string',
  'mcu': 'atmega328p',
  'sources': files('flash_string.c'),
  'args': ['-O0', '-fno-lto'],
}
shell_tests += {'glass-firmware': files('test.sh')}
