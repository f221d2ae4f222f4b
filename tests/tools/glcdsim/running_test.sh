#!/usr/bin/env bash
# Input, output and measurement during a run.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"
write_pattern

check 'the UART, both ways' prints 'hé' $'\'h\'\xc3\'\xa9'

hex_file() {
    "$GLCDSIM" "${PROBE%.elf}.hex" "$KS0108" --screenshot seen.pbm <<<k.
    cmp pattern.pbm seen.pbm
}
check 'Intel HEX' hex_file

check '--ms stops the run' has_line 'ms 12.500' b --ms 12.5
check 'each button has its pin' prints '04 00 08 00 10 00 20 00 40 00 80 00' b \
    --keys up,down,left,right,select,back --ms 1500 --hz 1M
check 'other pins' prints '80 00' b --keys up --buttons up=D7 --hz 1M
check 'the knob makes quadrature, and select presses its click' prints '04 0C 08 00 08 0C 04 00 50 00' b \
    --knob a=D2,b=D3,click=D4 --keys cw,ccw:8,select --ms 750
check "a board's knob" prints '10 30 20 00' B "$KS0108" --keys cw --no-fail
check 'gives way to a button' prints '10 00' B "$KS0108" --buttons up=E4 --keys up --hz 1M --no-fail
check 'a press wakes the chip' prints '!' z --keys up

script_ends_run() {
    "$GLCDSIM" "$PROBE" --hz 1M --keys up:250,wait:50 --state <<<b | tee state
    grep -qx 'ms 800.00.' state
}
check 'the end of the script ends the run' script_ends_run

# ends_at MS LETTERS: with one press, whose moment comes as the run ends.
ends_at() {
    "$GLCDSIM" "$PROBE" "$OLED" --keys up --screenshot-at key1:last.pbm --state <<<"$2" | tee state
    grep -qx '04 00 ' state
    grep -qx "ms $1.00." state
    cmp pattern.pbm last.pbm
}
check 'the script starts at 300 ms on an OLED that is lit by then' ends_at 600 ob
check 'and at 600 ms on one that is not' ends_at 900 "$(printf 'w%.0s' {1..31})ob"

check 'a voltage, then another' prints '33 CC' awwa --adc 3=1005 --adc 3=4005@15
check 'a square wave' prints 'FF 00' awwa --adc 3=square:25
check 'a sine at its crest' prints 'FF' wa --adc 3=sine:22
check 'another input' prints 00 a --adc 2=5000

timed_screenshots() {
    probe zk "$KS0108" --keys up,up --ms 900 --screenshot-at 200:early.pbm --screenshot-at key1:late.pbm
    cmp pattern.pbm late.pbm
    ! cmp pattern.pbm early.pbm
}
check 'screenshots on the way' timed_screenshots

pictures() {
    probe k "$KS0108" --screenshot seen.png --record seen.gif --scale 1 --backlight blue
    equal PNG "$(head -c 4 seen.png | tail -c 3)"
    equal GIF "$(head -c 3 seen.gif)"
}
check 'PNG and GIF' pictures

# Three calls of 4 cycles, each to a function of 100, and the mark's own write.
marks() {
    probe kmmM "$KS0108" --mark-pictures scenes | tee output
    grep -qx 'scene 7 626' output
    cmp pattern.pbm scenes/7.pbm
    cmp pattern.pbm scenes/9.pbm
}
check 'marks add up, and take pictures' marks

profile() {
    probe mm --profile | tee output
    grep -Eqx ' +600 +[0-9.]+% +6  hundred_cycles' output
    grep -Eqx 'stack 6[0-4][0-9] bytes, deepest in large_frame .*' output
    equal "static $(avr-size "$PROBE" | awk 'NR == 2 { print $2 + $3 }') bytes" "$(grep ^static output)"
}
check 'the profile has exact cycles, calls, stack and static data' profile

scene_profile() {
    probe mM --profile --marks | tee output
    sed -n '/^profile of scene 7/,/stack/p' output >seven
    grep -Eqx ' +313 +\(all\)' seven
    grep -Eq 'stack [0-9]{1,2} bytes' seven
}
check 'each scene has its own profile and stack' scene_profile

cpp_names() {
    avr-objcopy --redefine-sym "$(avr-nm "$PROBE" | grep -o 'hundred_cycles.*')=$1" "$PROBE" renamed.elf
    "$GLCDSIM" renamed.elf --profile <<<m. | tee output
    grep -qF -- "3  $2" output
}
check 'the name of a C++ method' cpp_names _ZNK5Print5writeEPKhj Print::write
check 'of a destructor' cpp_names _ZN3lcd4MenuD2Ev lcd::Menu::~Menu
check 'of an operator' cpp_names _ZN7Serial_cvbEv 'Serial_::operator bool'
check 'one that is cut short stays' cpp_names _ZN5Print9wri _ZN5Print9wri

# Only a lower bound, so a busy machine cannot fail it.
real_speed() {
    local start=${EPOCHREALTIME/[.,]/}
    probe z --realtime --ms 400
    [ $((${EPOCHREALTIME/[.,]/} - start)) -ge 360000 ]
}
check '--realtime is no faster than the chip' real_speed
check 'and ends with the firmware' "$GLCDSIM" "$PROBE" --realtime <<<.

finish
