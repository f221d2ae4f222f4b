firmware += {'name': 'test-driver-loops', 'mcu': 'atmega128', 'sources': files('loops.c')}
shell_tests += {
  'avr-drivers': files('test.sh'),
  'avr-builds': files('builds.sh'),
  'avr-hardware': files('hardware.sh'),
}
