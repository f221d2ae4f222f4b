# Each call has a converter write a header whenever one of its files changes. TARGET includes the
# header by that name. The converters are those in GLCDKIT_BMP2GLCD, GLCDKIT_FONT2GLCD and
# GLCDKIT_PO2GLCD, or on the PATH, or else they are built with Meson.

# glcdkit_add_bitmaps(TARGET HEADER IMAGES file... [OPTIONS option...])
function(glcdkit_add_bitmaps target header)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "IMAGES;OPTIONS")
  if(NOT arg_IMAGES OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: glcdkit_add_bitmaps(TARGET HEADER IMAGES file... [OPTIONS option...])")
  endif()
  _glcdkit_convert(bmp2glcd ${target} "${header}" "${arg_IMAGES}" "${arg_OPTIONS}")
endfunction()

# glcdkit_add_font(TARGET HEADER FONT file [OPTIONS option...])
function(glcdkit_add_font target header)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "FONT" "OPTIONS")
  if(NOT arg_FONT OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: glcdkit_add_font(TARGET HEADER FONT file [OPTIONS option...])")
  endif()
  _glcdkit_convert(font2glcd ${target} "${header}" "${arg_FONT}" "${arg_OPTIONS}")
endfunction()

# glcdkit_add_languages(TARGET HEADER FILES file.po... [OPTIONS option...] [FONT font FONT_NAME name])
# FONT, a built-in font or a file, is cut down to the letters in use, as NAME.h.
function(glcdkit_add_languages target header)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "FONT;FONT_NAME" "FILES;OPTIONS")
  if(NOT arg_FILES OR arg_UNPARSED_ARGUMENTS OR (arg_FONT AND NOT arg_FONT_NAME))
    message(FATAL_ERROR "usage: glcdkit_add_languages(TARGET HEADER FILES file.po... "
      "[OPTIONS option...] [FONT font FONT_NAME name])")
  endif()
  _glcdkit_convert(po2glcd ${target} "${header}" "${arg_FILES}" "${arg_OPTIONS}")
  if(arg_FONT)
    if(NOT arg_FONT MATCHES "^glcd_font_[a-z0-9_]+$")
      get_filename_component(arg_FONT "${arg_FONT}" ABSOLUTE)
    endif()
    set(texts "${CMAKE_CURRENT_BINARY_DIR}/${target}-converted/${header}")
    _glcdkit_convert(font2glcd ${target} "${arg_FONT_NAME}.h" ""
      "${arg_FONT};--range;ascii;--text;${texts};--name;${arg_FONT_NAME}" "${texts}")
  endif()
endfunction()

# Any further arguments are files that the options name.
function(_glcdkit_convert tool target header files options)
  set(inputs)
  foreach(file IN LISTS files)
    get_filename_component(file "${file}" ABSOLUTE)
    list(APPEND inputs "${file}")
  endforeach()

  _glcdkit_find_converter(${tool} program)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}-converted")
  get_filename_component(header_folder "${folder}/${header}" DIRECTORY)
  file(MAKE_DIRECTORY "${header_folder}")
  add_custom_command(
    OUTPUT "${folder}/${header}"
    COMMAND "${program}" ${inputs} -o "${folder}/${header}" ${options}
    DEPENDS ${inputs} ${ARGN}
    COMMENT "Writing ${header} with ${tool}"
    VERBATIM)
  if(TARGET glcdkit-converters)
    add_dependencies(${target} glcdkit-converters)
  endif()
  target_sources(${target} PRIVATE "${folder}/${header}")
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()

# A converter runs on the build machine, so it cannot come from the project's own toolchain.
function(_glcdkit_find_converter tool result)
  string(TOUPPER "GLCDKIT_${tool}" setting)
  find_program(${setting} ${tool} NO_CMAKE_FIND_ROOT_PATH)
  if(${setting})
    set(${result} "${${setting}}" PARENT_SCOPE)
    return()
  endif()

  get_target_property(root glcdkit GLCDKIT_ROOT)
  get_target_property(build glcdkit BINARY_DIR)
  set(${result} "${build}/host/tools/${tool}/${tool}" PARENT_SCOPE)
  if(TARGET glcdkit-converters)
    return()
  endif()
  find_program(GLCDKIT_MESON meson NO_CMAKE_FIND_ROOT_PATH)
  if(NOT GLCDKIT_MESON)
    message(FATAL_ERROR "glcdkit needs ${tool}: put it on the PATH, "
      "give it as -D${setting}=FILE, or install Meson so that it can be built")
  endif()
  set(meson "${CMAKE_COMMAND}" -E env --unset=CC --unset=CFLAGS --unset=LDFLAGS "${GLCDKIT_MESON}")
  add_custom_command(
    OUTPUT "${build}/host/build.ninja"
    COMMAND ${meson} setup --buildtype plain -Dauto_features=disabled -Dconverters=enabled
      "${build}/host" "${root}"
    VERBATIM)
  add_custom_target(glcdkit-converters
    COMMAND ${meson} compile -C "${build}/host" bmp2glcd font2glcd po2glcd
    DEPENDS "${build}/host/build.ninja"
    COMMENT "Building the converters for this machine"
    VERBATIM)
endfunction()
