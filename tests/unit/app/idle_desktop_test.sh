#!/usr/bin/env bash
# Dimming, sleep and the hook show on the desktop.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# shoot PANEL NAME KEYS: leaves NAME.png, and in NAME.txt what the program said.
shoot() {
    "$BUILD/tests/unit/app/idle-app" --panel "$1" --keys "$3" --scale 2 --screenshot "$2.png" >"$2.txt"
}

dims_sleeps_and_wakes() {
    shoot "$1" bright wait:500
    shoot "$1" dim wait:1500
    shoot "$1" dark wait:2500
    shoot "$1" woken 'wait:2500 select wait:200 select wait:200'
    equal 3 "$(cksum bright.png dim.png dark.png | cut -d ' ' -f 1 | sort -u | wc -l)"
    cmp bright.png woken.png
    equal 'hook hook screen' "$(xargs <woken.txt)"
}

for panel in ks0108 ssd1306 hd44780-16x2; do
    check "$panel dims, sleeps and wakes" dims_sleeps_and_wakes $panel
done
finish
