portable_sources += files('ssd1306.c', 'ssd1306_modules.c')
