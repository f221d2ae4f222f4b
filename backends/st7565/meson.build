portable_sources += files('st7565.c', 'st7565_modules.c')
