#!/usr/bin/env bash
# Real keys reach the firmware's pins through the window, on an X server of the test's own.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"
# shellcheck source=tests/support/xvfb.sh
source "$GLCD_SOURCE/tests/support/xvfb.sh"

no_display() {
    unset DISPLAY WAYLAND_DISPLAY
    SDL_VIDEODRIVER=dummy exits 1 'there is no display' probe k "$KS0108" --window
}
check 'no display is an error' no_display

start_x_server 640x400x24

keys_are_buttons() {
    "$GLCDSIM" "$PROBE" "$KS0108" --window --no-fail --knob a=D2,b=D4 --screenshot last.pbm <<<kEb >output &
    program=$!
    trap 'kill "$program" 2>/dev/null || true' EXIT
    eventually find_window 'glcdsim.*E high for 125 ns'
    xdotool windowfocus --sync "$window" key Down Return
    eventually grep -q '08 00 40 00' output
    xdotool mousemove --window "$window" 20 20 click 5
    eventually grep -q '40 00 04 14 10 00' output
    xdotool key q
    wait "$program"
    write_pattern
    cmp pattern.pbm last.pbm
}
check 'keys are buttons, the wheel is the knob, the title names a fault, and Q ends the run' keys_are_buttons

finish
