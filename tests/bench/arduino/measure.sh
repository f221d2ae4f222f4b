#!/usr/bin/env bash
# Sketches for an Uno, on the portable and on the fast buses. Their sizes include Arduino's core.
here=$(dirname "$(realpath "$0")")
# shellcheck source=tests/bench/measuring.sh
. "$here/../measuring.sh"
# shellcheck source=tests/support/arduino.sh
. "$here/../../support/arduino.sh"
# shellcheck source=tests/bench/app/oven.sh
. "$here/../app/oven.sh"

unpack_library "$here/../../.."
"$(built tests/bench/hd44780/bench-hd44780-expect)"
"$(built tests/tools/packages/sketches)" Hello --panel ssd1306 --screenshot frame.pbm >/dev/null

# sketch MACRO PANEL WORDS SCENE_WORDS PORTABLE_BUS EXPECTED.pbm [OPTION]...
sketch() {
    local name words bus
    for bus in PORTABLE FAST; do
        name=sketch-${1,,}-${bus,,}
        [ $bus = FAST ] && words="Sketch, $3, on the fast bus" || words="Sketch, $3, on $5"
        build_sketch uno "$here/sketch" "$name.elf" "$1" $bus
        "$glcdsim" "$name.elf" --board uno --panel "$2" --marks --state --screenshot shown.pbm "${@:7}" \
            >"$name.txt" </dev/null
        same_picture "$6" shown.pbm
        row "$name" "$words: $4" "$(awk '$1 == "scene" { sum += $3 } END { print sum }' "$name.txt")"
        size_rows "$name" "$words" "$name.elf"
    done
}

sketch TEXT hd44780-16x2 GlcdLiquidCrystal 'print 32 characters' digitalWrite 30.pbm \
    --pins rs=12,e=11,d4=5,d5=4,d6=3,d7=2
sketch OLED ssd1306 'SSD1306 at 400 kHz' 'draw and send a frame' Wire frame.pbm
row sketch-oled-send 'Sketch, SSD1306 at 400 kHz, on Wire: send a frame' "$(cycles sketch-oled-portable 2)"
sketch KS0108 ks0108 'KS0108 with RW grounded' 'draw and send a frame' digitalWrite frame.pbm \
    --pins d0=8,d1=9,d2=10,d3=11,d4=4,d5=5,d6=6,d7=7,rs=A3,e=A4,cs1=A0,cs2=A1

# oven NAME WORDS PANEL BOARD: the sketch in the folder NAME, as it is and then with a stopwatch.
oven() {
    local board=(--board "$4" --panel "$3" --knob 'a=2,b=3' --buttons select=4)
    build_sketch "$4" "$1" "$1.elf"
    walk_oven "$1" "$1.elf" "$3" "${board[@]}"
    size_rows "$1" "$2" "$1.elf"

    cp "$here/../app/stopwatch.h" "$1"
    sed -i '1i #include <glcdkit.h>\n#include "stopwatch.h"' "$1"/*.ino
    # The stopwatch may take the boot loader's room.
    SKETCH_PREFS=upload.maximum_size=65536 build_sketch "$4" "$1" timed.elf
    row "click-$1" "$2" "$(click_time timed.elf "${board[@]}")"
    row "pass-$1" "$2" "$(longest_pass timed.elf "${board[@]}")"
}

cp -R libraries/glcdkit/examples/Oven oven-sketch
oven oven-sketch 'SSD1306: ours, the example Oven as a sketch' ssd1306 uno
cp -R libraries/glcdkit/examples/Oven oven-backpack
cp "$here/backpack/backpack.ino" oven-backpack/Oven.ino
oven oven-backpack '16x2 backpack: ours, as a sketch on a Mega' hd44780-16x2 mega
