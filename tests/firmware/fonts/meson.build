executable(
  'fonts-forms',
  'forms.c',
  core_cases,
  include_directories: tests_include,
  dependencies: [glcdkit_dep, form_headers_dep],
)
with_forms = {'mcu': 'atmega2560', 'args': ['-I' + form_headers_folder], 'depends': form_headers}
firmware += with_forms + {'name': 'fonts-forms', 'sources': files('forms.c') + core_cases}
shell_tests += {'fonts-firmware': files('test.sh')}
