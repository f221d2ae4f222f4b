unit_tests += {'name': 'settings', 'sources': files('memory.c', 'saving_test.c', 'versions_test.c')}
