avr_sources += files('avr_eeprom.c', 'avr_i2c.c')
