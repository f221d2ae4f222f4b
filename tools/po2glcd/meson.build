library_texts = custom_target(
  output: 'library.c',
  depfile: 'library.d',
  command: [find_program('embed-library.sh'), meson.project_source_root() / 'core', '@DEPFILE@', '@OUTPUT@'],
)

po2glcd = executable(
  'po2glcd',
  library_texts,
  files('catalogue.c', 'extract.c', 'gettext.c', 'header.c', 'main.c', 'plural.c', 'saved.c'),
  c_args: '-D_XOPEN_SOURCE=700',
  dependencies: [glcdkit_dep, tools_common_dep, dependency('iconv')],
  install: true,
)
meson.override_find_program('po2glcd', po2glcd)
install_man('po2glcd.1')
