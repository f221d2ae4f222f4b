# These draw, from the checkout, what the packages must draw too.
starter = meson.project_source_root() / 'demos/starter'
starter_icons = custom_target(
  input: starter / 'icons/drop.png',
  output: 'icons.h',
  command: [bmp2glcd, '@INPUT@', '-o', '@OUTPUT@'],
)
executable('starter', starter / 'desktop.c', starter / 'screen.c', starter_icons, dependencies: desktop_dep)
executable('picture', 'consumer/host.c', dependencies: glcdkit_dep)
executable('icon-pixels', 'cmake/main.c', starter_icons, dependencies: glcdkit_dep)
executable('sketches', 'sketches.c', dependencies: desktop_dep)
executable('replay', 'emulators/replay.c', dependencies: models_dep)

foreach way : ['install', 'subproject', 'cmake', 'pascal', 'starter', 'arduino', 'boards', 'emulators', 'platformio']
  shell_tests += {'packages-' + way: files(way + '.sh')}
endforeach

# The tests link these in their own way. Here they get the project's warnings and linters.
static_library('pascal-wiring', 'pascal/host_wiring.c', dependencies: models_dep)
static_library('rp2040', 'emulators/rp2040.c', dependencies: glcdkit_dep)
static_library(
  'esp8266',
  files('esp8266/flash.c', 'esp8266/walk.c'),
  include_directories: tests_include,
  dependencies: tour_dep,
)
