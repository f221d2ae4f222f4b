unit_tests += {
  'name': 'hd44780',
  'sources': files(
    'chars_test.c',
    'frames_test.c',
    'letters_test.c',
    'pcf8574_test.c',
    'picture.c',
    'recovery_test.c',
    'rig.c',
    'rom_test.c',
    'surface_test.c',
  ),
  'dependencies': [models_dep],
}
