#!/usr/bin/env bash
# glcdsim as a command: wrong options and files get one line, and no output is touched.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"

# refuses PATTERN OPTION...
refuses() {
    exits 2 "$1" probe '' "${@:2}"
}

bus=data=A,rs=C0,e=C2
check 'an unknown MCU' refuses "unknown MCU 'z80'" --mcu z80
check 'an unknown board' refuses "unknown board 'x'.*atmega128-ks0108" --board x
check 'an unknown panel' refuses 'st9999.*ks0108.*sh1106-128x32, .*none$' --panel st9999
check 'a panel with no controller' refuses 'no controller' --panel 128x64
check 'an unknown option' refuses "unknown option '--fast'" --fast
check 'a bad clock' refuses "--hz takes a clock .*, not '16x'" --hz 16x
check 'a pin used twice' refuses 'pin A3 is used twice: for d3 and for rw' "$LCD" --pins $bus,rw=A3
check 'a line given twice' refuses 'rs is given twice' "$LCD" --pins $bus,rs=C3
check 'missing pins' refuses 'needs a pin for cs1, cs2' --panel ks0108 --pins $bus
check 'half of a low nibble' refuses 'needs a pin for d1, d2, d3' "$LCD" "$NIBBLES,d0=A0"
check "a serial ST7920 by its pins' other names" refuses 'called cs, sid and sclk' --panel st7920 \
    --pins rs=C0,rw=C1,e=C2
check 'a line that the panel lacks' refuses 'no use for cs1' "$LCD" --pins $bus,cs1=B0
check 'an unknown line' refuses "'psb' is not one of" "$LCD" --pins psb=B0
check 'no such pin' refuses "'C8' is not a pin" "$LCD" --pins rs=C8
check 'no such port' refuses 'atmega128 has no port K' "$LCD" --pins data=K
check 'pins and no panel' refuses 'needs --panel' --pins $bus
check 'a picture and no panel' refuses 'needs a panel' --screenshot x.png
check 'a button on the bus' refuses 'pin D1 is used twice: for sda and for up' "$LCD" --buttons up=D1
check 'a button with no pin' refuses 'down has no pin' --buttons up=D2 --keys down
check 'a knob with no pins' refuses 'the knob has no pins' --keys cw
check 'half a knob' refuses 'needs both pins' --knob a=C0
check 'an unknown key' refuses 'jump.*select' --keys jump
check 'a memory bus inside RAM' refuses 'from 0x1100' "$LCD" --xmem 0x100
check 'an unknown fault' refuses "'fire' is not one of unplug" "$LCD" --inject fire
check 'a fault of another bus' refuses 'nack needs a panel on I2C' "$KS0108" --inject nack
check 'a fault with no moment' refuses 'takes one moment' "$KS0108" --inject power-dip
check 'a span backwards' refuses 'ends before it starts' "$KS0108" --inject unplug@9-3
check 'a bridge of one line' refuses 'two lines' "$KS0108" --inject bridge=d2:d2
check 'a bad voltage' refuses "'0=9000' is not" --adc 0=9000
check 'a moment and no file' refuses 'not WHEN:FILE' "$KS0108" --screenshot-at 5:
check 'a bad moment' refuses "'key1' is not" "$KS0108" --screenshot-at key1:x.png

# rejects PATTERN FILE OPTION...
rejects() {
    echo precious >kept.png
    exits 1 "^glcdsim: .*$2.*$1" "$GLCDSIM" "$2" "$LCD" --screenshot kept.png "${@:3}" </dev/null
    equal precious "$(cat kept.png)"
}

hex=${PROBE%.elf}.hex
cp "$PROBE" probe.elf
cp "$hex" probe.hex
cp "$BASH" host.elf
: >empty.elf
echo 'int main;' >main.c
head -c 300 "$PROBE" >cut.elf
head -n 9 "$hex" >cut.hex
sed '3s/^:10/:11/' "$hex" >wrong.hex
check 'a missing file' rejects 'No such file' missing.elf
check 'an empty file' rejects 'empty' empty.elf
check 'source code' rejects 'neither ELF nor Intel HEX' main.c
check 'a program for the host' rejects 'another processor' host.elf
check 'an ELF file cut short' rejects 'cut short' cut.elf
check 'a HEX file cut short' rejects 'cut short' cut.hex
check 'a damaged HEX file' rejects 'line 3' wrong.hex
check 'HEX names no MCU' rejects 'give --mcu' probe.hex
check 'firmware for another MCU' rejects 'built for the atmega128' probe.elf --mcu atmega328p
check 'firmware too large' rejects 'bytes of flash' probe.hex --mcu attiny13

check 'an output that cannot be written' exits 1 'nowhere/x.vcd' probe k "$KS0108" --vcd nowhere/x.vcd

firmware_is_kept() {
    exits 1 probe.elf "$GLCDSIM" probe.elf --vcd probe.elf
    cmp "$PROBE" probe.elf
}
check 'the firmware is never overwritten' firmware_is_kept

# One instruction, which jumps to itself.
printf ':02000000FFCF30\r\n:00000001FF\r\n' >spin.hex
serial_pins() {
    local mcu
    for mcu in "$@"; do
        "$GLCDSIM" spin.hex --mcu "$mcu" "$OLED" --must-end --inject unplug
    done
}
check 'each family has its TWI pins' serial_pins atmega8 atmega328p atmega16 atmega1284p atmega2560 \
    atmega32u4

finish
