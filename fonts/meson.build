# generated/font_NAME.c is made from art/NAME.txt by the script `renew`.
font_art = []
foreach name : [
  '5x7',
  '5x7_latin',
  '5x7_greek',
  '5x7_cyrillic',
  '5x7_all',
  'ui',
  'tiny',
  'sans',
  'sans_latin',
  'digits',
  'digits_large',
]
  font_art += files('art' / name + '.txt')
  portable_sources += files('generated/font_' + name + '.c')
endforeach
