builtin_art = custom_target(
  input: font_art,
  output: 'builtin_art.c',
  command: [find_program('embed-art.sh'), '@INPUT@'],
  capture: true,
)

font2glcd_args = ['-D_XOPEN_SOURCE=700']
font2glcd_libraries = [
  glcdkit_dep,
  tools_common_dep,
  dependency('freetype2', include_type: 'system'),
  dependency('iconv'),
]
font2glcd_parts = static_library(
  'font2glcd-parts',
  builtin_art,
  files(
    'art_read.c',
    'art_write.c',
    'bdf.c',
    'charset.c',
    'compress.c',
    'encoding.c',
    'face.c',
    'face_codes.c',
    'face_glyphs.c',
    'fit.c',
    'font.c',
    'foreign.c',
    'foreign_cells.c',
    'foreign_gfx.c',
    'foreign_u8g2.c',
    'gather.c',
    'help.c',
    'label.c',
    'lines.c',
    'map.c',
    'options.c',
    'preview.c',
    'source.c',
  ),
  c_args: font2glcd_args,
  dependencies: font2glcd_libraries + [bmp2glcd_readers_dep],
)
font2glcd_parts_dep = declare_dependency(
  link_with: font2glcd_parts,
  include_directories: '.',
  compile_args: font2glcd_args,
  dependencies: font2glcd_libraries,
)

font2glcd = executable('font2glcd', 'main.c', dependencies: font2glcd_parts_dep, install: true)
meson.override_find_program('font2glcd', font2glcd)
install_man('font2glcd.1')
