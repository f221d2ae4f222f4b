shell_tests += {
  'golden': files('golden_test.sh'),
  'hello': files('hello_test.sh'),
  'tour': files('tour_test.sh'),
}

firmware += {
  'name': 'test-hello-strip',
  'mcu': 'atmega128',
  'sources': hello_sources + files('../../../demos/boards/atmega128_ks0108.c'),
  'args': demo_args + ['-DSTRIP_ONLY'],
  'depends': art,
}
