#!/usr/bin/env bash
# Sends real key events to the real window, on an X server of the test's own, and reads its screen.
# shellcheck source=tests/support/tap.sh
source "$GLCD_SOURCE/tests/support/tap.sh"
# shellcheck source=tests/support/xvfb.sh
source "$GLCD_SOURCE/tests/support/xvfb.sh"
sampler=$BUILD/tests/tools/desktop/desktop-sampler

# Just as large as a KS0108's window at scale 4.
width=576 height=320
start_x_server "${width}x${height}x24" -fbdir . -nocursor

# open SCREEN OPTION...
open() {
    "$sampler" "$@" >output &
    program=$!
    trap 'kill -KILL "$program" 2>/dev/null || true' EXIT
    eventually find_window "^$1 on "
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window"
}

close() {
    xdotool key q
    wait "$program"
}

screen_is() {
    "$BUILD/tests/tools/desktop/xvfb-picture" Xvfb_screen0 "${width}x$height" seen.png &&
        cmp -s seen.png "$1"
}

menu_moves() {
    "$sampler" menu --screenshot first.png
    "$sampler" menu --keys down --screenshot second.png
    "$sampler" menu --keys down,down,select --screenshot toggled.png
    equal 3 "$(cksum first.png second.png toggled.png | cut -d' ' -f1 | sort -u | wc -l)"

    open menu --scale 4 --window --screenshot last.png
    eventually screen_is first.png
    xdotool key Down
    eventually screen_is second.png
    xdotool key Down Return
    eventually screen_is toggled.png
    close
    cmp last.png toggled.png
}
check "real keys move the menu, and the window equals the screenshot" menu_moves

every_key() {
    open events --scale 1
    # Each once: SDL takes the same key again within 2 ms for the repeat of a held one.
    xdotool key --delay 0 Up Down Left Right Return space KP_Enter BackSpace Escape a
    eventually grep -q back output
    xdotool keydown Left
    eventually grep -q 'left 2$' output
    xdotool keyup Left
    close
    equal "up down left right select select select back back left" \
        "$(awk '$2 != "-" && $3 == 0 { print $2 }' output | xargs)"
}
check "no quick press is lost, and a held key repeats" every_key

wheel() {
    open events --scale 1
    xdotool mousemove --window "$window" 20 20 click 5 click 5 click 4
    eventually grep -q left output
    close
    equal "right right left" "$(awk '$2 != "-" { print $2 }' output | xargs)"
}
check "the mouse wheel is the knob" wheel

resizes() {
    "$sampler" card --screenshot large.png
    open card --scale 2
    xdotool windowsize "$window" "$width" "$height"
    eventually screen_is large.png
    kill -TERM "$program"
    wait "$program"
}
check "the glass grows with the window, and a signal closes it cleanly" resizes

gets_unstuck() {
    local status=0
    open stuck --scale 1
    xdotool key Up
    eventually grep -q up output
    eventually is_killed
    wait "$program" || status=$?
    equal 143 "$status"
}
is_killed() {
    ! kill -TERM "$program" 2>/dev/null
}
check "a second signal ends a program that is stuck" gets_unstuck

tells_of_shortage() {
    open glyphs --panel hd44780-16x2 --scale 2
    xdotool key Up
    eventually find_window '^glyphs on hd44780-16x2 - 1 cell approximated$'
    xdotool key Down
    eventually find_window '^glyphs on hd44780-16x2$'
    close
}
check "the title counts the cells that CGRAM has no room for" tells_of_shortage

finish
