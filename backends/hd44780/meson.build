portable_sources += files(
  'hd44780_alphabets.c',
  'hd44780_cells.c',
  'hd44780_controller.c',
  'hd44780_display.c',
  'hd44780_glyphs.c',
  'hd44780_liquid.c',
  'hd44780_modes.c',
  'hd44780_options.c',
  'hd44780_patterns.c',
  'hd44780_pcf8574.c',
  'hd44780_read.c',
  'hd44780_rom.c',
  'hd44780_text.c',
  'hd44780_unicode.c',
  'hd44780_words.c',
)
avr_sources += files('hd44780_stdio.c')
