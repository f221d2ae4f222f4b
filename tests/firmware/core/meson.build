executable('core-digest', 'digest.c', core_cases, include_directories: tests_include, dependencies: glcdkit_dep)
executable('core-pixels', 'pixels.c', include_directories: tests_include, dependencies: glcdkit_dep)

foreach name, program : {
  'core-digest': {'sources': files('digest.c') + core_cases},
  'core-console': {'sources': files('console.c')},
  'core-pixels': {'sources': files('pixels.c')},
  'core-far': {'sources': files('far.c')},
  # Without inlining, every function that is linked keeps its name.
  'core-one-line': {'sources': files('one_line.c'), 'link_args': ['-fno-inline']},
}
  firmware += program + {'name': name, 'mcu': 'atmega2560'}
endforeach
foreach font : ['5x7', 'sans', 'sans_latin']
  name = 'core-font-' + font
  choice = ['-DFONT=glcd_font_' + font]
  executable(name, 'one_font.c', c_args: choice, dependencies: glcdkit_dep)
  firmware += {'name': name, 'mcu': 'atmega2560', 'sources': files('one_font.c'), 'args': choice}
endforeach
shell_tests += {'core-firmware': files('test.sh')}
