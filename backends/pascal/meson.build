portable_sources += files('pascal_calls.c')
