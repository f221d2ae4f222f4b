executable('widgets-digest', 'digest.c', widget_cases, include_directories: tests_include, dependencies: glcdkit_dep)

foreach name, args : {'both': [], 'pixels': ['-DHAS_CELLS=0'], 'cells': ['-DHAS_PIXELS=0']}
  firmware += {
    'name': 'widgets-' + name,
    'mcu': 'atmega2560',
    'sources': files('digest.c') + widget_cases,
    'args': args,
  }
endforeach
firmware += {'name': 'widgets-plain', 'mcu': 'atmega2560', 'sources': files('plain.c')}
shell_tests += {'widgets-firmware': files('test.sh')}
