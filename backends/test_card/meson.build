portable_sources += files('test_card.c')
