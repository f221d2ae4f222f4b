unit_tests += {
  'name': 'app',
  'sources': files('controls_test.c', 'run_test.c', 'stack_test.c'),
}
