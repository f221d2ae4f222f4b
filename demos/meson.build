# The build converts the art, as a user's build would.
art = []
foreach file, options : {
  'chip.png': ['--mask'],
  'chip_small.png': [],
  'fan.gif': [],
  'fan_small.gif': [],
  'robot.gif': ['--mask'],
  'robot_small.gif': [],
}
  art += custom_target(
    input: 'art' / file,
    output: '@BASENAME@.h',
    command: [bmp2glcd, '@INPUT@', '-o', '@OUTPUT@', options],
  )
endforeach
art += custom_target(
  input: 'art/arabic.txt',
  output: 'arabic.h',
  command: [font2glcd, '@INPUT@', '--quiet', '-o', '@OUTPUT@'],
)

# In the order of ALL_SCREENS in screen.h.
screen_names = [
  'dashboard', 'scope', 'thermometer', 'clock', 'progress', 'battery', 'counter', 'marquee',
  'console', 'shapes', 'fonts', 'glyphs', 'bitmaps', 'sprite', 'scroll', 'settings', 'hello',
]
tour_frame = files('backlight.c', 'layout.c', 'tour.c', 'uptime.c')
screen_sources = []
foreach name : screen_names
  screen_sources += files('screens' / name + '.c')
endforeach

tour = static_library('tour', tour_frame, screen_sources, art, dependencies: glcdkit_dep)
tour_dep = declare_dependency(link_with: tour, include_directories: '.', dependencies: glcdkit_dep)
sample_sources = files('samples/samples.c')
sample_screens = files('samples/screens.c')

executable('glcd-demo', 'boards/desktop.c', dependencies: [tour_dep, desktop_dep])
executable('glcd-widgets', 'samples/main.c', sample_sources, art, dependencies: desktop_dep)
executable('glcd-screens', 'samples/screens_main.c', sample_screens, dependencies: desktop_dep)
oven_source = files('oven/oven.c')
executable('glcd-oven', oven_source, 'oven/desktop.c', dependencies: desktop_dep)

demo_args = ['-I' + meson.current_source_dir(), '-I' + meson.current_build_dir()]
hello_sources = files('avr/hello_main.c', 'layout.c', 'screens/hello.c')

cells_16x2 = ['-DPANEL_WIDTH=96', '-DPANEL_HEIGHT=16']
cells_20x4 = ['-DPANEL_WIDTH=120', '-DPANEL_HEIGHT=32']
pixels_128x64 = ['-DPANEL_WIDTH=128', '-DPANEL_HEIGHT=64']
pixels_84x48 = ['-DPANEL_WIDTH=84', '-DPANEL_HEIGHT=48']

# A board with little flash names the screens that it has room for, in the order above. The
# ATmega328P keeps 2 KB for a boot loader.
pixels_in_32k = ['dashboard', 'scope', 'clock', 'progress', 'counter', 'scroll', 'settings']
boards = {
  'atmega128-ks0108': {'args': pixels_128x64 + ['-DONE_MENU']},
  'atmega128-hd44780': {'args': cells_20x4},
  'atmega16-hd44780': {
    'hz': 8000000,
    'args': cells_16x2 + ['-DASK_BEFORE_RESET=0', '-DONE_MENU', '-DWITHOUT_APP'],
    'main': 'avr/small_tour_main.c',
    'screens': ['marquee', 'scroll', 'settings'],
  },
  'atmega328p-pcf8574': {
    'args': cells_16x2 + ['-DASK_BEFORE_RESET=0', '-DONE_MENU'],
    'screens': [
      'dashboard', 'scope', 'thermometer', 'clock', 'progress', 'battery', 'counter', 'marquee',
      'glyphs', 'scroll', 'settings',
    ],
  },
  'atmega328p-ssd1306': {'args': pixels_128x64 + ['-DASK_BEFORE_RESET=0'], 'screens': pixels_in_32k},
  'atmega328p-st7565': {'args': pixels_128x64 + ['-DASK_BEFORE_RESET=0'], 'screens': pixels_in_32k},
  'atmega328p-pcd8544': {
    'args': pixels_84x48 + ['-DASK_BEFORE_RESET=0', '-DONE_MENU'],
    'screens': pixels_in_32k,
  },
  'atmega2560-st7920': {'args': pixels_128x64 + ['-DHAS_KNOB']},
}

foreach name, board : boards
  common = {
    'mcu': name.split('-')[0],
    'hz': board.get('hz', 16000000),
    'link_args': starter_flags,
    'depends': art,
  }
  wiring = files('boards' / name.underscorify() + '.c')
  args = demo_args + board['args']
  firmware += common + {'name': 'hello-' + name, 'sources': wiring + hello_sources, 'args': args}

  sources = wiring + tour_frame + files(board.get('main', 'avr/tour_main.c'))
  chosen = []
  foreach screen : board.get('screens', screen_names)
    sources += files('screens' / screen + '.c')
    chosen += 'X(@0@)'.format(screen)
  endforeach
  firmware += common + {
    'name': 'demo-' + name,
    'sources': sources,
    'args': args + ['-DTOUR_SCREENS(X)=' + ' '.join(chosen)],
  }
endforeach

foreach name, args : {
  'atmega128-ks0108': [],
  'atmega328p-pcf8574': [],
  'atmega328p-ssd1306': ['-DUSE_CHECKSUMS'],
}
  firmware += {
    'name': 'oven-' + name,
    'mcu': name.split('-')[0],
    'sources': oven_source + files('oven/firmware.c', 'boards' / name.underscorify() + '.c'),
    'args': demo_args + args,
    'link_args': starter_flags,
  }
endforeach

subdir('greenhouse')
executable(
  'glcd-greenhouse',
  greenhouse_sources,
  'greenhouse/desktop.c',
  c_args: greenhouse_args,
  dependencies: desktop_dep,
)
