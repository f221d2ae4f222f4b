# The Arduino objects on the host, with a stand-in for a fast board's core.
if add_languages('cpp', native: false, required: false)
  arduino = meson.project_source_root() / 'backends/arduino'
  unit_tests += {
    'name': 'arduino',
    'sources': files(
      'board.cpp',
      'controls_test.cpp',
      'core/print.cpp',
      'eeprom_test.cpp',
      'liquid_test.cpp',
      'panels_test.cpp',
      arduino / 'GlcdControls.cpp',
    ),
    'dependencies': [
      models_dep,
      declare_dependency(
        include_directories: include_directories('core', '../../../backends/arduino'),
        compile_args: ['-Wshadow', '-Wno-pedantic'],
      ),
    ],
  }
endif
