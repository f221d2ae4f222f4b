unit_tests += {
  'name': 'app',
  'sources': files('../widgets/canvas.c', 'controls_test.c', 'layout_test.c', 'run_test.c', 'stack_test.c'),
}
