#!/usr/bin/env bash
# The HD44780, on pins and on a backpack.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"
"$(built tests/bench/hd44780/bench-hd44780-expect)"

panel=(--mcu atmega2560 --panel hd44780-16x2)
pins=(--pins 'rs=A0,e=A2,d4=A4,d5=A5,d6=A6,d7=A7')

# scene FIRMWARE FRAMES ID WORDS
scene() {
    local number=${3%-*}
    same_picture "$number.pbm" "$1/$number.pbm"
    row "$3" "$4" "$(cycles "$1" "$number" "$2")"
}

# sized NAME WORDS [OPTION]...
sized() {
    run "$1" "${panel[@]}" --screenshot "$1.pbm" "${@:3}"
    same_picture hello.pbm "$1.pbm"
    size_rows "$1" "$2"
}

run_scenes hd44780 "${panel[@]}" "${pins[@]}"
run_scenes pcf8574 "${panel[@]}"

scene hd44780 1 30 'HD44780, 4-bit: print 32 characters'
scene hd44780 10 31 'HD44780, 4-bit: a frame in which one digit changes'
scene hd44780 1 32 'HD44780, 4-bit: a frame with 8 new glyphs'
scene hd44780 1 33 'HD44780, 4-bit: a frame with 8 cells to approximate, nothing to send'
scene pcf8574 1 30-i2c 'HD44780, I2C: print 32 characters'
scene pcf8574 10 31-i2c 'HD44780, I2C: a frame in which one digit changes'
scene pcf8574 1 32-i2c 'HD44780, I2C: a frame with 8 new glyphs'

sized hd44780-chars 'HD44780 16x2, 4-bit: text' "${pins[@]}"
sized pcf8574-chars 'HD44780 16x2, I2C: text'
sized hd44780-copy 'HD44780 16x2, 4-bit: text, a copy, the Latin font and recovery' "${pins[@]}"
sized hd44780-surface 'HD44780 16x2, 4-bit: text on a surface, with a strip' "${pins[@]}"
row stack-hd44780-glyphs 'HD44780 16x2, 4-bit: text and a bitmap on a surface' "$(stack hd44780)"
