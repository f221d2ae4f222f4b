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
    cmake -S 'my project' -B native -G Ninja -DGLCDKIT_BMP2GLCD=
    cmake --build native
    test -x native/_deps/glcdkit-build/host/tools/bmp2glcd/bmp2glcd
    equal "$("$BUILD/tests/tools/packages/icon-pixels")" "$(native/boiler)"
}

follows_an_image() {
    printf 'P1 3 3 0 0 0 1 1 0 0 0 0\n' >'my project/art/drop.png'
    cmake --build native
    equal 2 "$(native/boiler)"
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
    test -s "$1/picture-bitmaps/art/icons.h"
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

wrong_call() {
    echo 'glcdkit_add_bitmaps(picture icons.h drop.png)' >>mine/CMakeLists.txt
    fails_with 'usage: glcdkit_add_bitmaps' cmake -S mine -B arm
}

check 'FetchContent: it builds bmp2glcd, converts an icon and draws it' fetches
check 'a changed image is converted again' follows_an_image
check 'AVR: it draws on the simulated chip' avr
check 'Cortex-M0: it draws on the emulated chip' cortex_m0
check 'a call without IMAGES says how it goes' wrong_call
finish
