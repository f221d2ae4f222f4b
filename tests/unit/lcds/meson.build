unit_tests += {
  'name': 'lcds',
  'sources': files('rig.c', 'frames_test.c', 'pcd8544_test.c', 'st7565_test.c', 'st7920_test.c'),
  'dependencies': [models_dep],
}
