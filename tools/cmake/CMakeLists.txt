# glcdkit for CMake: the target glcdkit::glcdkit, and calls that convert images and fonts. See docs/cmake.md.
cmake_minimum_required(VERSION 3.18)
project(glcdkit LANGUAGES C)

get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)

include(CheckCSourceCompiles)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_REQUIRED_QUIET ON)
check_c_source_compiles("int version = __AVR_ARCH__;" GLCDKIT_FOR_AVR)

# The library is every source at this depth, but for the desktop's and other targets' folders.
set(left_out models sdl2)
if(NOT GLCDKIT_FOR_AVR)
  list(APPEND left_out avr)
endif()
file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${root}"
  "${root}/core/*/*.c" "${root}/fonts/generated/*.c" "${root}/backends/*/*.c")
foreach(folder IN LISTS left_out)
  list(FILTER sources EXCLUDE REGEX "^backends/${folder}/")
endforeach()
list(TRANSFORM sources PREPEND "${root}/")

add_library(glcdkit STATIC ${sources})
add_library(glcdkit::glcdkit ALIAS glcdkit)
set_target_properties(glcdkit PROPERTIES C_STANDARD 11 GLCDKIT_ROOT "${root}")
target_include_directories(glcdkit PUBLIC "${root}/core" "${root}/backends" "${root}/fonts")
# So that a link with --gc-sections keeps only the calls and fonts that a program uses.
target_compile_options(glcdkit PRIVATE -ffunction-sections -fdata-sections)

include("${CMAKE_CURRENT_LIST_DIR}/converters.cmake")
