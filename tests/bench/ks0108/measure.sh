#!/usr/bin/env bash
# Drawing, and the KS0108.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"
"$(built tests/bench/ks0108/bench-ks0108-expect)"
board=(--board atmega128-ks0108 --mcu atmega2560 --busy-us 12)

# scene FIRMWARE FRAMES ID WORDS
scene() {
    local number=${3%%-*}
    same_picture "$number.pbm" "$1/$number.pbm"
    row "$3" "$4" "$(cycles "$1" "$number" "$2")"
}

# sized NAME PICTURE WORDS: the rows of a program that shows PICTURE.
sized() {
    run "$1" "${board[@]}" --screenshot "$1.pbm"
    same_picture "$2.pbm" "$1.pbm"
    size_rows "$1" "$3"
}

run_scenes shadow "${board[@]}"
run_scenes strip "${board[@]}"
run_scenes checksums "${board[@]}"
run_scenes checksums-oled --panel ssd1306

scene shadow 1 1 '1,024 pixels, from one caller'
scene shadow 1 2 '48 lines'
scene shadow 1 3 '31 circles'
scene shadow 1 4 '8 discs'
scene shadow 1 5 '16 rectangles'
scene shadow 1 6 '16 filled rectangles'
scene shadow 1 7 '8 lines of text'
scene shadow 1 8 '7 lines of text, off the page grid'
scene shadow 1 9 '21 icons of 16x16'
scene shadow 1 10 '16 clipped lines'

scene shadow 1 20 'KS0108, 2 KB: send a whole frame'
scene shadow 10 21-shadow 'KS0108, 2 KB: dashboard'
scene shadow 10 22-shadow 'KS0108, 2 KB: scope'
scene shadow 10 23-shadow 'KS0108, 2 KB: menu'
scene shadow 10 24-shadow 'KS0108, 2 KB: every byte changes'
scene shadow 10 25-shadow 'KS0108, 2 KB: dashboard, nothing changes'
scene strip 10 21-strip 'KS0108, 128 B: dashboard'
scene strip 10 22-strip 'KS0108, 128 B: scope'
scene strip 10 23-strip 'KS0108, 128 B: menu'
scene strip 10 24-strip 'KS0108, 128 B: every byte changes'
scene strip 10 25-strip 'KS0108, 128 B: dashboard, nothing changes'
scene checksums 10 21-checksums 'KS0108, 256 B: dashboard'
scene checksums 10 22-checksums 'KS0108, 256 B: scope'
scene checksums 10 23-checksums 'KS0108, 256 B: menu'
scene checksums 10 24-checksums 'KS0108, 256 B: every byte changes'
scene checksums 10 25-checksums 'KS0108, 256 B: dashboard, nothing changes'
scene checksums-oled 10 21-checksums-i2c 'SSD1306, I2C at 400 kHz, 256 B: dashboard'

sized size-bare pixel 'KS0108, strip: one pixel'
sized size hello 'KS0108, strip: text, line, circle, rectangle'
sized size-shadow hello 'KS0108, strip and shadow: text, line, circle, rectangle'
sized size-bring-up hello 'KS0108, strip: the same, test card and self-test'
row stack-strip 'KS0108, 128 B: dashboard, scope and menu' "$(stack strip)"
row stack-shadow 'KS0108, 2 KB: every scene' "$(stack shadow)"
