# Each of these compiles to nothing where it does not apply.
linux_sources = files(
  'linux_controls.c',
  'linux_device.c',
  'linux_eeprom.c',
  'linux_error.c',
  'linux_file.c',
  'linux_gpio.c',
  'linux_i2c.c',
  'linux_parallel.c',
  'linux_run.c',
  'linux_spi.c',
  'linux_time.c',
  'linux_wiring.c',
)
