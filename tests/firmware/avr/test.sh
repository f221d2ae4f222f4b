#!/usr/bin/env bash
# What the drivers share on an AVR: the delay, the JTAG pins, the SPI unit, and loops in assembly.
# shellcheck source=tests/firmware/avr/common.sh
. "$GLCD_SOURCE/tests/firmware/avr/common.sh"

# run HZ [OPTION]...: prints the scenes of test.elf, which draws nothing.
run() {
    "$GLCDSIM" test.elf --mcu atmega328p --hz "$1" --marks --must-end "${@:2}" </dev/null
}

# lasts HZ FUNCTION MORE_US LESS_CYCLES
lasts() {
    local times=0,1,2,3,4,7,8,65,255,256,50000,65535
    compile atmega328p "$1" -DDELAY="$2" -DTIMES=$times "$here/delay.c" -o test.elf
    run "$1" --panel none | awk -v hz="$1" -v more="$3" -v less="$4" -v times=$times '
        BEGIN { count = split(times, us, ",") }
        $1 == "scene" { print; cycles[$2] = $3 }
        END {
            for (i = 1; i <= count; i++)
                good += cycles[i] - cycles[100] >= (us[i] + more) * hz / 1e6 - less
            exit !(100 in cycles) || good != count
        }'
}

delays_last() {
    lasts "$1" glcd_avr_delay_us 0 0
    lasts "$1" glcd_private_delay_past_us 1 1
}

for hz in 500000 1000000 3686400 16000000 18432000; do
    check "the delays keep their promises at $hz Hz" delays_last "$hz"
done

# jtag_writes MCU BUS PIN: the I/O address that such a bus writes twice in a row, if any.
jtag_writes() {
    local pin="GLCD_PIN(${3:0:1}, ${3:1})" rest='.rs = GLCD_PIN(D, 4), .rw = GLCD_NO_PIN' bus
    case $2 in
    ks0108) bus="KS0108_AVR_BUS(bus, .data = GLCD_PORT(B), $rest, .e = GLCD_PIN(D, 5),
                     .cs1 = $pin, .cs2 = GLCD_NO_PIN)" ;;
    hd44780) bus="HD44780_AVR_BUS(bus, $rest, .e = GLCD_PIN(D, 5),
                     .data = GLCD_PINS(GLCD_PIN(B, 0), GLCD_PIN(B, 1), GLCD_PIN(B, 2), $pin))" ;;
    spi) bus="AVR_SPI_BUS(bus, 1000, .dc = $pin, .cs = GLCD_NO_PIN)" ;;
    esac
    printf '#include <glcdkit/%s.h>\n' ks0108_avr hd44780_avr avr_spi >bus.c
    printf 'GLCD_%s;\nconst void *used = &bus;\n' "$bus" >>bus.c
    compile "$1" 16000000 -c bus.c
    avr-objdump -d bus.o | cut -f3,4 | uniq -d | awk '$1 == "out" { print substr($2, 1, 4) }'
}

# frees_jtag MCU BUS ADDRESS FREE_PIN HELD_PIN...
frees_jtag() {
    local pin
    jtag_writes "$1" "$2" "$4" >writes
    silent cat writes
    for pin in "${@:5}"; do
        equal "$3" "$(jtag_writes "$1" "$2" "$pin")"
    done
}

check 'a KS0108 takes its pins from JTAG on an ATmega128' frees_jtag atmega128 ks0108 0x34 F3 F4 F7
check 'an HD44780 does on an ATmega16' frees_jtag atmega16 hd44780 0x34 C6 C2 C5
check 'and on an ATmega162' frees_jtag atmega162 hd44780 0x34 C3 C7
check 'an SPI panel does on an ATmega1284P' frees_jtag atmega1284p spi 0x35 C1 C2
check 'and on an ATmega2560' frees_jtag atmega2560 spi 0x35 C4 F5
check 'an ATmega328P has no JTAG' frees_jtag atmega328p ks0108 '' C2

spi_comes_to_rest() {
    compile atmega328p 16000000 "$here/spi_flag.c" -o test.elf
    run 16M --panel none | grep '^scene 1 '
}
check 'the SPI unit is at rest after a stream of any length' spi_comes_to_rest

loops_are_right() {
    equal 'done' "$("$GLCDSIM" "$FIRMWARE/test-driver-loops.elf" --ms 60000 --must-end </dev/null)"
}
check 'the assembly finds the same runs, writes and glyphs as plain C' loops_are_right
finish
