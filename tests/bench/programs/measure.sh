#!/usr/bin/env bash
# Whole programs, as a user wrote them.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"
expect=$(built tests/bench/programs/bench-programs-expect)
desktop_oven=$(built tests/bench/programs/bench-oven-desktop)

# program NAME WORDS EXPECTED.pbm: runs it with the options in `how`.
program() {
    simulate "program-$1" --screenshot "$1-shown.pbm" "${how[@]}"
    same_picture "$3" "$1-shown.pbm"
    size_rows "program-$1" "$2"
}

# The home screen, the question, a number, the name and the live reading; it ends in the menu.
keys='wait:900,select,select,select,cw,select,cw,select,cw*5,select,cw,select*10,cw,select,cw*4,select'
keys=${keys//,/,wait:200,},wait:400
knob=(--knob 'a=D2,b=D3,click=D6' --keys "$keys")
for panel in ssd1306 hd44780-20x4; do
    "$desktop_oven" --panel $panel --keys "$keys" --screenshot oven-$panel.pbm >/dev/null
done
how=(--panel ssd1306 "${knob[@]}")
program oven-ssd1306 'Oven, SSD1306 with a shadow' oven-ssd1306.pbm
how=(--panel hd44780-20x4 "${knob[@]}")
program oven-pcf8574 'Oven, 20x4 on a backpack' oven-hd44780-20x4.pbm

keys=down,select,select,down,select,up,select,down,select,up,select,wait:200
for panel in ssd1306 hd44780-16x2; do
    "$expect" menu --panel $panel --keys $keys --screenshot menu-$panel.pbm >/dev/null
    "$expect" hello --panel $panel --screenshot hello-$panel.pbm >/dev/null
    "$expect" degrees --panel $panel --screenshot degrees-$panel.pbm >/dev/null
done
how=(--panel ssd1306 --keys "$keys")
program menu-ssd1306 'Menu, SSD1306' menu-ssd1306.pbm
how=(--panel hd44780-16x2 --keys "$keys" --pins 'rs=B0,e=B1,d4=C0,d5=C1,d6=C2,d7=C3')
program menu-hd44780 'Menu, 16x2 on pins' menu-hd44780-16x2.pbm

how=(--must-end --panel hd44780-16x2 --pins 'rs=B0,e=B1,d4=D4,d5=D5,d6=D6,d7=D7')
program hello-hd44780 'Hello, 16x2 on pins' hello-hd44780-16x2.pbm
program degrees-hd44780 'The same with "21°C"' degrees-hd44780-16x2.pbm
how=(--must-end --panel hd44780-16x2)
program hello-pcf8574 'Hello, 16x2 on a backpack' hello-hd44780-16x2.pbm
how=(--must-end --panel ssd1306)
program hello-ssd1306 'Hello, SSD1306' hello-ssd1306.pbm
program degrees-ssd1306 'The same with "21°C"' degrees-ssd1306.pbm

"$(built tests/bench/ks0108/bench-ks0108-expect)"
for name in ordinary origin; do
    run_scenes program-$name --board atmega128-ks0108 --mcu atmega2560 --busy-us 12
    for scene in 1 2 7 21; do
        same_picture $scene.pbm program-$name/$scene.pbm
    done
done
row 1-ordinary '1,024 pixels, among several callers' "$(cycles program-ordinary 1)"
row 1-origin 'The same under an origin' "$(cycles program-origin 1)"
row 7-ordinary '8 lines of text, among several fonts' "$(cycles program-ordinary 7)"
row 21-ordinary 'KS0108, 2 KB: dashboard, in an ordinary program' \
    "$(cycles program-ordinary 21 10)"
