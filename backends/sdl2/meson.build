# The look of a module, and the window that shows it. Include them as <sdl2/NAME.h>.
sdl2 = dependency('sdl2', version: '>=2.0.18', include_type: 'system')
window = static_library(
  'glcdkit-window',
  files('look.c', 'palette.c', 'window.c'),
  c_args: '-D_XOPEN_SOURCE=700',
  dependencies: [models_dep, sdl2],
)
window_dep = declare_dependency(link_with: window, dependencies: models_dep)
