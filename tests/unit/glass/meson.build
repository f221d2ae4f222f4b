unit_tests += {
  'name': 'glass',
  'sources': files('rig.c', 'light_test.c', 'truth_test.c'),
  'dependencies': [models_dep],
}
