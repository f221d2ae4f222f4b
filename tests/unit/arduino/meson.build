# The Arduino objects on the host, with a stand-in for a fast board's core. The other two tests give
# it the macros by which the library knows particular cores.
if add_languages('cpp', native: false, required: false)
  arduino = meson.project_source_root() / 'backends/arduino'
  arduino_tests = {
    'arduino': [files('controls_test.cpp', 'eeprom_test.cpp', 'gfx_test.cpp', 'liquid_test.cpp', 'panels_test.cpp'), []],
    'arduino-cores': [files('cores_test.cpp'), ['-DARDUINO_ARCH_MBED', '-DTARGET_STM', '-DESP8266']],
    'arduino-units': [files('units_test.cpp'), ['-DTEST_TWO_UNITS']],
  }
  foreach name, parts : arduino_tests
    unit_tests += {
      'name': name,
      'sources': parts[0] + files('board.cpp', 'core/print.cpp', arduino / 'GlcdControls.cpp'),
      'dependencies': [
        models_dep,
        declare_dependency(
          include_directories: include_directories('core', '../../../backends/arduino'),
          compile_args: ['-Wshadow', '-Wno-pedantic'] + parts[1],
        ),
      ],
    }
  endforeach
endif
