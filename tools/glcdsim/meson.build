# The one program that links libsimavr, which is under the GPL 3.
simavr = dependency('simavr', required: wanted['simulator'], include_type: 'system')
libelf = dependency('libelf', required: wanted['simulator'], include_type: 'system')
if not (simavr.found() and libelf.found())
  subdir_done()
endif

glcdsim = executable(
  'glcdsim',
  files(
    'adc.c',
    'analogue.c',
    'backlight.c',
    'boards.c',
    'buttons.c',
    'callers.c',
    'demangle.c',
    'eeprom.c',
    'faults.c',
    'help.c',
    'i2c.c',
    'image.c',
    'image_elf.c',
    'image_hex.c',
    'inject.c',
    'interrupts.c',
    'lines.c',
    'live.c',
    'main.c',
    'marks.c',
    'mcu.c',
    'module.c',
    'options.c',
    'pictures.c',
    'pinout.c',
    'ports.c',
    'probes.c',
    'profile.c',
    'run.c',
    'scan.c',
    'schedule.c',
    'spi.c',
    'stack.c',
    'state.c',
    'timers.c',
    'twi.c',
    'uart.c',
    'vcd.c',
    'verdict.c',
    'wiring.c',
    'xmem.c',
  ),
  c_args: '-D_XOPEN_SOURCE=700',
  dependencies: [simavr, libelf, viewer_dep, cc.find_library('m')],
  install: true,
)
install_man('glcdsim.1')
