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

screens_digest = files('screens_digest.c') + sample_screens
executable('screens-digest', screens_digest, include_directories: tests_include, dependencies: glcdkit_dep)
firmware += {'name': 'screens-digest', 'mcu': 'atmega2560', 'sources': screens_digest}
firmware += {'name': 'list-speed', 'mcu': 'atmega2560', 'sources': files('list_speed.c')}
shell_tests += {'widgets-firmware': files('test.sh')}
