#!/usr/bin/env bash
# The firmware in glcdsim, which fails on any timing fault, shows the pixels that the desktop shows.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# matches FIRMWARE BOARD PANEL [GLCDSIM_OPTION]...
matches() {
    local firmware=$1 board=$2 panel=$3
    shift 3
    [ -e "$panel.pbm" ] || "$GLCD_DEMO" hello --panel "$panel" --screenshot "$panel.pbm"
    rm -f glass.pbm
    "$GLCDSIM" "$FIRMWARE/$firmware" --board "$board" --must-end --screenshot glass.pbm "$@"
    cmp "$panel.pbm" glass.pbm
}

board_matches() {
    matches "hello-$1.elf" "$@"
}

for us in 4 12 28; do
    check "a KS0108 that is busy for $us us, with a full buffer" \
        board_matches atmega128-ks0108 ks0108 --busy-us $us
    check "a KS0108 that is busy for $us us, with a strip of 128 bytes" \
        matches test-hello-strip.elf atmega128-ks0108 ks0108 --busy-us $us
done
for khz in 190 270; do
    check "a polled HD44780 at $khz kHz" \
        board_matches atmega128-hd44780 hd44780-20x4 --panel-khz $khz
    check "an HD44780 with RW grounded at $khz kHz" \
        board_matches atmega16-hd44780 hd44780-16x2 --panel-khz $khz
    check "an HD44780 on a backpack at $khz kHz" \
        board_matches atmega328p-pcf8574 hd44780-16x2 --panel-khz $khz
done
check 'an SSD1306' board_matches atmega328p-ssd1306 ssd1306
check 'an ST7920' board_matches atmega2560-st7920 st7920 --busy-us 20
check 'an ST7565' board_matches atmega328p-st7565 st7565
check 'a PCD8544' board_matches atmega328p-pcd8544 pcd8544
check 'the HEX file' matches hello-atmega128-ks0108.hex atmega128-ks0108 ks0108
finish
