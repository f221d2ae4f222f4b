# A user's project, which the tests copy out of the checkout, with the files of ../consumer.
cmake_minimum_required(VERSION 3.18)
project(consumer C)

add_subdirectory(glcdkit/tools/cmake)

if(CMAKE_SYSTEM_PROCESSOR STREQUAL "avr")
  add_executable(picture avr.c)
else()
  add_executable(picture arm.c)
  target_link_options(picture PRIVATE -nostartfiles -T "${CMAKE_CURRENT_SOURCE_DIR}/arm.ld")
endif()
target_link_libraries(picture PRIVATE glcdkit::glcdkit)
glcdkit_add_bitmaps(picture art/icons.h IMAGES drop.png)
