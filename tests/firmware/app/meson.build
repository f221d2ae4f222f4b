foreach mhz, mcu : {'2': 'atmega328p', '8': 'atmega128', '16': 'atmega328p', '20': 'atmega2560'}
  firmware += {
    'name': 'controls-' + mhz,
    'mcu': mcu,
    'hz': mhz.to_int() * 1000000,
    'sources': files('controls.c'),
  }
endforeach
shell_tests += {'controls': files('controls.sh'), 'oven': files('oven.sh')}

firmware += {'name': 'ladder', 'mcu': 'atmega328p', 'sources': files('ladder.c')}
shell_tests += {'ladder': files('ladder.sh')}
