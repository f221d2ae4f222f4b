foreach bus, args : {'i2c': [], 'spi': ['-DON_SPI']}
  firmware += {
    'name': 'bench-ssd1306-' + bus,
    'mcu': 'atmega2560',
    'sources': files('send.c'),
    'args': args,
  }
endforeach
firmware += {
  'name': 'bench-ssd1306-whole',
  'mcu': 'atmega32u4',
  'sources': files('send.c'),
  'args': ['-DON_SPI', '-DNO_SHADOW'],
}
