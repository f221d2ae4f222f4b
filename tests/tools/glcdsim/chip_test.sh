#!/usr/bin/env bash
# The chip does what its datasheet says, also where libsimavr does not.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"

# build NAME MCU OPTION...: makes NAME.elf.
build() {
    avr-gcc -mmcu="$2" -Os -std=c11 -DF_CPU=16000000UL -Wall -Wextra -Wconversion -Werror "${@:3}" \
        -I"$SOURCE/tests" "$SOURCE/tests/tools/glcdsim/chip/$1.c" -o "$1.elf"
}

# gives TEXT NAME MCU OPTION...: the program prints that, and ends.
gives() {
    build "$2" "$3"
    "$GLCDSIM" "$2.elf" --ms 1000 --must-end "${@:4}" >output </dev/null
    equal "$1" "$(cat output)"
}

for mcu in atmega328p atmega128 atmega2560; do
    check "the $mcu's UART sends again after it was off" gives 'ready steady' uart_off_on $mcu
    check "its ADC has a flag, its times and a free run" \
        gives '200 104 1 11 1023 0' adc_flags $mcu --adc 1=5000
    check "its timers' flags wait, and are cleared one by one" \
        gives "11111$(printf '%100s' '')1" timer_flags $mcu
done

sixteen_inputs() {
    local input options=() labels=()
    gives '0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0' adc_inputs_atmega2560 atmega2560
    for input in {0..15}; do
        options+=(--adc "$input=$((input * 49 + 49))")
        labels+=(--adc "A$input=$((input * 49 + 49))")
    done
    gives "$(seq -s ' ' 10 10 160)" adc_inputs_atmega2560 atmega2560 "${options[@]}"
    gives "$(seq -s ' ' 10 10 160)" adc_inputs_atmega2560 atmega2560 --board mega "${labels[@]}"
    exits 2 "'16=0' is not .* of the atmega2560" "$GLCDSIM" adc_inputs_atmega2560.elf --adc 16=0
    build adc_flags atmega328p
    exits 2 "'8=0' is not .* of the atmega328p" "$GLCDSIM" adc_flags.elf --adc 8=0
}
check "a Mega's 16 analogue inputs are 0, and can be set" sixteen_inputs

check "an old chip's EEPROM takes 8.5 ms" gives '85:3C ignored 0 3' eeprom_time atmega128
check "a newer one's takes 3.4 ms, or 1.8 to erase or to write alone" \
    gives '34:3C 18:0C 18:FF ignored 0 3' eeprom_time atmega328p

# leaves BYTES OPTION...: the first three of the EEPROM, which held "old".
leaves() {
    printf old >cells.bin
    "$GLCDSIM" eeprom_time.elf --eeprom cells.bin --eeprom-out cells.bin "${@:2}" </dev/null
    equal 1024 "$(wc -c <cells.bin)"
    equal " $1" "$(od -An -N3 -tx1 cells.bin)"
}

check '--eeprom-out has the last write of firmware that has ended' leaves '41 42 ff'
check 'a cut within a write leaves the byte erased' leaves '6f 6c ff' --ms 3
check 'a reset does not stop a write' leaves '6f 6c 3c' --inject reset@3.3 --ms 4

wrong_output() {
    printf ':00000001FF\n' >cells.txt
    exits 1 'cells.txt: is an input' "$GLCDSIM" eeprom_time.elf --eeprom cells.txt --eeprom-out cells.txt
    exits 1 'cells.eep: .*raw image' "$GLCDSIM" eeprom_time.elf --eeprom-out cells.eep
    exits 1 'cells.hex: .*raw image' "$GLCDSIM" eeprom_time.elf --eeprom-out cells.hex
    cp eeprom_time.elf firmware
    exits 1 'firmware: is an input' "$GLCDSIM" firmware --eeprom cells.bin --eeprom-out firmware
    exits 1 'two outputs' "$GLCDSIM" firmware --vcd both --eeprom-out both
}
check '--eeprom-out overwrites nothing but a raw image' wrong_output

# edges NAME: of that pin in pins.vcd, as TENTHS_OF_A_MS:LEVEL.
edges() {
    awk -v name="$1" '$1 == "$var" && $5 == name { code = $4 }
        /^#/ { now = int(substr($0, 2) / 100000) }
        /^[01]/ && substr($0, 2) == code { print now ":" substr($0, 1, 1) }' pins.vcd | xargs
}

traces() {
    build beeps_atmega328p atmega328p
    "$GLCDSIM" beeps_atmega328p.elf --vcd pins.vcd --trace beeper=B1,relay=PC2
    equal '0:0 10:1 20:0 30:1 40:0' "$(edges beeper)"
    equal '0:0 15:1 35:0' "$(edges relay)"
}
check '--trace follows a pin of the program and one of a timer' traces

wrong_trace() {
    local run=("$GLCDSIM" beeps_atmega328p.elf --vcd pins.vcd --trace)
    exits 2 'needs --vcd' "$GLCDSIM" beeps_atmega328p.elf --trace beeper=B1
    exits 2 'has no port L' "${run[@]}" beeper=L1
    exits 2 'not NAME=VALUE' "${run[@]}" B1
    exits 2 'not a name' "${run[@]}" "\$end=B1"
    exits 2 'named twice' "${run[@]}" a=B1,a=B2
    exits 2 '11 pins at most' "${run[@]}" "$(printf 'p%d=B1,' {1..12})"
}
check '--trace says what is wrong with it' wrong_trace

finish
