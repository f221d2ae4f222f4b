if host_machine.system() != 'linux'
  subdir_done()
endif

wrapped = []
foreach call : ['open', 'open64', 'close', 'ioctl', 'read', 'poll', 'clock_gettime', 'clock_nanosleep']
  wrapped += '-Wl,--wrap=' + call
endforeach
kernel_dep = declare_dependency(
  link_whole: static_library(
    'fake-kernel',
    files('kernel.c', 'kernel_buses.c'),
    c_args: '-D_XOPEN_SOURCE=700',
    dependencies: models_dep,
  ),
  compile_args: '-D_XOPEN_SOURCE=700',
  link_args: wrapped,
  dependencies: models_dep,
)

unit_tests += {
  'name': 'linux',
  'sources': files('rig.c', 'controls_test.c', 'eeprom_test.c', 'errors_test.c', 'panels_test.c'),
  'dependencies': [kernel_dep],
}

# Real programs on the fake kernel.
on_board = declare_dependency(sources: files('board.c'), dependencies: [kernel_dep, tools_common_dep])
demos = meson.project_source_root() / 'demos'
executable('pi-demo', demos / 'boards/desktop.c', dependencies: [on_board, tour_dep, desktop_dep])
executable('pi-oven', oven_source, demos / 'oven/desktop.c', dependencies: [on_board, desktop_dep])
executable('pi-status', status_source, dependencies: on_board)
executable('pi-greenhouse', dependencies: [on_board, greenhouse_on_pi])
executable('pi-meter', '../../compatibility/frozen/meter.c', dependencies: on_board)
# The desktop has this in place of device.c on other systems.
static_library('device-none', '../../../tools/desktop/device_none.c', dependencies: viewer_dep)

shell_tests += {'linux-programs': files('programs.sh'), 'linux-builds': files('builds.sh')}
