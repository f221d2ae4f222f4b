bmp2glcd_args = ['-D_XOPEN_SOURCE=700']
bmp2glcd_libraries = [
  tools_common_dep,
  libpng,
  dependency('libjpeg', include_type: 'system'),
  dependency('stb', include_type: 'system'),
  cc.find_library('gif', has_headers: 'gif_lib.h'),
  dependency('dl'),  # for librsvg
]
libwebp = dependency('libwebpdemux', required: false, include_type: 'system')
if libwebp.found()
  bmp2glcd_args += '-DHAS_LIBWEBP'
  bmp2glcd_libraries += libwebp
endif
# What font2glcd uses too: the reader of C arrays, the decoders, and the choice of ink.
bmp2glcd_readers = static_library(
  'bmp2glcd-readers',
  files(
    'array/listing.c',
    'array/scan.c',
    'crisp.c',
    'decode/bmp.c',
    'decode/confine.c',
    'decode/decoder.c',
    'decode/exif.c',
    'decode/gif.c',
    'decode/gzip.c',
    'decode/jpeg.c',
    'decode/librsvg.c',
    'decode/libwebp.c',
    'decode/netpbm.c',
    'decode/png.c',
    'decode/svg.c',
    'decode/tga.c',
    'decode/webp.c',
    'decode/xbm.c',
    'dither.c',
    'figure.c',
    'ink.c',
    'picture.c',
    'shape.c',
  ),
  c_args: bmp2glcd_args,
  dependencies: bmp2glcd_libraries,
)
bmp2glcd_readers_dep = declare_dependency(
  link_with: bmp2glcd_readers,
  include_directories: '.',
  dependencies: bmp2glcd_libraries,
)
bmp2glcd_parts = static_library(
  'bmp2glcd-parts',
  files(
    'array/array.c',
    'array/sizes.c',
    'convert.c',
    'format.c',
    'header.c',
    'help.c',
    'input.c',
    'options.c',
    'plan.c',
    'preview.c',
    'review.c',
    'rle.c',
    'run.c',
    'store.c',
  ),
  c_args: bmp2glcd_args,
  dependencies: bmp2glcd_readers_dep,
)
bmp2glcd_parts_dep = declare_dependency(
  link_with: bmp2glcd_parts,
  compile_args: bmp2glcd_args,
  dependencies: bmp2glcd_readers_dep,
)

bmp2glcd = executable('bmp2glcd', 'main.c', dependencies: bmp2glcd_parts_dep, install: true)
meson.override_find_program('bmp2glcd', bmp2glcd)
install_man('bmp2glcd.1')
