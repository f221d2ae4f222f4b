# glcdkit_add_bitmaps(TARGET HEADER IMAGES file... [OPTIONS option...])
#
# Has bmp2glcd convert the images whenever one changes, into a header that TARGET includes by that
# name. It takes the bmp2glcd in GLCDKIT_BMP2GLCD or on the PATH, or else builds it with Meson.
function(glcdkit_add_bitmaps target header)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "IMAGES;OPTIONS")
  if(NOT arg_IMAGES OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: glcdkit_add_bitmaps(TARGET HEADER IMAGES file... [OPTIONS option...])")
  endif()
  set(images)
  foreach(image IN LISTS arg_IMAGES)
    get_filename_component(image "${image}" ABSOLUTE)
    list(APPEND images "${image}")
  endforeach()

  _glcdkit_find_bmp2glcd(bmp2glcd)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}-bitmaps")
  get_filename_component(header_folder "${folder}/${header}" DIRECTORY)
  file(MAKE_DIRECTORY "${header_folder}")
  add_custom_command(
    OUTPUT "${folder}/${header}"
    COMMAND "${bmp2glcd}" ${images} -o "${folder}/${header}" ${arg_OPTIONS}
    DEPENDS ${images}
    COMMENT "Converting images to ${header}"
    VERBATIM)
  if(TARGET glcdkit-bmp2glcd)
    add_dependencies(${target} glcdkit-bmp2glcd)
  endif()
  target_sources(${target} PRIVATE "${folder}/${header}")
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()

# The converter runs on the build machine, so it cannot come from the project's own toolchain.
function(_glcdkit_find_bmp2glcd result)
  find_program(GLCDKIT_BMP2GLCD bmp2glcd NO_CMAKE_FIND_ROOT_PATH)
  if(GLCDKIT_BMP2GLCD)
    set(${result} "${GLCDKIT_BMP2GLCD}" PARENT_SCOPE)
    return()
  endif()

  get_target_property(root glcdkit GLCDKIT_ROOT)
  get_target_property(build glcdkit BINARY_DIR)
  set(${result} "${build}/host/tools/bmp2glcd/bmp2glcd" PARENT_SCOPE)
  if(TARGET glcdkit-bmp2glcd)
    return()
  endif()
  find_program(GLCDKIT_MESON meson NO_CMAKE_FIND_ROOT_PATH)
  if(NOT GLCDKIT_MESON)
    message(FATAL_ERROR "glcdkit_add_bitmaps needs bmp2glcd: put it on the PATH, "
      "give it as -DGLCDKIT_BMP2GLCD=FILE, or install Meson so that it can be built")
  endif()
  set(meson "${CMAKE_COMMAND}" -E env --unset=CC --unset=CFLAGS --unset=LDFLAGS "${GLCDKIT_MESON}")
  add_custom_command(
    OUTPUT "${build}/host/build.ninja"
    COMMAND ${meson} setup --buildtype plain -Dauto_features=disabled -Dconverters=enabled
      "${build}/host" "${root}"
    VERBATIM)
  add_custom_target(glcdkit-bmp2glcd
    COMMAND ${meson} compile -C "${build}/host" bmp2glcd
    DEPENDS "${build}/host/build.ninja"
    COMMENT "Building bmp2glcd for this machine"
    VERBATIM)
endfunction()
