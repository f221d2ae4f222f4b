unit_tests += {'name': 'language', 'sources': files('format_test.c')}
