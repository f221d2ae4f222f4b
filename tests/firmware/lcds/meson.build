executable('panel-screens', 'screens.c', dependencies: [tour_dep, desktop_dep])

# The fastest and the usual clock, one for a UART, and a chip's clock as it is sold.
foreach hz : [20000000, 16000000, 7372800, 1000000]
  name = 'test-st7920-@0@'.format(hz)
  firmware += {'name': name, 'mcu': 'atmega128', 'hz': hz, 'sources': files('st7920.c')}
endforeach

firmware += {
  'name': 'test-panels',
  'mcu': 'atmega128',
  'sources': files('panels.c', '../../../demos/layout.c', '../../../demos/screens/hello.c'),
  'args': demo_args,
  'depends': art,
}

shell_tests += {'panels': files('panels.sh'), 'st7920': files('st7920.sh')}
