#!/usr/bin/env bash
# Each bus carries what firmware sends, both ways, and the trace shows it.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"
write_pattern

check 'a KS0108' draws k "$KS0108"
check 'its status and RAM read back' prints '00 4C' kr "$KS0108"
check 'data lines in another order' prints '00 4C' kr --panel ks0108 \
    --pins d0=PA0,d1=a1,d2=A2,d3=A3,d4=A4,d5=A5,d6=A6,d7=A7,rs=C0,rw=C1,e=C2,cs1=B1,cs2=B0
check 'swapped halves and swapped selects cancel' draws k --panel ks0108 --swapped \
    --pins data=A,rs=C0,e=C2,cs1=B1,cs2=B0
check 'selects of the other polarity swap the halves' spoils k "$KS0108" --selects low
check 'an HD44780 in nibbles' has_line 'text 0 \|upper +\|' 4 "$LCD" "$NIBBLES"
check 'an HD44780 in bytes' has_line 'text 0 \|upper +\|' 8 "$LCD" --pins data=A,rs=C0,e=C2
check 'the lower half of a 40x4' has_line 'text 2 \|lower +\|' 828 --panel hd44780-40x4 \
    --pins data=A,rs=C0,e=C2,e2=C3

memory_bus() {
    has_line 'text 0 \|memory +\|' x "$LCD" --xmem 0x8000 --hz 4M
    equal '06 5A ' "$(head -n 1 state)"
}
check 'the memory bus writes, reads, and has RAM below the panel' memory_bus

check 'a backpack' has_line 'text 0 \|backpack +\|' p "$LCD"
check "TWI gives the chip's status codes" prints '08 18 28 10 40 58 51' t "$LCD" --no-fail
check 'TWI where nothing answers' prints '08 20 30 10 48 58 FF' t
check 'TWI by interrupt' prints 18 i "$OLED" --no-fail
check 'an OLED on TWI' draws o "$OLED"
check 'an OLED on I2C in software' draws O "$OLED" --pins sda=E4,scl=E5
check 'I2C in software reads too' prints '00 51' T "$LCD" --pins sda=E4,scl=E5 --no-fail
check 'an OLED on SPI' draws s "$OLED" "$SPI"
check 'an OLED on SPI in software' draws S "$OLED" "$SPI,mosi=E4,sck=E5"
check 'an OLED is dark without its charge pump' spoils sv "$OLED" "$SPI"
check 'but not with a supply of its own' draws sv "$OLED" "$SPI" --external-vcc

# 2,075 bytes of 9 periods at 400 kHz are 46.7 ms, after the 1 ms that the letter takes to arrive.
check 'TWI keeps its bit rate' has_line 'ms 5[0-6]\..*' o "$OLED"

check 'a backlight that is not driven is dark' has_line 'brightness 0' 4 "$LCD" "$NIBBLES,backlight=B7"
check 'fast PWM' has_line 'brightness 64' 4l "$LCD" "$NIBBLES,backlight=B7"
check 'phase-correct PWM, low is on' has_line 'brightness 191' 4j "$LCD" "$NIBBLES,backlight-low=B7"
check 'PWM in software' has_line 'brightness 51' 4L "$LCD" "$NIBBLES,backlight=B7" --ms 60
check 'writing PINB toggles nothing on an ATmega128' prints 00 g

# sample CLOCK EDGE WIRE...: the wires' levels in trace.vcd, each time the clock goes to EDGE.
sample() {
    awk -v clock="$1" -v edge="$2" -v wires="${*:3}" '
        $1 == "$var" { name[$4] = $5 }
        /^#/ { time = substr($0, 2) + 0; if (time < last) exit 1; last = time }
        /^[01].$/ {
            wire = name[substr($0, 2)]; level[wire] = substr($0, 1, 1)
            if (wire != clock || level[wire] != edge || time == 0) next
            for (i = 1; i <= split(wires, list); i++) printf "%s", level[list[i]]
        }' trace.vcd
}

parallel_trace() {
    probe kr "$KS0108" --vcd trace.vcd
    sample e 0 rs rw d7 d6 d5 d4 d3 d2 d1 d0 >bits
    equal 0000111111 "$(head -c 10 bits)"
    equal 1101001100 "$(tail -c 10 bits)"
}
check 'the trace has the first command and the last byte read' parallel_trace

# serial_trace CLOCK DATA BITS LETTERS OPTION...
serial_trace() {
    probe "${@:4}" --vcd trace.vcd
    sample "$1" 1 "$2" >bits
    equal "$3" "$(head -c ${#3} bits)"
}
check 'the trace of TWI' serial_trace scl sda 011110000100000000 o "$OLED"
check 'the trace of I2C in software' serial_trace scl sda 011110000100000000 O "$OLED" \
    --pins sda=E4,scl=E5
check 'the trace of SPI' serial_trace sck mosi 1000110100010100 s "$OLED" "$SPI"

finish
