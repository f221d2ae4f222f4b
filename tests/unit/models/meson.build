unit_tests += {
  'name': 'models',
  'sources': files(
    'backpack_test.c',
    'hd44780_test.c',
    'host.c',
    'ks0108_test.c',
    'lcds_test.c',
    'lenient_test.c',
    'oled_test.c',
    'timing_test.c',
    'words_test.c',
  ),
  'dependencies': [models_dep],
}
