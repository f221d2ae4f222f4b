# cmake -S . -B build -DGLCDKIT=CHECKOUT
cmake_minimum_required(VERSION 3.18)
project(ink C)

add_subdirectory("${GLCDKIT}/tools/cmake" glcdkit)
add_executable(ink ink.c)
target_link_libraries(ink PRIVATE glcdkit::glcdkit)
glcdkit_add_bitmaps(ink icons.h IMAGES ../art/anchor.png)
glcdkit_add_font(ink digits.h FONT ../art/tide_font.txt OPTIONS --compress --name digits)
