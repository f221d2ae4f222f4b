#!/usr/bin/env bash
# What firmware does wrong is put in words, and what is injected takes effect.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"
write_pattern

# finds PATTERN LETTERS OPTION...
finds() {
    exits 3 "^glcdsim: fault: $1" probe "${@:2}"
}

check 'a short pulse, once with its count, time and function' \
    finds 'E high for 125 ns, needs 450; 3 times, first at 2[0-9.]+ ms in hasty_pulse \(0x' \
    kEEE "$KS0108"
check 'an early read counts the synchroniser' finds 'data read 9[34] ns after E rose, needs 320; once' \
    kR "$KS0108"
check 'a slow panel' finds 'access dropped while busy: 1[0-9.]+ us after the one before, needs 28' \
    k "$KS0108" --busy-us 28
check 'too fast a clock on I2C' finds 'I2C clock of 400 kHz, takes 100' P "$LCD"
check 'too fast a clock on SPI' fails_with 'SPI clock of 8000 kHz, takes 4000' \
    probe s --panel sh1106 "$SPI"
check 'a collision on SPI' finds 'a byte on SPI was lost' sc "$OLED" "$SPI"
check 'CS raised in mid-byte' finds 'a byte on SPI was lost: CS rose' sC "$OLED" "$SPI"
check 'too fast a memory bus' fails_with 'E high for 17[23] ns' probe x "$LCD" --xmem 0x8000
check 'a memory bus that is off' fails_with 'SRE has not been set' probe X "$LCD" --xmem 0x8000
check 'a panel that was never set up' finds 'the panel was never set up' w "$LCD"
check 'or held in reset' finds 'the panel is held in reset' w "$KS0108"
check 'a wrong address' finds '.*called address 0x3C, and it is at 0x3D' o "$OLED" --address 0x3D

check 'a wild write' finds 'the MCU crashed: it wrote to address 0x4000.* in wild_write' W
check 'a jump to 0' finds 'the MCU crashed and started again: it jumped to address 0' J
check 'a jump into empty flash' finds 'the MCU crashed: it ran past the end of its code' F
check 'an interrupt with no handler' finds 'the MCU crashed.*interrupt 16 has no handler' I
check 'a stack that overflows' finds 'the stack ran into static data.* in huge_frame' H
check 'firmware that must end' finds 'the firmware had not ended' b --must-end --ms 5
check 'marks that never end' finds 'mark 255 had not come' m --marks
check 'a moment that never comes' finds "the run ended before the moment of 'unplug@mark3'" \
    k "$KS0108" --inject unplug@mark3

check '--no-fail reports and passes' exits 0 'excused fault: E high' probe kE "$KS0108" --no-fail
check 'a span excuses what is in it' exits 0 'excused' probe kmE "$KS0108" --no-fail=mark7+5
check 'and nothing after it' finds 'E high' kmE "$KS0108" --no-fail=0-mark7

check 'with no panel the lines keep their levels' prints '86 45' kr "$KS0108" --inject unplug
check 'a panel that is plugged in again' draws kmk "$KS0108" --inject unplug@5-mark7
check 'a dead chip' exits 0 'warning: chip 2 of the panel is dead' probe k "$KS0108" --inject dead=2
check 'a stuck line' prints '01 4D' kr "$KS0108" --inject stuck-high=d0@pulse1058 --no-fail
check 'two faults at once' prints '01 45' kr "$KS0108" --inject stuck-high=d0@pulse1058 \
    --inject stuck-low=d3@pulse1061
check 'a bridge' prints '00 40' kr "$KS0108" --inject bridge=d1:d2@pulse1061 \
    --inject stuck-low=d3@pulse1061
check 'a power dip' spoils km "$KS0108" --inject power-dip@mark7
check 'a stray pulse puts nibbles out of step' has_line 'text 0 \|up[^p].*' 4 "$LCD" "$NIBBLES" \
    --inject stray-e@pulse14 --no-fail
check 'a NACK in mid-transfer, then none' prints '08 18 30 10 48 58 FF 08 18 28 10 40 58 51' tt \
    "$LCD" --inject nack@pulse1-pulse4
check 'SDA held low stalls TWI, until it is let go' prints 'F8 08 18 28 10 40 58 51' tmt "$LCD" \
    --inject sda-low@0-mark7
check 'clocks free SDA' prints '05 08 18 28 10 40 58 51' ft "$LCD" --inject sda-low=5
check 'or never do' prints 0C f "$LCD" --inject sda-low
check 'a reset leaves the panel as it was' draws kbw "$KS0108" --inject reset@30 --must-end
check 'a reset in a transfer' draws oo "$OLED" --inject reset@pulse1
check 'a reset after the end' prints ab "'a.w'b" --inject reset@50
check 'the watchdog resets the chip' has_line 'ms [12][0-9]\..*' Dw --must-end

finish
