bench_po = custom_target(
  input: 'messages.awk',
  output: 'de.po',
  command: ['awk', '-f', '@INPUT@'],
  capture: true,
)
bench_languages = custom_target(
  input: bench_po,
  output: 'bench_languages.h',
  command: [po2glcd, '--quiet', '@INPUT@', '-o', '@OUTPUT@'],
)
foreach name, args : {'translated': ['-DTRANSLATED'], 'written': []}
  firmware += {
    'name': 'bench-language-' + name,
    'mcu': 'atmega128',
    'sources': files('bench_language.c'),
    'args': args + ['-isystem', meson.current_build_dir()],
    'depends': [bench_languages],
  }
endforeach
