executable('desktop-sampler', 'sampler.c', include_directories: tests_include, dependencies: desktop_dep)
executable('check-screens', 'check_screens.c', dependencies: desktop_dep)
check_languages = custom_target(input: 'de.po', output: 'languages.h', command: [po2glcd, '@INPUT@', '-o', '@OUTPUT@'])
executable('check-app', 'check_app.c', check_languages, dependencies: desktop_dep)
executable('stepping-app', 'stepping_app.c', dependencies: desktop_dep)
executable('xvfb-picture', 'xvfb_picture.c', dependencies: tools_common_dep)

unit_tests += {
  'name': 'viewer',
  'sources': files('keys_test.c', 'look_test.c', 'recording_test.c'),
  'dependencies': [viewer_dep],
}
shell_tests += {'check': files('check_test.sh'), 'check-demos': files('check_demos_test.sh')}
shell_tests += {'check-explore': files('explore_test.sh')}
shell_tests += {'desktop': files('desktop_test.sh'), 'desktop-window': files('window_test.sh')}
