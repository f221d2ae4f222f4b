# It needs the library alone, so a Pi without SDL2 and a cross build have it too.
status_source = files('status.c')
executable('glcd-status', status_source, dependencies: glcdkit_dep)
