# Builds each entry of `firmware` as NAME.elf and NAME.hex, with the flags that a user would use:
#
#   firmware += {
#     'name': 'hello-atmega128-ks0108', 'mcu': 'atmega128', 'sources': files('main.c'),
#     'hz': 8000000,          # 16 MHz if left out
#     'args': ['-DSTRIP=1'],  # for the compiler
#     'link_args': [...],     # for the link, where the code is generated
#     'depends': [icons],     # targets that generate headers
#   }
#
# The sources of one program need distinct file names, and so do those of the library.

avr_gcc = find_program('avr-gcc', required: get_option('firmware'))
if not avr_gcc.found()
  subdir_done()
endif
ccache = find_program('ccache', required: false)
avr_ar = find_program('avr-gcc-ar')
avr_objcopy = find_program('avr-objcopy')

root = meson.project_source_root()
avr_flags = ['-Os', '-flto', '-ffunction-sections', '-fdata-sections', '-gdwarf-2']
avr_flags += ['-Wall', '-Wextra'] + (get_option('werror') ? ['-Werror'] : [])
avr_compile = avr_flags + ['-std=c11', '-Wconversion', '-MD', '-MF', '@DEPFILE@']
foreach folder : include_roots
  avr_compile += '-I' + root / folder
endforeach
avr_compile += ['@EXTRA_ARGS@', '-c', '@INPUT@', '-o', '@OUTPUT@']

avr_libraries = {}
foreach program : firmware
  mcu = program['mcu']
  compile = generator(
    ccache.found() ? ccache : avr_gcc,
    arguments: (ccache.found() ? [avr_gcc.full_path()] : []) + ['-mmcu=' + mcu] + avr_compile,
    output: '@PLAINNAME@.o',
    depfile: '@PLAINNAME@.d',
    depends: program.get('depends', []),
  )

  if mcu not in avr_libraries
    library = custom_target(
      input: compile.process(portable_sources + avr_sources, preserve_path_from: root),
      output: 'libglcdkit-@0@.a'.format(mcu),
      command: ['sh', '-c', 'rm -f "$2" && "$0" "$@"', avr_ar, 'qcs', '@OUTPUT@', '@INPUT@'],
    )
    avr_libraries += {mcu: library}
  endif

  args = ['-DF_CPU=@0@UL'.format(program.get('hz', 16000000)), '-I' + root / 'tests']
  objects = compile.process(
    program['sources'],
    extra_args: args + program.get('args', []),
    preserve_path_from: root,
  )
  link_flags = avr_flags + ['-Wl,--gc-sections'] + program.get('link_args', [])
  elf = custom_target(
    input: [objects, avr_libraries[mcu]],
    output: program['name'] + '.elf',
    command: [avr_gcc, '-mmcu=' + mcu, link_flags, '@INPUT@', '-o', '@OUTPUT@'],
  )
  custom_target(
    input: elf,
    output: program['name'] + '.hex',
    command: [avr_objcopy, '-O', 'ihex', '-j', '.text', '-j', '.data', '@INPUT@', '@OUTPUT@'],
    build_by_default: true,
  )
endforeach
