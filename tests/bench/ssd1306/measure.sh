#!/usr/bin/env bash
# The SSD1306, against the limit of its bus.
# shellcheck source=tests/firmware/ssd1306/pattern.sh
. "$(dirname "$0")/../../firmware/ssd1306/pattern.sh"
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"

# measure BUS WORDS LIMIT [OPTION]...: LIMIT is the cycles that 1,024 bytes spend on the wires.
measure() {
    local name=ssd1306-$1
    run_scenes "$name" --panel ssd1306 "${@:4}"
    shows_pattern "$name/26.pbm" 64 2 >&2
    shows_pattern "$name/27.pbm" 64 2 '(x >= 58 && x < 63 && y >= 18 && y < 25)' >&2
    row "26-$1" "SSD1306, $2: send a full frame (its pixels alone hold the bus for $3)" \
        "$(cycles "$name" 26)"
    row "27-$1" "SSD1306, $2: find and send a change of 5x7 pixels" "$(cycles "$name" 27)"
}

measure i2c 'I2C at 400 kHz' 368,640                 # 9 clocks of 40 cycles a byte
measure spi 'SPI at 8 MHz' 16,384 --pins dc=D4,cs=B0 # 8 clocks of 2 cycles

run_scenes ssd1306-whole --panel ssd1306 --pins dc=D4,cs=B0
shows_pattern ssd1306-whole/26.pbm 64 2 >&2
row 26-whole 'SSD1306, SPI at 8 MHz, ATmega32U4: send a full frame with no shadow' \
    "$(cycles ssd1306-whole 26)"
