sample_writers = files('samples.c', 'write_compressed.c', 'write_plain.c')
sample_libraries = [bmp2glcd_parts_dep]
if libwebp.found()
  sample_writers += files('write_webp.c')
  sample_libraries += [dependency('libwebp'), dependency('libwebpmux')]
endif
image_samples = static_library('image-samples', sample_writers, dependencies: sample_libraries)
image_samples_dep = declare_dependency(link_with: image_samples, dependencies: sample_libraries)
sample_files = custom_target(
  output: ['icon.png', 'animated.gif', 'reel.pbm'],
  command: [executable('make-samples', 'make_samples.c', dependencies: image_samples_dep), '@OUTDIR@'],
)

sample_headers = []
foreach layout : ['glcd', 'pages', 'gfx', 'xbm', 'hd44780']
  names = ['--name', 'icon_' + layout, '--name', 'film_' + layout]
  sample_headers += custom_target(
    input: [sample_files[0], sample_files[1]],
    output: 'samples_@0@.h'.format(layout),
    command: [bmp2glcd, '@INPUT@', '--format', layout, '--mask', names, '-o', '@OUTPUT@'],
  )
endforeach
foreach name, flags : {'reel': [], 'reel_rle': ['--rle']}
  sample_headers += custom_target(
    input: sample_files[2],
    output: name + '.h',
    command: [bmp2glcd, '@INPUT@', flags, '--name', name, '-o', '@OUTPUT@'],
  )
endforeach

unit_tests += {
  'name': 'bmp2glcd',
  'sources': [
    files('convert_test.c', 'decode_test.c', 'draw_test.c', 'fuzz.c', 'harness.c'),
    sample_headers,
  ],
  'dependencies': [image_samples_dep],
}
# The same files through the web page's own PNG and GIF readers, which take the libraries' place.
unit_tests += {
  'name': 'bmp2glcd-web-decoders',
  'sources': [files('decode_test.c', 'fuzz.c', 'harness.c'), web_decoders, sample_headers],
  'dependencies': [image_samples_dep],
}
executable(
  'bmp2glcd-without-webp',
  files('../../../tools/bmp2glcd/decode/libwebp.c', '../../../tools/bmp2glcd/main.c'),
  c_args: '-UHAS_LIBWEBP',
  dependencies: bmp2glcd_parts_dep,
)
shell_tests += {
  'bmp2glcd-arrays': files('array_test.sh'),
  'bmp2glcd-manual': files('manual_test.sh'),
  'bmp2glcd-svg': files('svg_test.sh'),
  'bmp2glcd-command': files('command_test.sh'),
  'bmp2glcd-header': files('header_test.sh'),
}

if find_program('avr-gcc', required: get_option('firmware')).found()
  shell_tests += {'bmp2glcd-play': files('play_test.sh')}
endif
firmware += {
  'name': 'test-reel',
  'mcu': 'atmega128',
  'sources': files('play_reel.c'),
  'args': ['-I' + meson.current_build_dir()],
  'depends': sample_headers,
}
