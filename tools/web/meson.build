# make-page builds the page. Its C is compiled for the host too, so that the compilers and clang-tidy
# check it, and the tests can run its decoders under the sanitizers.
web_decoders = files('module/gif_lib.c', 'module/png.c')
static_library(
  'bmp2glcd-web',
  web_decoders + files('module/browser.c', 'module/main.c'),
  dependencies: bmp2glcd_parts_dep,
)
