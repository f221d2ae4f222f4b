firmware += with_forms + {'name': 'bench-fonts', 'sources': files('speed.c')}
foreach form : ['plain', 'compressed']
  firmware += with_forms + {
    'name': 'bench-font-' + form,
    'sources': files('size.c'),
    'args': with_forms['args'] + ['-DFONT=digits_' + form],
  }
endforeach
