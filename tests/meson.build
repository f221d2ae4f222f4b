criterion = dependency('criterion', required: get_option('tests'), include_type: 'system')
if not criterion.found()
  subdir_done()
endif

# Each folder adds to these lists, and to `firmware`.
unit_tests = []  # {'name': ..., 'sources': ..., 'dependencies': [...]}, on Criterion
shell_tests = {}  # {name: files(script)}, on support/tap.sh
tests_include = include_directories('.')

subdir('unit/core')
subdir('unit/widgets')
subdir('unit/app')
subdir('unit/settings')
subdir('unit/fonts')
subdir('unit/language')
subdir('unit/models')
subdir('unit/host')
subdir('unit/ks0108')
subdir('unit/hd44780')
subdir('unit/arduino')
subdir('unit/ssd1306')
subdir('unit/lcds')
subdir('unit/glass')
subdir('unit/linux')
subdir('firmware/core')
subdir('firmware/fonts')
subdir('firmware/language')
subdir('firmware/app')
subdir('firmware/greenhouse')
subdir('firmware/settings')
subdir('firmware/avr')
subdir('firmware/ks0108')
subdir('firmware/hd44780')
subdir('firmware/ssd1306')
subdir('firmware/lcds')
subdir('firmware/glass')
subdir('firmware/widgets')
subdir('firmware/tour')
shell_tests += {
  'must-test': files('support/must_test_test.sh'),
  'commands': files('tools/commands_test.sh'),
  'shared-arrays': files('tools/shared_arrays_test.sh'),
}
subdir('tools/bmp2glcd')
subdir('tools/font2glcd')
subdir('tools/po2glcd')
subdir('tools/glcdsim')
subdir('tools/desktop')
subdir('tools/packages')
subdir('bench/app')
subdir('bench/core')
subdir('bench/fonts')
subdir('bench/language')
subdir('bench/greenhouse')
subdir('bench/ks0108')
subdir('bench/hd44780')
subdir('bench/ssd1306')
subdir('bench/st7920')
subdir('bench/widgets')
subdir('bench/programs')
shell_tests += {'bench': files('bench/test.sh')}
subdir('compatibility')
subdir('docs')

test_environment = {
  'GLCD_SOURCE': meson.project_source_root(),
  'GLCD_BUILD': meson.project_build_root(),
  # Without these, Criterion passes a test that has undefined behaviour or leaks.
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'ASAN_OPTIONS': 'abort_on_error=1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
}

bash = find_program('bash')
must_test = files('support/must_test.sh')

# These start first, the longest of them at the front, so that no core waits for one at the end.
long_tests = [
  'bench', 'packages-arduino', 'avr-builds', 'packages-cmake', 'packages-boards', 'docs-pictures',
  'packages-starter', 'packages-install', 'packages-subproject', 'packages-pascal', 'check-demos',
]
priorities = {}
foreach name : long_tests
  assert(name in shell_tests, 'long_tests: there is no test ' + name)
  priorities += {name: long_tests.length() - priorities.keys().length()}
endforeach

common = {'protocol': 'tap', 'env': test_environment, 'timeout': 1800}
unit_programs = []
foreach unit : unit_tests
  program = executable(
    'test-' + unit['name'],
    unit['sources'],
    include_directories: tests_include,
    dependencies: [criterion, glcdkit_dep] + unit.get('dependencies', []),
  )
  unit_programs += program
  test(unit['name'], bash, args: [must_test, program, '--tap=-'], suite: 'unit', kwargs: common)
endforeach
alias_target('unit-tests', unit_programs)

foreach name, script : shell_tests
  test(name, bash, args: [must_test, 'bash', script], priority: priorities.get(name, 0), kwargs: common)
endforeach
