foreach name, args : {
  'bench-st7920': [],
  'bench-st7920-strip': ['-DSTRIP'],
  'bench-st7920-checksums': ['-DSTRIP', '-DCHECKSUMS'],
}
  sources = files('atmega2560_speed.c', '../ks0108/scenes.c')
  firmware += {'name': name, 'mcu': 'atmega2560', 'sources': sources, 'args': args}
endforeach
