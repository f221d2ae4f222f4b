# What the tools and the desktop backend share. Include it as <glcd_host/NAME.h>.
libpng = dependency('libpng', include_type: 'system')
tools_common_sources = files(
  'command.c',
  'error.c',
  'file_read.c',
  'file_write.c',
  'memory.c',
  'parse.c',
  'picture.c',
  'preview.c',
  'program.c',
  'source.c',
  'utf8.c',
)
tools_common_args = ['-D_XOPEN_SOURCE=700', version_define]
tools_common = static_library(
  'glcdkit-host',
  tools_common_sources,
  c_args: tools_common_args,
  dependencies: [libpng, glcdkit_dep],
)
tools_common_dep = declare_dependency(link_with: tools_common, include_directories: '.')
