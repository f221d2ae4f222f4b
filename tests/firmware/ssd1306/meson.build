# An MCU of each family, since the pins of the TWI and SPI units differ.
foreach name, variant : {
  'i2c': ['atmega328p', []],
  'i2c-128x32': ['atmega32', ['-DOPTIONS=.height=32']],
  'i2c-sh1106': ['atmega128', ['-DOPTIONS=.sh1106=true']],
  'i2c-1mhz': ['atmega328p', [], 1000000],
  'i2c-15khz-128x32': ['atmega328p', ['-DI2C_KHZ=15', '-DOPTIONS=.height=32'], 8000000],
  'spi': ['atmega328p', ['-DSPI_KHZ=10000']],
  'spi-128x32': ['atmega32', ['-DSPI_KHZ=125', '-DOPTIONS=.height=32']],
  'spi-sh1106': ['atmega128', ['-DSPI_KHZ=4000', '-DOPTIONS=.sh1106=true']],
}
  firmware += {
    'name': 'test-oled-' + name,
    'mcu': variant[0],
    'sources': files('faults.c'),
    'args': variant[1],
    'hz': variant.get(2, 16000000),
  }
endforeach

shell_tests += {'firmware-ssd1306': files('faults.sh')}
