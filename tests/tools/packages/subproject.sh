#!/usr/bin/env bash
# glcdkit as a Meson subproject from a git URL: native, for an AVR and for a Cortex-M0.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

cross=mine/subprojects/glcdkit/tools/cross

fetches() {
    make_repository repository
    cp -R "$HERE/consumer" mine
    mkdir mine/subprojects
    cat >mine/subprojects/glcdkit.wrap <<END
[wrap-git]
url = file://$PWD/repository
revision = main

[provide]
dependency_names = glcdkit, glcdkit-desktop
END
    meson subprojects download --sourcedir mine
}

# set_up FOLDER [OPTION]...: prints what was looked for, other than glcdkit.
set_up() {
    meson setup --force-fallback-for glcdkit "${@:2}" "$1" mine >log || { cat log >&2 && false; }
    sed -nE 's/.*([Dd]ependency|Program|Library) ([^ ]+) found.*/\2/p' log | sed /^glcdkit/d | sort -u | xargs
}

native() {
    local sought
    sought=$(set_up native --buildtype plain)
    silent printf %s "$sought"
    ninja -C native
    native/picture >native.pbm
    is_the_picture native.pbm
}

with_desktop() {
    local sought
    sought=$(set_up native --reconfigure -Dwindow=true -Dglcdkit:desktop=enabled)
    equal 'gif libpng sdl2' "$sought"
    ninja -C native
    native/window --screenshot window.pbm
    is_the_picture window.pbm
}

avr() {
    local sought
    printf "[constants]\nmcu = 'atmega644p'\nhz = '8000000'\n" >chip.ini
    sought=$(set_up avr --cross-file "$cross/glcdkit-avr.ini" --cross-file chip.ini -Dglcdkit:werror=true)
    silent printf %s "$sought"
    ninja -C avr
    "$GLCDSIM" avr/picture.elf --mcu atmega644p --hz 8000000 --panel ssd1306 --must-end \
        --screenshot avr.pbm
    is_the_picture avr.pbm
}

cortex_m0() {
    local sought
    sought=$(set_up arm --cross-file "$cross/glcdkit-cortex-m0.ini" -Dglcdkit:werror=true)
    silent printf %s "$sought"
    ninja -C arm
    timeout 120 qemu-system-arm -machine microbit -nodefaults -display none -kernel arm/picture.elf \
        -chardev file,id=out,path=arm.pbm -semihosting-config enable=on,chardev=out
    is_the_picture arm.pbm
}

check 'the wrap fetches it' fetches
check 'native: it looks for nothing, and draws' native
check 'with the desktop backend: it looks for what that needs, and draws' with_desktop
check 'AVR: it draws on the simulated chip' avr
check 'Cortex-M0: it draws on the emulated chip' cortex_m0
finish
