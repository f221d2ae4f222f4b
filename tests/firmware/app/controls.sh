#!/usr/bin/env bash
# GLCD_AVR_CONTROLS on each kind of timer 0, and at each of its divisors.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# keeps_order_and_time MCU MHZ
keeps_order_and_time() {
    "$GLCDSIM" "$FIRMWARE/controls-$2.elf" --mcu "$1" --hz "$2M" --panel hd44780-16x2 --marks --state \
        --pins d4=B0,d5=B1,d6=B2,d7=B3,rs=B4,e=B5 --knob a=C0,b=C1 \
        --keys 'cw ccw select up select:800 cw:30*3 wait:9000' >state
    cat state
    grep -q '^text 0 |RLSUBRrr  *|' state
    awk -v mhz="$2" '$1 == "scene" { ms = $3 / mhz / 1000 } END { exit !(ms > 497 && ms < 503) }' state
}

keeps_a_press_behind_a_long_turn() {
    "$GLCDSIM" "$FIRMWARE/controls-16.elf" --mcu atmega328p --panel hd44780-16x2 --marks --state \
        --pins d4=B0,d5=B1,d6=B2,d7=B3,rs=B4,e=B5 --knob a=C0,b=C1 \
        --keys 'cw:30*13 select ccw wait:9000' >state
    cat state
    grep -Eq '^text 0 \|Rr{12}SL +\|' state
}

compile() {
    printf '%s\n' '#include <glcdkit/avr_controls.h>' "GLCD_AVR_CONTROLS(next, $2);" \
        'int main(void) { return next().button; }' |
        avr-gcc -mmcu="$1" -DF_CPU=8000000UL -Os -Wall -Wextra -Werror "${@:3}" \
            -I"$SOURCE/core" -I"$SOURCE/backends" -c -o /dev/null -
}

check 'an ATmega328P at 16 MHz' keeps_order_and_time atmega328p 16
check 'an ATmega128 at 8 MHz' keeps_order_and_time atmega128 8
check 'an ATmega328P at 2 MHz' keeps_order_and_time atmega328p 2
check 'an ATmega2560 at 20 MHz' keeps_order_and_time atmega2560 20
check 'a press waits behind all the clicks before it' keeps_a_press_behind_a_long_turn
select='.select = GLCD_PIN(B, 0)'
check 'it compiles as C++, to debug' compile atmega32u4 "$select" -std=c++11 -Og -x c++
check 'it compiles for an ATtiny' compile attiny85 "$select" -x c
for mcu in attiny85 atmega128 atmega2560 atmega32u4; do
    check "a ladder compiles for an $mcu" compile $mcu '.ladder = &glcd_keypad_shield' -x c
done
check 'a chip with no ADC is told the way out' fails_with glcd_ladder_update \
    compile attiny2313 '.ladder = &glcd_keypad_shield' -x c
check 'half a knob is refused' fails_with 'both .knob_a and .knob_b' \
    compile atmega328p '.knob_a = GLCD_PIN(B, 1)' -x c
check 'a pin that is used twice is refused' fails_with 'a pin twice' \
    compile atmega328p "$select, .up = GLCD_PIN(B, 0)" -x c
for mcu in atmega8 atxmega128a1; do
    check "an $mcu is told the way out" fails_with glcd_controls_sample compile $mcu "$select" -x c
done
finish
