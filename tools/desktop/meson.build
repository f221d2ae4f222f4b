# Key scripts, screenshots and recordings; glcdsim uses them too. Include them as <desktop/NAME.h>.
giflib = cc.find_library('gif', has_headers: 'gif_lib.h')
viewer = static_library(
  'glcdkit-viewer',
  files('keys.c', 'recording.c', 'screenshot.c'),
  c_args: '-D_XOPEN_SOURCE=700',
  include_directories: '..',
  dependencies: [window_dep, tools_common_dep, giflib],
)
viewer_dep = declare_dependency(
  link_with: viewer,
  include_directories: '..',
  dependencies: [window_dep, tools_common_dep],
)

# <glcdkit/desktop.h>. An installed library takes in the objects of those that are not installed,
# but newer Mesons drop what these link with, so the system's libraries are named again.
desktop = static_library(
  'glcdkit-desktop',
  files(
    'application.c',
    'atlas.c',
    'atlas_page.c',
    'check.c',
    'check_app.c',
    'check_book.c',
    'check_explore.c',
    'check_frame.c',
    'check_lines.c',
    'check_strings.c',
    'check_survey.c',
    'check_text.c',
    'command.c',
    'desktop.c',
    host_machine.system() == 'linux' ? ['device.c', 'terminal.c'] : 'device_none.c',
    'eeprom.c',
    'keypad.c',
    'languages.c',
    'resume.c',
    'rig.c',
  ),
  c_args: '-D_XOPEN_SOURCE=700',
  dependencies: [viewer_dep, sdl2, giflib, libpng],
  install: not meson.is_subproject(),
)
desktop_dep = declare_dependency(link_with: desktop, dependencies: glcdkit_dep)
