#!/usr/bin/env bash
# glcdkit in a CMake project: from a git URL on the host, and as a subdirectory for two MCUs.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

# The manual's project, with the URL of a local repository. Nothing gives it a bmp2glcd.
fetches() {
    make_repository repository
    mkdir -p 'my project/art'
    manual_block cmake.md cmake | sed -E "s|(GIT_REPOSITORY) .*|\1 file://$PWD/repository|" \
        >'my project/CMakeLists.txt'
    cp "$HERE/cmake/main.c" 'my project'
    cp "$SOURCE/demos/starter/icons/drop.png" 'my project/art'
    cp /usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf 'my project/art/Digits.ttf'
    cmake -S 'my project' -B native -G Ninja
    cmake --build native
    test -x native/_deps/glcdkit-build/host/tools/bmp2glcd/bmp2glcd
    equal "$("$BUILD/tests/tools/packages/icon-pixels")" "$(native/boiler)"
}

follows_an_image() {
    printf 'P1 3 3 0 0 0 1 1 0 0 0 0\n' >'my project/art/drop.png'
    cmake --build native
    equal 2 "$(native/boiler)"
}

# The same project with a program for an ST7920, by the manual's commands.
builds_for_an_avr() {
    cp "$SOURCE/tools/cmake/avr.cmake" 'my project'
    cat >'my project/main.c' <<'END'
#include "big.h"
#include "icons.h"
#include <glcdkit.h>
#include <glcdkit/st7920_avr.h>
GLCD_ST7920_AVR_BUS(bus, .cs = GLCD_PIN(H, 1), .sid = GLCD_PIN(H, 0), .sclk = GLCD_PIN(A, 1));
static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_blit(s, 0, 0, &drop);
    glcd_text(s, 20, 10, &big, "65");
}
int main(void)
{
    static glcd_st7920 lcd;
    static uint8_t buffer[128];
    glcd_st7920_init(&lcd, &bus, NULL, buffer, sizeof buffer);
    return glcd_render(&lcd.display, draw, NULL);
}
END
    manual_block cmake.md sh >commands
    cd 'my project'
    PATH=${BMP2GLCD%/*}:${FONT2GLCD%/*}:${GLCDSIM%/*}:$PATH bash -e ../commands
    "$GLCDSIM" boiler.hex --board atmega2560-st7920 --ms 500 --screenshot boiler.pbm
    # The drop that was changed above lies in one byte of the picture, and the digits in dozens.
    [ "$(tail -c 1024 boiler.pbm | tr -d '\0' | wc -c)" -gt 50 ]
}

# cross FOLDER OPTION...
cross() {
    [ -d mine ] || {
        cp -R "$HERE/consumer" mine
        cp "$HERE"/cmake/* "$SOURCE/demos/starter/icons/drop.png" mine
        ln -s ../repository mine/glcdkit
    }
    cmake -S mine -B "$1" -G Ninja -DGLCDKIT_BMP2GLCD="$BMP2GLCD" "${@:2}"
    cmake --build "$1"
    test -s "$1/picture-converted/art/icons.h"
}

avr() {
    cross avr --toolchain "$PWD/repository/tools/cmake/avr.cmake" -DAVR_MCU=atmega644p -DAVR_HZ=8000000
    "$GLCDSIM" avr/picture --mcu atmega644p --hz 8000000 --panel ssd1306 --must-end --screenshot avr.pbm
    is_the_picture avr.pbm
}

cortex_m0() {
    cross arm --toolchain "$HERE/cmake/cortex-m0.cmake"
    timeout 120 qemu-system-arm -machine microbit -nodefaults -display none -kernel arm/picture \
        -chardev file,id=out,path=arm.pbm -semihosting-config enable=on,chardev=out
    is_the_picture arm.pbm
}

follows_a_language() {
    mkdir spoken
    cat >spoken/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.18)
project(spoken C)
add_subdirectory("$SOURCE/tools/cmake" glcdkit)
add_executable(spoken main.c)
target_link_libraries(spoken PRIVATE glcdkit::glcdkit)
glcdkit_add_languages(spoken languages.h FILES de.po FONT glcd_font_ui FONT_NAME letters)
END
    cat >spoken/main.c <<'END'
#include "languages.h"
#include "letters.h"
#include <glcdkit.h>
#include <stdio.h>
int main(void)
{
    glcd_set_language(&language_de);
    printf("%s %d\n", GLCD_TR("Door").bytes, glcd_find_glyph(&letters, 0xFC).found);
}
END
    echo 'msgid "Door" msgstr "Tor"' >spoken/de.po
    cmake -S spoken -B spoken/build -G Ninja -DGLCDKIT_PO2GLCD="$PO2GLCD" -DGLCDKIT_FONT2GLCD="$FONT2GLCD"
    cmake --build spoken/build
    equal 'Tor 0' "$(spoken/build/spoken)"
    echo 'msgid "Door" msgstr "Tür"' >spoken/de.po
    cmake --build spoken/build
    equal 'Tür 1' "$(spoken/build/spoken)"
}

wrong_call() {
    echo 'glcdkit_add_bitmaps(picture icons.h drop.png)' >>mine/CMakeLists.txt
    fails_with 'usage: glcdkit_add_bitmaps' cmake -S mine -B arm
}

check 'FetchContent: it builds bmp2glcd, converts an icon and draws it' fetches
check 'a changed image is converted again' follows_an_image
check "the manual's commands build that project for an AVR, with its font" builds_for_an_avr
check 'AVR: it draws on the simulated chip' avr
check 'Cortex-M0: it draws on the emulated chip' cortex_m0
check 'a changed PO file gives new words and letters' follows_a_language
check 'a call without IMAGES says how it goes' wrong_call
finish
