foreach topic : ['code', 'commands', 'links', 'pictures']
  shell_tests += {'docs-' + topic: files(topic + '.sh')}
endforeach

executable(
  'same-picture',
  'same_picture.c',
  dependencies: [tools_common_dep, dependency('stb', include_type: 'system')],
)

executable('app-screens', 'app_screens.c', dependencies: desktop_dep)

# The bitmap that examples may include.
docs_battery = custom_target(
  input: 'battery.pbm',
  output: 'battery.h',
  command: [bmp2glcd, '@INPUT@', '-o', '@OUTPUT@'],
)

# The headers that the example of docs/languages.md includes.
docs_languages = custom_target(
  output: 'languages.h',
  input: 'de.po',
  command: [po2glcd, '--quiet', '@INPUT@', '-o', '@OUTPUT@'],
)
custom_target(
  output: 'letters.h',
  command: [font2glcd, '--quiet', 'glcd_font_ui', '--text', docs_languages, '-n', 'letters', '-o', '@OUTPUT@'],
  build_by_default: true,
)

# The pictures of docs/drawing.md are drawn by its own examples.
drawing_blocks = custom_target(
  input: ['blocks.awk', meson.project_source_root() / 'docs/drawing.md'],
  output: 'drawing_blocks.c',
  command: ['awk', '-f', '@INPUT@'],
  capture: true,
)
executable(
  'drawing-examples',
  ['drawing_examples.c', drawing_blocks, docs_battery],
  dependencies: desktop_dep,
)

firmware += {'name': 'docs-symptoms', 'mcu': 'atmega128', 'sources': files('symptoms.c')}
