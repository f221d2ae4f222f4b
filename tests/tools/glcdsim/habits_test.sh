#!/usr/bin/env bash
# Habits of other people's firmware that real glass forgives, and the options that go with them.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"

port_d=--pins=d4=PD0,d5=PD1,d6=PD2,d7=PD3,rs=PD4,e=PD5

# build NAME MCU OPTION...: makes NAME.elf. These use nothing of glcdkit.
build() {
    avr-gcc -mmcu="$2" -Os -std=c11 -DF_CPU=16000000UL -Wall -Wextra -Werror "${@:3}" \
        "$SOURCE/tests/tools/glcdsim/habits/$1.c" -o "$1.elf"
}

# runs STATUS FILE OPTION...: leaves `output` and `errors`.
runs() {
    local status=0
    "$GLCDSIM" "${@:2}" --ms 400 --state >output 2>errors </dev/null || status=$?
    cat errors
    equal "$1" "$status"
}

# shows TEXT STATUS FILE OPTION...: on a character panel.
shows() {
    runs "${@:2}" "$LCD"
    grep -E "^text 0 \|$1 *\|$" output
}

# sound TEXT FILE OPTION...: with no word on standard error.
sound() {
    shows "$1" 0 "${@:2}"
    silent cat errors
}

# said PATTERN...: each is a line of the errors, and there is no other.
said() {
    local pattern
    equal $# "$(wc -l <errors)"
    for pattern in "$@"; do
        grep -Eq -- "$pattern" errors
    done
}

held_e() {
    build ks_hold_e atmega128
    runs 0 ks_hold_e.elf "$KS0108" --must-end --screenshot bar.pbm
    grep -x 'data-writes 1024' output
    { printf 'P4\n128 64\n' && head -c 128 /dev/zero | tr '\0' '\377' && head -c 896 /dev/zero; } |
        cmp - bar.pbm
}
check 'BUSY is live while E is held high' held_e

# The datasheet wants RS to be steady from before E rises. The byte is taken as E falls.
e_idles_high() {
    local options=(st7920_e_idle.elf --panel st7920 '--pins=data=A,rs=C0,e=C2' --screenshot)
    build st7920_e_idle atmega128
    runs 0 "${options[@]}" low.pbm
    grep -x 'data-writes 16' output
    build st7920_e_idle atmega128 -DIDLES_HIGH
    runs 3 "${options[@]}" high.pbm
    said 'changed while E was high.*\[address-change\]$'
    runs 0 "${options[@]}" high.pbm --allow address-change
    cmp low.pbm high.pbm
}
check 'an ST7920 whose E idles high shows its picture, with a fault' e_idles_high

early_read() {
    build ks_early_read atmega128
    runs 3 ks_early_read.elf "$KS0108" --must-end --screenshot seen.pbm
    said 'data read 281 ns after E rose, needs 320.*\[read-delay\]$'
    cmp bar.pbm seen.pbm
}
check 'an early read is a fault, and gives the true byte' early_read

build hd_early atmega328p
early_start() {
    shows OK 3 hd_early.elf "$port_d"
    said 'access dropped: 1(\.[0-9]+)? ms after power-on.*\[not-ready\]$'
    sound OK hd_early.elf "$port_d" --start-ms 0
    sound OK hd_early.elf "$port_d" --boot-ms 14.5
}
check 'a panel that starts at once, or a chip that starts late' early_start

arduino_start() {
    sound OK hd_early.elf --board uno "$port_d" --start-ms 65.9
    shows OK 3 hd_early.elf --board uno "$port_d" --start-ms 66.1
    shows OK 3 hd_early.elf --board uno "$port_d" --boot-ms 0
}
check "an Arduino's chip starts 65 ms after its panel" arduino_start

# numbers BOARD MCU PINS
numbers() {
    build hd_early "$2"
    sound OK hd_early.elf --board "$1" --pins "$3"
}
check "the Uno's numbers" numbers uno atmega328p d4=0,d5=1,d6=2,d7=3,rs=4,e=5
check "the Nano's" numbers nano atmega328p d4=D0,d5=d1,d6=D2,d7=PD3,rs=4,e=5
check "the Mega's" numbers mega atmega2560 d4=21,d5=D20,d6=19,d7=18,rs=PD4,e=PD5
check "the Leonardo's" numbers leonardo atmega32u4 d4=3,d5=D2,d6=0,d7=1,rs=A6,e=30

wrong_numbers() {
    build hd_early atmega328p
    exits 2 'the uno has no digital pin 20$' "$GLCDSIM" hd_early.elf --board uno "$LCD" --pins rs=20
    exits 2 'the nano has no digital pin A6$' "$GLCDSIM" hd_early.elf --board nano "$LCD" --pins rs=A6
    exits 2 'pin C0 is used twice' "$GLCDSIM" hd_early.elf --board uno "$LCD" --pins data=C,rs=A0,e=9
    exits 2 "numbers need an Arduino's --board" "$GLCDSIM" hd_early.elf "$LCD" --pins rs=12
}
check 'numbers that the board lacks' wrong_numbers

build hd_33_32 atmega328p
lenient() {
    shows '' 3 hd_33_32.elf "$port_d"
    said 'access dropped while busy.*\[busy\]$' '--lenient takes what was dropped.*\[not-set-up\]$'
    shows OK 3 hd_33_32.elf "$port_d" --lenient
    said 'fault: access taken while busy: 4 us after the one before.*\[busy\]$'
    shows OK 0 hd_33_32.elf "$port_d" --lenient --allow busy
}
check '--lenient reports a hasty write, and takes it' lenient

callers() {
    local at=' \(0x[0-9a-f]+\)'
    runs 3 hd_33_32.elf "$LCD" "$port_d" --lenient
    said "in nibble$at, called from byte$at, main$at \["
    build in_interrupt atmega2560
    shows OK 3 in_interrupt.elf "$port_d"
    said "in nibble$at, called from __vector_29$at, measure$at, main$at \["
    avr-objcopy -O ihex hd_33_32.elf hd_33_32.hex
    runs 3 hd_33_32.hex --mcu atmega328p "$LCD" "$port_d" --lenient
    said ' at 0x[0-9a-f]+, called from 0x[0-9a-f]+, 0x[0-9a-f]+ \['
}
check 'a fault names the callers' callers

adc_sleep() {
    build adc_sleep "$1"
    sound OK adc_sleep.elf "$port_d" --must-end
    build adc_sleep "$1" -DMODE=SLEEP_MODE_IDLE
    sound HIGH adc_sleep.elf "$port_d" --adc 0=4000
    build adc_sleep "$1" -DMODE=SLEEP_MODE_PWR_DOWN
    shows '' 0 adc_sleep.elf "$port_d"
    said 'warning: nothing is drawn on the panel; the firmware slept in main'
}
for mcu in atmega8 atmega16 atmega32 atmega128 atmega328p; do
    check "sleep starts a conversion on the $mcu" adc_sleep $mcu
done

# 20 periods of 510 * 64 cycles and 20 of 2,046 * 8 are 61.3 ms.
pwm_clock() {
    build pwm_clock_atmega328p atmega328p
    runs 0 pwm_clock_atmega328p.elf --must-end
    grep -Ex 'ms 6[1-3]\..*' output
}
check 'a timer in phase-correct PWM overflows at its true rate' pwm_clock

analogue_names() {
    build adc_sleep atmega32u4
    sound HIGH adc_sleep.elf --board leonardo "$port_d" --adc A5=4000
    sound OK adc_sleep.elf --board leonardo "$port_d" --adc A0=4000
}
check "--adc takes an Arduino's names" analogue_names

eeprom() {
    local options=(--mcu atmega328p "$port_d" --eeprom)
    build eeprom atmega328p
    avr-objcopy -O ihex -j .text -j .data eeprom.elf eeprom.hex
    avr-objcopy -O ihex -j .eeprom --change-section-lma .eeprom=0 eeprom.elf eeprom.eep
    avr-objcopy -O ihex -j .eeprom eeprom.elf unmoved.eep
    printf ':)' >raw.bin
    printf ':00000001FF\r\n' >empty.eep
    sound OK eeprom.hex "${options[@]}" eeprom.eep
    sound OK eeprom.hex "${options[@]}" unmoved.eep
    sound ':\)' eeprom.elf "${options[@]}" raw.bin
    sound '\?\?' eeprom.elf "${options[@]}" empty.eep
}
check '--eeprom takes Intel HEX or raw bytes, in place of what the ELF file has' eeprom

wrong_eeprom() {
    head -c 1025 /dev/zero >large.bin
    head -n 1 eeprom.eep >cut.eep
    exits 1 'large.bin: needs 1025 bytes of EEPROM, but the atmega328p has 1024' \
        "$GLCDSIM" eeprom.elf --eeprom large.bin
    exits 1 'cut.eep: .*cut short' "$GLCDSIM" eeprom.elf --eeprom cut.eep
    exits 1 'missing.eep.*No such file' "$GLCDSIM" eeprom.elf --eeprom missing.eep
    exits 1 raw.bin "$GLCDSIM" eeprom.elf --eeprom raw.bin --vcd raw.bin
    equal ':)' "$(<raw.bin)"
}
check 'an image that does not fit, or is damaged' wrong_eeprom

allows() {
    build oled_e2 atmega328p
    runs 3 oled_e2.elf "$OLED" --pins dc=B1,cs=B2 --allow busy
    grep -E ': fault: command 0xE2 .*\[unknown-command\]$' errors
    runs 0 oled_e2.elf "$OLED" --pins dc=B1,cs=B2 --allow unknown-command --allow busy
    grep -E 'excused fault: command 0xE2 .*\[unknown-command\]$' errors

    build pcf_same_byte atmega328p
    shows OK 3 pcf_same_byte.elf
    shows OK 0 pcf_same_byte.elf --allow stack,address-setup
    shows OK 3 pcf_same_byte.elf --allow address-setup --i2c-khz 50
    said 'excused fault: .*\[address-setup\]$' ': fault: I2C clock.*\[i2c-clock\]$'
}
check '--allow excuses the kinds that it names, and no other' allows

kinds() {
    local kind
    "$GLCDSIM" --list faults >kinds
    sort kinds | silent uniq -d
    "$GLCDSIM" hd_33_32.elf "$LCD" "$port_d" --allow "$(paste -sd, kinds)"
    exits 2 "'bus' is no kind of fault" "$GLCDSIM" hd_33_32.elf --allow busy,bus
    while read -r kind; do
        grep -qF "\`$kind\`" "$SOURCE/docs/glcdsim.md" || equal "$kind" 'in the manual'
    done <kinds
}
check 'each kind has a name of its own, and is in the manual' kinds

stood() {
    local place='the firmware stood in wait_for_host \(0x[0-9a-f]+\), called from main.*no host is on its USB'
    build usb_wait atmega32u4
    shows '' 0 usb_wait.elf --board leonardo "$port_d"
    said "warning: nothing is drawn on the panel; $place"
    runs 3 usb_wait.elf --board leonardo "$OLED" --pins dc=9
    said "never set up.*; $place.*\[not-set-up\]$"
    runs 0 usb_wait.elf --board leonardo
    said "warning: there is no panel, and nothing was printed; $place"
    runs 0 usb_wait.elf --boot-ms 500
    said 'the MCU had not started yet'
}
check 'a run that ends with nothing drawn says where the firmware stood' stood

finish
