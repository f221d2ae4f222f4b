pictures = []
foreach name, options : {
  'plain': [],
  'packed': ['--rle'],
  'portrait': ['--rotate', '270'],
  'upside_down': ['--rotate', '180'],
}
  pictures += custom_target(
    input: 'dashboard.pbm',
    output: name + '.h',
    command: [bmp2glcd, '@INPUT@', '-o', '@OUTPUT@', '--name', name, '--threshold', '128', options],
  )
endforeach

executable('bench-core-desktop', 'desktop.c', 'scenes.c', pictures, dependencies: desktop_dep)
firmware += {
  'name': 'bench-core',
  'mcu': 'atmega2560',
  'sources': files('speed.c', 'scenes.c'),
  'args': ['-I' + meson.current_build_dir()],
  'depends': pictures,
}
