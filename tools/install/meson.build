# What `meson install` adds to the libraries and the tools.
top = meson.project_source_root()
shared = get_option('datadir') / 'glcdkit'

install_headers(top / 'core/glcdkit.h')
foreach folder : include_roots
  install_subdir(
    top / folder / 'glcdkit',
    install_dir: get_option('includedir'),
    exclude_files: has_desktop ? [] : ['desktop.h'],
  )
  # Firmware is built from the sources, since each MCU needs a library of its own.
  install_subdir(
    top / folder,
    install_dir: shared,
    exclude_directories: ['arduino', 'art'],
  )
endforeach
# A web page is built from the sources too.
foreach folder : ['common', 'desktop', 'prototype']
  install_subdir(top / 'tools' / folder, install_dir: shared / 'tools')
endforeach
install_subdir(top / 'demos/starter', install_dir: shared, exclude_directories: 'build')
install_subdir(top / 'tools/cross', install_dir: get_option('datadir') / 'meson')
install_data(top / 'LICENSE', install_dir: shared)

programs = (has_converters ? [bmp2glcd, font2glcd, po2glcd] : []) + (is_disabler(glcdsim) ? [] : [glcdsim])
installed_places = {'sourcedir': '${prefix}' / shared}
uninstalled_places = {'sourcedir': top}
foreach program : programs
  installed_places += {program.name(): '${prefix}' / get_option('bindir') / program.name()}
  uninstalled_places += {program.name(): program.full_path()}
endforeach

sanitizers = get_option('b_sanitize')
pkgconfig = import('pkgconfig')
pkgconfig.generate(
  glcdkit,
  description: 'Graphics, text, fonts and drivers for small monochrome displays',
  libraries: sanitizers == 'none' ? [] : ['-fsanitize=' + sanitizers],
  variables: installed_places,
  uninstalled_variables: uninstalled_places,
)
if has_desktop
  pkgconfig.generate(
    desktop,
    description: 'Runs glcdkit screens in a window, or into a picture file',
    requires: glcdkit,
  )
endif
