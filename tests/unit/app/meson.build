unit_tests += {
  'name': 'app',
  'sources': oven_source + files(
    '../widgets/canvas.c',
    'alarm_test.c',
    'controls_test.c',
    'idle_test.c',
    'ladder_test.c',
    'layout_test.c',
    'lists_test.c',
    'oven_test.c',
    'run_test.c',
    'screens_test.c',
    'seen_test.c',
    'stack_test.c',
  ),
  'dependencies': [tour_dep],
}
