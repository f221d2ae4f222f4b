core_cases = files('cases.c')
unit_tests += {
  'name': 'core',
  'sources': core_cases + files(
    'exact_test.c',
    'number_test.c',
    'reference.c',
    'reference_shapes.c',
    'reference_text.c',
  ),
}
unit_tests += {
  'name': 'core-contracts',
  'sources': files(
    'canvas.c',
    'changes_test.c',
    'checksums_test.c',
    'console_test.c',
    'display_orientation_test.c',
    'display_recovery_test.c',
    'display_rig.c',
    'display_steps_test.c',
    'display_test.c',
    'pasted_text_test.c',
    'shapes_test.c',
    'surface_test.c',
    'text_test.c',
    'utf8_test.c',
  ),
  'dependencies': [cc.find_library('m', required: false)],
}
