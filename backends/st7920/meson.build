portable_sources += files('st7920.c', 'st7920_parallel.c', 'st7920_send.c', 'st7920_serial.c')
