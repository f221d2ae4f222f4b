project(
  'glcdkit',
  'c',
  version: '0.3.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
  # As a subproject it would otherwise inherit werror, and a new compiler's warning would stop a user.
  default_options: ['c_std=c11', 'warning_level=2', 'werror=false', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
add_project_arguments('-Wconversion', '-Wshadow', language: 'c')
if get_option('b_sanitize').contains('address')
  # ASan guards constants in a named section, as GLCD_FLASH makes them, only if it is asked to.
  # Meson warns of this option if it is spelt with -f.
  add_project_arguments(cc.get_supported_arguments('--sanitize-sections=glcd_flash'), language: 'c')
endif
version_define = '-DGLCD_VERSION="@0@"'.format(meson.project_version())

# Each folder adds to these lists.
portable_sources = []  # for every target
avr_sources = []  # for the AVR alone
firmware = []  # see tools/firmware/meson.build
# As in demos/starter/Makefile: about a tenth less flash. With -flto, the link generates the code.
starter_flags = ['-mcall-prologues', '-mrelax', '-mstrict-X']

include_roots = ['core', 'backends', 'fonts']
subdir('core')
subdir('fonts')
subdir('backends/ks0108')
subdir('backends/hd44780')
subdir('backends/ssd1306')
subdir('backends/st7920')
subdir('backends/st7565')
subdir('backends/pcd8544')
subdir('backends/test_card')
subdir('backends/pascal')
subdir('backends/avr')
subdir('backends/linux')

glcdkit = static_library(
  'glcdkit',
  portable_sources + (host_machine.cpu_family() == 'avr' ? avr_sources : linux_sources),
  include_directories: include_roots,
  install: not meson.is_subproject(),
)
glcdkit_dep = declare_dependency(link_with: glcdkit, include_directories: include_roots)
meson.override_dependency('glcdkit', glcdkit_dep)

# The parts for the host. See meson_options.txt.
wanted = {}
foreach part : ['desktop', 'converters', 'simulator', 'demos', 'firmware', 'tests']
  feature = get_option(part).require(not meson.is_cross_build(), error_message: 'not in a cross build')
  wanted += {part: feature.disable_auto_if(meson.is_subproject())}
endforeach

has_desktop = wanted['desktop'].allowed() and dependency('sdl2', required: wanted['desktop']).found()
has_converters = wanted['converters'].allowed()
has_demos = wanted['demos'].require(
  has_desktop and has_converters,
  error_message: 'it needs desktop and converters',
).allowed()

if has_desktop or has_converters
  subdir('tools/common')
endif
if has_desktop
  subdir('backends/models')
  subdir('backends/sdl2')
  subdir('tools/desktop')
  meson.override_dependency('glcdkit-desktop', desktop_dep)
endif
if has_converters
  subdir('tools/bmp2glcd')
  subdir('tools/font2glcd')
  subdir('tools/po2glcd')
endif
glcdsim = disabler()
if wanted['simulator'].require(has_desktop, error_message: 'it needs desktop').allowed()
  subdir('tools/glcdsim')
endif
if has_demos
  subdir('demos')
endif
if host_machine.system() == 'linux' and not meson.is_subproject() and get_option('demos').allowed()
  if not has_demos
    subdir('demos/greenhouse')
  endif
  subdir('demos/linux')
endif
if wanted['tests'].require(has_demos, error_message: 'it needs demos').allowed()
  subdir('tools/web')
  subdir('tools/prototype')
  subdir('tests')
endif
if wanted['firmware'].require(has_demos, error_message: 'it needs demos').allowed()
  subdir('tools/firmware')
endif
if not meson.is_subproject()
  subdir('tools/install')
  summary(
    {'desktop': has_desktop, 'converters': has_converters, 'simulator': not is_disabler(glcdsim)},
    bool_yn: true,
  )
endif
