#!/usr/bin/env bash
# The commands in the pages on glcdsim and the desktop work as they stand.
# shellcheck source=tests/tools/glcdsim/common.sh
source "$GLCD_SOURCE/tests/tools/glcdsim/common.sh"

# blocks LANGUAGE PAGE
blocks() {
    awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' "$SOURCE/docs/$2"
}

# A window would wait for its user, so a picture takes its place.
runs_commands() {
    blocks sh "$1" |
        sed -E 's/--window/--ms 300/; /^\.\/slide/ { /--screenshot|--record|--check|--atlas/! s/$/ --screenshot window.png/ }' \
            >commands
    PATH=${GLCDSIM%/*}:$PATH PKG_CONFIG_PATH=$BUILD/meson-uninstalled \
        bash -exo pipefail commands </dev/null 2>&1 | tee log
    lacks fault: log
}

simulator() {
    ln -s "$BUILD" build
    ln -s "$FIRMWARE/demo-atmega128-hd44780.elf" app.elf
    avr-gcc -mmcu=atmega328p -Os -DF_CPU=16000000UL -o sketch.elf \
        "$SOURCE/tests/tools/glcdsim/habits/liquid_crystal.c"
    avr-objcopy -O ihex sketch.elf sketch.hex
    runs_commands glcdsim.md
    ls lcd.png third.png after.png
}
check 'glcdsim' simulator

desktop() {
    blocks c desktop.md | sed '/^int main/,/^}/ { /^}/q }' >slide.c
    runs_commands desktop.md
    ls window.png slide.png slide.gif
}
check 'the desktop' desktop

finish
