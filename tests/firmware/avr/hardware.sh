#!/usr/bin/env bash
# Boards that hold more than one panel: large tables, other devices, and slow or shared hardware.
# shellcheck source=tests/firmware/avr/common.sh
. "$GLCD_SOURCE/tests/firmware/avr/common.sh"

# beside_tables FLAG...: the picture is the same with 300 bytes of the user's tables as with 72 KB.
beside_tables() {
    link atmega2560 far.c "$@"
    picture I2C near.pbm
    link atmega2560 far.c -DTABLE_SIZE=24000 "$@"
    [ "$(avr-size test.elf | awk 'END { print $1 }')" -gt 72000 ]
    picture I2C far.pbm
    cmp near.pbm far.pbm
}
check 'fonts, bitmaps, menus and strings are readable beside 72 KB of tables' beside_tables
check 'and in whichever order the compiler puts them' beside_tables -fno-toplevel-reorder

# bitmaps COUNT FLAG...: links so many files that each use a generated bitmap of 17,408 bytes.
bitmaps() {
    local n files=()
    for n in $(seq "$1"); do
        { echo 'P4 1024 136' && awk -v n="$n" 'BEGIN { while (i++ < 17408) printf "%c", 33 + (i * n) % 90 }'; } |
            "$BMP2GLCD" - -q -n "art$n" >"art$n.c"
        echo "const void *use$n(void) { return &art$n; }" >>"art$n.c"
        files+=("art$n.c" "-Wl,-u,use$n")
    done
    link atmega2560 hello.c "${files[@]}" "${@:2}"
}
too_far=fonts_bitmaps_and_GLCD_FLASH_data_must_fit_in_64_KB
check '52 KB of generated bitmaps link' bitmaps 3
check '70 KB stop the link, with the cause' fails_with $too_far bitmaps 4
check 'also without -flto' fails_with $too_far bitmaps 4 -fno-lto -fuse-linker-plugin -mrelax

# shares_reset BUS PANEL PINS: PINS lacks the number of the last pin, which each panel has its own.
shares_reset() {
    link atmega2560 hello.c "-D$1"
    picture "$1" hello.pbm
    link atmega2560 shared_reset.c "-D$1"
    for own in 0 1; do
        simulate --panel "$2" --pins "$3$own" --mark-pictures .
        for scene in 1 2 3; do
            cmp hello.pbm $scene.pbm
        done
    done
}
check 'two OLEDs share RES' shares_reset SPI ssd1306 dc=C0,rst=D7,cs=D
check 'two KS0108s share RST' shares_reset KS0108 ks0108 data=A,rs=C0,cs1=B0,cs2=B1,rst=D7,e=D

starts_slowly() {
    link atmega2560 hello.c "-D$1"
    picture "$1" quick.pbm
    picture "$1" slow.pbm --start-ms 300
    cmp quick.pbm slow.pbm
}
check 'an OLED that needs 300 ms lights on I2C' starts_slowly I2C
check 'and on SPI' starts_slowly SPI

# says_good OPTION...: test.elf reports scene 1.
says_good() {
    simulate --marks "$@" | grep '^scene 1 '
}

units_stay() {
    link atmega328p units.c
    says_good --panel ssd1306 --allow not-set-up
    says_good --panel ssd1306 --allow not-set-up --inject nack@pulse9
    says_good --panel ssd1306 --allow not-set-up --inject sda-low
}
check 'the TWI and SPI units are left as they were, after a failure too' units_stay

# In some emulators TWSR keeps what is written, and nothing is sent unless that says "at rest".
# Here it is EEDR, so that each write is a mark.
twsr_is_idle() {
    mkdir -p avr
    printf '%s\n' '#include_next <avr/io.h>' '#undef TWSR' '#define TWSR EEDR' >avr/io.h
    link atmega328p hello.c -isystem . "$SOURCE/backends/avr/avr_i2c.c"
    rm -r avr
    simulate --panel ssd1306 --inject unplug --screenshot-at mark248:written.pbm
    fails_with missed-moment simulate --panel ssd1306 --inject unplug \
        --screenshot-at mark0:written.pbm
}
check 'TWSR is written with the status of a unit at rest' twsr_is_idle

fast_timer() {
    compile atmega32u4 16000000 "$here/pwm_atmega32u4.c" -o test.elf
    says_good --panel none
}
check 'PWM on timer 4 of an ATmega32U4' fast_timer
finish
