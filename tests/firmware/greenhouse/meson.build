# What the Uno's firmware is compared with.
executable(
  'greenhouse-uno',
  greenhouse_sources,
  meson.project_source_root() / 'demos/greenhouse/desktop.c',
  c_args: greenhouse_uno_args,
  dependencies: desktop_dep,
)
shell_tests += {'greenhouse': files('greenhouse.sh'), 'greenhouse-sketches': files('sketches.sh')}
