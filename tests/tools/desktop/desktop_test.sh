#!/usr/bin/env bash
# A user's program on <glcdkit/desktop.h>, with no display.
# shellcheck source=tests/support/tap.sh
source "$GLCD_SOURCE/tests/support/tap.sh"
sampler=$BUILD/tests/tools/desktop/desktop-sampler
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER

# Prints the glass as a PBM.
glass() {
    "$sampler" --screenshot - "$@"
}

# Prints the bytes of a glass in hex, a row of pixels to a line: rows BYTES_IN_A_ROW OPTION...
rows() {
    glass "${@:2}" | tail -n +3 | od -An -v -tx1 -w"$1"
}

differ() {
    ! cmp -s "$1" "$2"
}

# Prints what `update` is told, a line for each call.
events() {
    "$sampler" events "$@" --screenshot events.pbm
}

shows_as_drawn() {
    glass "$1" --panel "$3" >plain.pbm
    equal "$3" "$(sed -n '2s/ /x/p' plain.pbm)"
    [ "$(tail -n +3 plain.pbm | tr -d '\0' | wc -c)" -gt 20 ]
    glass "$1" --panel "$2" | cmp - plain.pbm
    glass "$1" --panel "$2" --pages 1 --rom a02 | cmp - plain.pbm
}
for panel in ks0108:128x64 ks0108-192x64:192x64 ssd1306:128x64 ssd1306-128x32:128x32 \
    sh1106:128x64 sh1106-128x32:128x32 256x256:256x256 83x13:83x13; do
    check "${panel%:*} shows every pixel" shows_as_drawn noise "${panel%:*}" "${panel#*:}"
done
for cells in 8x1:48x8 16x1:96x8 16x1-linear:96x8 16x2:96x16 16x4:96x32 20x4:120x32 20x3:120x24 \
    24x4:144x32 40x1:240x8 40x2:240x16 40x3:240x24 40x4:240x32; do
    check "hd44780-${cells%:*} shows every cell" \
        shows_as_drawn letters "hd44780-${cells%:*}" "${cells#*:}"
done

draws_in_bands() {
    equal 1 "$("$sampler" bands --screenshot a.pbm | wc -l)"
    equal 3 "$("$sampler" bands --pages 3 --screenshot a.pbm | wc -l)"
    equal 4 "$("$sampler" bands --pages 1 --panel hd44780-20x4 --screenshot a.pbm | wc -l)"
}
check "--pages sets the bands" draws_in_bands

keeps_time() {
    equal "0 - 0" "$(events)"
    equal "0 - 0 20 - 0 20 - 0 5 - 0" "$(events --ms 45 | xargs)"
    equal 1400 "$(events --keys 'up wait:1000, select' | awk '{ ms += $1 } END { print ms }')"
    equal "0 - 0 20 up 0" "$(events --keys up,down --ms 20 | xargs)"
}
check "the clock is virtual and exact" keeps_time

presses() {
    events --keys "$1" | awk '$2 != "-" { print $2 $3 }' | xargs
}
plays_keys() {
    equal "up0 down0 down0 left0 right0 select0 back0" \
        "$(presses 'up,down*2,left,right:1,select:2000,back')"
    equal "up0 up1 up2 up3" "$(presses up:600)"
}
check "a script presses and holds buttons" plays_keys

turns_knob() {
    equal "right0 right0 left0 select0" "$(presses 'cw*2,ccw,select')"
    equal "left0 left1 left2 left3" "$(presses 'ccw:8*4')"
}
check "a script turns the knob, and quick clicks count as repeats" turns_knob

repeats_exactly() {
    for name in a b; do
        "$sampler" menu --keys down,select --record $name.gif --screenshot $name.png --scale 2
    done
    cmp a.gif b.gif
    cmp a.png b.png
    equal 3 "$("$BMP2GLCD" a.gif --format pbm | grep -aoE 'P4$' | wc -l)"
}
check "a run repeats exactly, and a recording has a picture for each change" repeats_exactly

runs_in_steps() {
    "$BUILD/tests/tools/desktop/stepping-app" --pages 1 --ms 20 --screenshot steps.pbm >passes
    cat passes
    grep -Eq '^(w0d?)+(w1){4}w1d((w1)+d){4}((w[01])+d){3}(w[01])+$' passes
    # So the last row, which was drawn later, is longer than the first.
    tail -c 1024 steps.pbm | od -An -v -tx1 | sed -n '1p;$p' | cut -c 2-6 >ends
    equal 'f8 00' "$(head -n 1 ends)"
    grep -q '^ff' ends
}
check "an application's work falls between the steps of a frame" runs_in_steps

tells_of_shortage() {
    local warning='1 cell approximated at 20 ms: the frame needs more than the 8 glyphs of CGRAM'
    glass glyphs --panel hd44780-16x2 2>said | cmp - <(glass glyphs --panel 96x16)
    silent cat said
    glass glyphs --panel hd44780-16x2 --keys up 2>said >short.pbm
    equal "desktop-sampler: warning: $warning" "$(<said)"
    differ short.pbm <(glass glyphs --panel 96x16 --keys up)
}
check "a ninth glyph is approximated, with a warning" tells_of_shortage

rom_matters() {
    glass signs --panel hd44780-16x2 --rom a02 | cmp - <(glass signs --panel 96x16)
    glass signs --panel hd44780-16x2 2>&1 >/dev/null | grep '2 cells approximated'
}
check "ROM A02 and the ROM font spare CGRAM" rom_matters

cursor_blinks() {
    for ms in 0 400 800; do
        rows 6 cursor --panel hd44780-8x1 --ms $ms | sed -n '1p;8p' | cut -d' ' -f6,7
    done | xargs >seen
    equal "00 00 0f 80 0f 80 0f 80 00 00 0f 80" "$(<seen)"
}
check "the character API shows a cursor that blinks" cursor_blinks

scrolls() {
    rows 16 controls >still
    for panel in ks0108 ssd1306 sh1106; do
        rows 16 controls --panel $panel --keys up | cmp - <(tail -n +9 still && head -n 8 still)
    done
    for panel in ssd1306-128x32 hd44780-16x2 128x64; do
        glass controls --panel $panel --keys up 2>&1 >/dev/null | grep 'cannot scroll'
    done
    rows 16 controls --keys right | cmp - <(tac still)
}
check "the start line and the orientation reach the glass" scrolls

controls() {
    "$sampler" controls --panel "$1" --screenshot lit.png
    "$sampler" controls --panel "$1" --screenshot dark.png --keys down,select 2>said
    differ lit.png dark.png
    grep -x "$2" said
}
check "backlight and driver of a KS0108" controls ks0108 "1 0 0"
check "backlight and driver of an HD44780" controls hd44780-16x2 "0 1 0"
check "contrast and driver of an OLED" controls sh1106 "0 0 1"
check "backlight of a plain panel" controls 84x48 "0 0 0"

looks() {
    for colour in green blue white amber red none; do
        "$sampler" --backlight $colour --scale 1 --screenshot $colour.PNG
    done
    equal 6 "$(cksum ./*.PNG | cut -d' ' -f1 | sort -u | wc -l)"
    "$sampler" --scale 3 --screenshot large.png
    equal "432 240" "$(od -An -j16 -N8 -tu4 --endian=big large.png | xargs)"
}
check "--backlight and --scale" looks

answers() {
    equal $'card      Text and shapes\nnoise' "$("$sampler" --list | sed -n 1,2p)"
    "$sampler" --help | grep '^Usage: desktop-sampler '
    "$sampler" --version | grep -E 'glcdkit\) [0-9]+\.'
    glass | cmp - <(glass -- card)
}
check "--list, --help, --version and the first screen" answers

# refuses STATUS PATTERN OPTION...: in one line, and leaving the screenshot alone.
refuses() {
    echo old >kept.png
    exits "$1" "$2" "$sampler" --screenshot kept.png "${@:3}"
    equal old "$(<kept.png)"
}
check "an unknown screen" refuses 2 "screen 'mneu'; the screens are card, noise, .*, cursor" mneu
check "a name with a line break" refuses 2 "unknown screen" $'a\nb'
check "two screens" refuses 2 "'noise' is one too many" card noise
check "an unknown panel" refuses 2 "panel 'st9999'; the panels are ks0108, " --panel st9999
check "an unknown key" refuses 2 "key 'enter'; the keys are up, down, " --keys up,enter
check "an unknown backlight" refuses 2 "'pink'; the backlights are green, " --backlight pink
check "an unknown ROM" refuses 2 "--rom takes a00, a02 or cyrillic, not 'a01'" --rom a01
check "an unknown option" refuses 2 "option '--frob'" card --frob
check "a missing value" refuses 2 "--panel takes a value" --panel
check "a bad scale" refuses 2 "--scale takes a number from 1 to 16, not '17'" --scale 17
check "a bad time" refuses 2 "--ms takes a number .* not '1s'" --ms 1s
check "no pages" refuses 2 "--pages takes a number from 1 to 32" --pages 0
check "an unknown picture format" refuses 1 "a.jpg: .* .png or .pbm" --screenshot a.jpg
check "an unknown recording format" refuses 1 "a.mp4: .* .gif" --record a.mp4
check "a missing folder" refuses 1 "nowhere/a.gif: No such file" --record nowhere/a.gif

without_display() {
    fails_with "no display for a window; --screenshot" "$sampler"
    "$sampler" --window --screenshot instead.png 2>&1 | grep "the picture goes to instead.png"
    [ -s instead.png ]
    SDL_VIDEODRIVER=dummy fails_with "no display" "$sampler"
}
check "without a display it says so, and never waits" without_display

finish
