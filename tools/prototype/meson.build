# make-page builds a page. Its C is compiled for the host too, so that the compilers and clang-tidy
# check it.
static_library('glcdkit-prototype', files('absent.c', 'window.c'), dependencies: viewer_dep)
