firmware += {
  'name': 'bench-widgets',
  'mcu': 'atmega128',
  'sources': sample_sources + files('bench_widgets.c', '../../../demos/boards/atmega128_ks0108.c'),
  'args': demo_args + ['-DSTRIP_ONLY'],
  'depends': art,
}
executable('bench-marquee-expect', 'marquee_expect.c', dependencies: desktop_dep)
