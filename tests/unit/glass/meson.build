unit_tests += {
  'name': 'glass',
  'sources': files('../widgets/canvas.c', 'rig.c', 'light_test.c', 'truth_test.c'),
  'dependencies': [models_dep],
}
unit_tests += {
  'name': 'monkey',
  'sources': sample_screens + files('../widgets/canvas.c', 'rig.c', 'judge.c', 'monkey_test.c'),
  'dependencies': [models_dep, tour_dep],
}
