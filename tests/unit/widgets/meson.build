widget_cases = files('cases.c')
unit_tests += {
  'name': 'widgets',
  'sources': widget_cases + files(
    'canvas.c',
    'chart_test.c',
    'gauges_test.c',
    'input_test.c',
    'looks_test.c',
    'menu_conditions_test.c',
    'menu_look_test.c',
    'menu_test.c',
    'menu_values_test.c',
    'motion_test.c',
    'rules_test.c',
    'screens_test.c',
    'waveform_test.c',
  ),
  'dependencies': [tour_dep],
}
shell_tests += {'menu-items': files('menu_items_test.sh')}
