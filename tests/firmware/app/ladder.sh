#!/usr/bin/env bash
# Keys on one analogue pin, in C and in a sketch.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

shield=(--board uno --panel hd44780-16x2 --pins 'rs=8,e=9,d4=4,d5=5,d6=6,d7=7' --adc A1=2465)
keys='up down left right select down:550 select:800'
in_c=$FIRMWARE/ladder.elf

# shows FIRMWARE TEXT OPTION...
shows() {
    "$GLCDSIM" "$1" "${shield[@]}" "${@:3}" --state >state
    cat state
    grep -Eq "^text 0 \|$2 *\|" state
}

build() {
    unpack_library "$SOURCE"
    build_sketch uno "$SOURCE/tests/firmware/app/Shield" sketch.elf
}

check 'the sketch builds' build
for program in "$in_c" sketch.elf; do
    name=${program##*/}
    check "$name hears each key, and keeps its own use of the ADC" \
        shows "$program" UDLRSDddB50 --ladder A0 --keys "$keys"
    check "$name hears a board whose levels differ" \
        shows "$program" UDLRSDddB50 --ladder 0,right=20,up=100,down=260,left=520,select=660 --keys "$keys"
    check "$name hears no key in a voltage that sweeps past them all" \
        shows "$program" '' --adc A0=triangle:1 --ms 3000
done
check 'a key that the ladder lacks is named' fails_with 'back has no pin' \
    "$GLCDSIM" "$in_c" "${shield[@]}" --ladder A0 --keys back
check 'a wrong input is named' fails_with "'A9' does not start with an analogue input" \
    "$GLCDSIM" "$in_c" "${shield[@]}" --ladder A9
check 'a wrong level is named' fails_with "up takes a reading from 0 to 1023, not '2000'" \
    "$GLCDSIM" "$in_c" "${shield[@]}" --ladder 0,up=2000
finish
