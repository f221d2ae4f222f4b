#!/usr/bin/env bash
# Every bus of the ST7920 keeps its pace at any clock, against a chip that is just as slow.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# For each bus: its letter in the firmware, and its pins.
declare -A buses=(
    [near]='a cs=A0,sid=A1,sclk=C7,rst=A3'
    [far]='b cs=G0,sid=F7,sclk=F0'
    [without-cs]='c sid=A1,sclk=G1'
    [slow-clock]='d cs=A0,sid=F1,sclk=A2'
    [spi-unit]='e cs=B0,rst=A4'
    [polled-8]='f data=C,rs=A0,rw=A1,e=A2'
    [polled-4]='g rs=A0,rw=A1,e=A2,d4=A4,d5=A5,d6=A6,d7=A7'
    [grounded-4]='h rs=A0,e=A2,d4=A4,d5=A5,d6=A6,d7=A7'
)
"$BUILD/tests/firmware/lcds/panel-screens" card --panel 128x64 --screenshot card.pbm

# run HZ BUS PACE BUSY_US [OPTION]...
run() {
    local letter pins
    read -r letter pins <<<"${buses[$2]}"
    printf %s "$letter$3" | "$GLCDSIM" "$FIRMWARE/test-st7920-$1.elf" --mcu atmega128 --hz "$1" \
        --panel st7920 --pins "$pins" --busy-us "$4" --must-end --screenshot glass.pbm "${@:5}"
}

keeps_pace() {
    run "$@" - 20
    cmp card.pbm glass.pbm
    run "$@" s 72
    cmp card.pbm glass.pbm
}

polls() {
    run 16000000 "$1" - 100
    cmp card.pbm glass.pbm
    run 16000000 "$1" - 100 --inject unplug --no-fail | grep 'no answer'
}

# compile MACRO MEMBERS [FLAG]...
compile() {
    printf '#include <glcdkit/st7920_avr_spi.h>\nGLCD_ST7920_AVR_%s(bus, %s);\n%s\n' "$1" "$2" \
        'const glcd_st7920_bus *used = &bus;' >bus.c
    avr-gcc "-mmcu=${mcu:-atmega328p}" -DF_CPU=16000000UL -Os -Wall -Wextra -Wconversion -Werror \
        -I"$SOURCE/core" -I"$SOURCE/backends" "${@:3}" -c bus.c
}

for hz in 20000000 16000000 7372800 1000000; do
    for bus in near far without-cs spi-unit grounded-4; do
        check "$bus at $hz Hz, at the usual pace and the slowest" keeps_pace $hz $bus
    done
done
check 'a slow clock' keeps_pace 20000000 slow-clock
check 'the busy flag on 8 lines' polls polled-8
check 'the busy flag on 4 lines' polls polled-4
check 'the usual pace outruns a slower chip' fails_with 'while busy' run 16000000 near - 22

serial='.sid = GLCD_PIN(D, 0), .sclk = GLCD_PIN(D, 1)'
check 'pins in C++' compile BUS "$serial, .cs = GLCD_NO_PIN" -x c++ -std=gnu++11
check 'the SPI unit in C++' compile SPI_BUS '.cs = GLCD_PIN(B, 2)' -x c++ -std=gnu++11
check 'pins in a build for a debugger' compile BUS "$serial, .cs = GLCD_PIN(D, 2)" -Og
check 'no CS' fails_with 'needs .cs' compile BUS "$serial"
check 'no clock' fails_with 'needs pins' compile BUS '.sid = GLCD_PIN(D, 0), .cs = GLCD_NO_PIN'
check 'a pin twice' fails_with 'a pin twice' compile BUS "$serial, .cs = GLCD_PIN(D, 1)"
check 'too fast a clock' fails_with 'to 2500' compile BUS "$serial, .cs = GLCD_NO_PIN, .khz = 4000"
check 'pins for the SPI unit' fails_with 'leave .sid' compile SPI_BUS "$serial, .cs = GLCD_NO_PIN"
mcu=attiny85 check 'no SPI unit' fails_with 'SPI unit' compile SPI_BUS '.cs = GLCD_NO_PIN'
finish
