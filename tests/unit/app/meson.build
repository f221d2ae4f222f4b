unit_tests += {
  'name': 'app',
  'sources': oven_source + files(
    '../widgets/canvas.c',
    'alarm_test.c',
    'controls_test.c',
    'fields_test.c',
    'idle_test.c',
    'keep_test.c',
    'ladder_test.c',
    'layout_test.c',
    'lists_test.c',
    'long_screens_test.c',
    'oven_test.c',
    'readable_test.c',
    'run_test.c',
    'screens_test.c',
    'seen_test.c',
    'stack_test.c',
  ),
  'dependencies': [tour_dep],
}
executable('idle-app', 'idle_app.c', dependencies: desktop_dep)
shell_tests += {'app-idle-desktop': files('idle_desktop_test.sh')}
