#!/usr/bin/env bash
# Settings that were stored in format 1 still load. See README.md.
# shellcheck source=tests/compatibility/common.sh
. "$GLCD_SOURCE/tests/compatibility/common.sh"

builds() {
    local flags
    read -ra flags < <(PKG_CONFIG_PATH=$BUILD/meson-uninstalled pkg-config --cflags --libs glcdkit-desktop)
    cc -std=c11 "${warnings[@]}" "$frozen/doser.c" "${flags[@]}" -o doser
}

loads() {
    equal "$1" "$(./doser --eeprom doser.bin --screenshot glass.pbm)"
}

newer_copy() {
    cat "$frozen/doser.eeprom" >doser.bin
    loads 'loaded 70000 -25 Acid'
    loads 'loaded 69975 -25 Acid'
}

older_copy() {
    head -c 260 "$frozen/doser.eeprom" >doser.bin
    loads 'recovered 1234 75 Chlor'
}

check 'the doser builds' builds
check 'it loads the newer copy, and saves again' newer_copy
check 'it loads the older one where that is all' older_copy
finish
