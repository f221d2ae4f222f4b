firmware += {
  'name': 'glcdsim-probe',
  'mcu': 'atmega128',
  'sources': files('probe.c', 'probe_parallel.c', 'probe_serial.c'),
}

shell_tests += {
  'glcdsim-buses': files('buses_test.sh'),
  'glcdsim-chip': files('chip_test.sh'),
  'glcdsim-command': files('command_test.sh'),
  'glcdsim-faults': files('faults_test.sh'),
  'glcdsim-habits': files('habits_test.sh'),
  'glcdsim-manual': files('manual_test.sh'),
  'glcdsim-running': files('running_test.sh'),
  'glcdsim-stdiodemo': files('stdiodemo_test.sh'),
  'glcdsim-window': files('window_test.sh'),
}
