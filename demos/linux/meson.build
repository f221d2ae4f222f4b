# These need the library alone, so a Pi without SDL2 and a cross build have them too.
status_source = files('status.c')
executable('glcd-status', status_source, dependencies: glcdkit_dep)

greenhouse_on_pi = declare_dependency(
  sources: greenhouse_sources + files('../greenhouse/boards/raspberry-pi.c'),
  compile_args: greenhouse_args,
  dependencies: glcdkit_dep,
)
executable('greenhouse-raspberry-pi', dependencies: greenhouse_on_pi)
