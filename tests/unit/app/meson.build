unit_tests += {
  'name': 'app',
  'sources': oven_source + files(
    '../widgets/canvas.c',
    'controls_test.c',
    'ladder_test.c',
    'layout_test.c',
    'oven_test.c',
    'run_test.c',
    'screens_test.c',
    'stack_test.c',
  ),
  'dependencies': [tour_dep],
}
