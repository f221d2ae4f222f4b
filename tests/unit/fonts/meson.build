sample_font = custom_target(
  input: meson.project_source_root() / 'tests/tools/font2glcd/sample.txt',
  output: 'sample_font.h',
  command: [font2glcd, '--quiet', '--name', 'sample_font', '@INPUT@', '-o', '@OUTPUT@'],
)
chained_font = custom_target(
  input: 'chained.txt',
  output: 'chained_font.h',
  command: [font2glcd, '--quiet', '--name', 'chained_font', '@INPUT@', '-o', '@OUTPUT@'],
)

# Fonts in each stored form, as NAME.h. The firmware tests and the benchmark use them too.
noise_art = {}
foreach name, shape : {
  'scattered': ['count=1000', 'step=40', 'height=8', 'narrowest=8', 'widest=8'],
  'ragged': ['count=300', 'step=4', 'height=11', 'narrowest=1', 'widest=7'],
  'huge': ['count=3', 'step=1', 'height=255', 'narrowest=1', 'widest=20'],
}
  arguments = []
  foreach setting : shape
    arguments += ['-v', setting]
  endforeach
  noise_art += {
    name: custom_target(
      input: 'noise.awk',
      output: name + '.txt',
      command: ['awk', arguments, '-f', '@INPUT@'],
      capture: true,
    ),
  }
endforeach

form_headers = []
foreach name, source : noise_art + {
  'digits': files(meson.project_source_root() / 'fonts/art/digits_large.txt'),
  'accents': files(meson.project_source_root() / 'fonts/art/sans_latin.txt'),
}
  foreach form : ['plain', 'compressed'] + (name in ['scattered', 'ragged'] ? ['unindexed'] : [])
    form_headers += custom_target(
      input: ['store.sh', source],
      output: '@0@_@1@.h'.format(name, form),
      command: ['bash', '@INPUT0@', font2glcd, '@INPUT1@', name, form],
      capture: true,
    )
  endforeach
endforeach
form_headers_folder = meson.current_build_dir()
form_headers_dep = declare_dependency(sources: form_headers, include_directories: '.')

unit_tests += {
  'name': 'fonts',
  'sources': [files('builtin_test.c', 'damage_test.c', 'drawn_test.c'), sample_font, chained_font],
  'dependencies': [font2glcd_parts_dep, form_headers_dep],
}
