#!/usr/bin/env bash
# What the programs have in common: help, messages, exit codes, and care with their outputs.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
PATH=$(dirname "$BMP2GLCD"):$(dirname "$FONT2GLCD"):$(dirname "$GLCDSIM"):$(dirname "$PO2GLCD"):$(dirname "$GLCD_DEMO"):$PATH

echo 'P1 2 1 1 0' >dot.pbm
printf ':02000000FFCF30\n:00000001FF\n' >spin.hex # one instruction, which jumps to itself
simulate=(glcdsim spin.hex --mcu atmega328p --panel ssd1306 --inject unplug)

answers() {
    "$1" --version | grep -Ex "$1 \(glcdkit\) [0-9.]+"
    "$1" -V | cmp - <("$1" --version)
    "$1" --help | grep "^Usage: $1 "
    "$1" --help | grep '^Exit status: '
    "$1" -h | cmp - <("$1" --help)
    "$1" --help | silent awk 'length > 80'
}

to_a_full_disk() {
    "$@" >/dev/full
}

# refuses PROGRAM AMBIGUOUS OPTION_WITH_A_VALUE FLAG
refuses() {
    exits 2 "^$1: unknown option '--frob'; see $1 --help$" "$1" --frob
    exits 2 "^$1: unknown option '-é'" "$1" -é
    exits 2 "^$1: ambiguous option '$2'" "$1" "$2"
    exits 2 "^$1: $3 takes a file name$" "$1" "$3"
    exits 2 "^$1: $3 takes a file name, not ''$" "$1" "$3" ''
    exits 2 "^$1: $4 takes no value$" "$1" "$4=yes"
    exits 1 "^$1: cannot write standard output: No space" to_a_full_disk "$1" --version
    exits 1 "^$1: cannot write standard output: No space" to_a_full_disk "$1" --help
}

options_in() {
    sed 's/\\-/-/g' "$@" | grep -oP -- '(?<![-\w])--\K[a-z][-a-z0-9]*' | sort -u
}

# documented PROGRAM TABLE GUIDE [MAN_PAGE]: each names every option, and the help no other.
documented() {
    { printf '%s\n' help version && grep -oP '^    \{"\K[-a-z0-9]+(?=",( GLCD_HOST_|$))' "$SOURCE/$2"; } |
        sort >taken
    "$1" --help | options_in | diff taken -
    for page in "${@:3}"; do
        options_in "$SOURCE/$page" | silent comm -23 taken -
    done
}

for program in bmp2glcd font2glcd po2glcd glcdsim glcd-demo; do
    check "$program: --help and --version" answers $program
done
check 'bmp2glcd: a wrong command line' refuses bmp2glcd --f --output --trim
check 'font2glcd: a wrong command line' refuses font2glcd --f --output --trim
check 'glcdsim: a wrong command line' refuses glcdsim --s --record --window
check 'glcd-demo: a wrong command line' refuses glcd-demo --s --record --window
check 'bmp2glcd: the manuals agree' documented bmp2glcd tools/bmp2glcd/options.c docs/bmp2glcd.md \
    tools/bmp2glcd/bmp2glcd.1
check 'font2glcd: the manuals agree' documented font2glcd tools/font2glcd/options.c docs/fonts.md \
    tools/font2glcd/font2glcd.1
check 'po2glcd: the manuals agree' documented po2glcd tools/po2glcd/main.c docs/languages.md \
    tools/po2glcd/po2glcd.1
check 'glcdsim: the manuals agree' documented glcdsim tools/glcdsim/options.c docs/glcdsim.md \
    tools/glcdsim/glcdsim.1
check 'glcd-demo: the manuals agree' documented glcd-demo tools/desktop/command.c docs/desktop.md

# twice COMMAND...: it names new.pbm for two outputs.
twice() {
    rm -f new.pbm
    exits 1 'is named for two outputs' "$@"
    [ ! -e new.pbm ]
    echo old >new.pbm
    exits 1 'is named for two outputs' "$@"
    equal old "$(<new.pbm)"
}
ln -s new.pbm link.gif
ln -s new.pbm link.h
check 'bmp2glcd: one file for two outputs' twice bmp2glcd dot.pbm -o new.pbm --preview-png ./new.pbm
check 'font2glcd: one file for two outputs' twice font2glcd glcd_font_tiny -o link.h --preview-png new.pbm
check 'glcdsim: one file for two outputs' twice "${simulate[@]}" --screenshot new.pbm --vcd "$PWD/new.pbm"
check 'glcd-demo: one file for two outputs' twice glcd-demo --screenshot new.pbm --record link.gif
check 'a header and a PNG on standard output' exits 1 'two outputs' bmp2glcd dot.pbm --preview-png -

shared_streams() {
    bmp2glcd dot.pbm -o /dev/null --preview-png /dev/null
    equal 2 "$("${simulate[@]}" --screenshot-at 1:- --screenshot - | grep -ac 'P4$')"
}
check 'but /dev/null takes any number, and standard output several PBMs' shared_streams

# spares FILE COMMAND...: which is given the file as an output.
spares() {
    echo precious >"$1"
    exits 1 "$1: the output is not that kind of file" "${@:2}" "$1"
    equal precious "$(<"$1")"
}
names_of_inputs() {
    spares logo.svg bmp2glcd dot.pbm -o
    spares logo.bmp bmp2glcd dot.pbm --preview-png
    spares sans.woff font2glcd glcd_font_tiny -o
    spares sans.ttf font2glcd glcd_font_tiny --preview-png
    spares other.hex "${simulate[@]}" --vcd
}
check 'an output is not named like an image, a font or firmware' names_of_inputs

with_small_files() (
    ulimit -f 1
    "$@"
)
file_size_limit() {
    echo old >big.h
    exits 1 'cannot write big.h: File too large' with_small_files bmp2glcd dot.pbm --pad 128x64 -o big.h
    equal old "$(<big.h)"
    silent find . -name '.glcd-*'
}
check 'a limit on file size is an error, and the old file stays' file_size_limit

without_output() {
    "$@" >&-
}
closed_output() {
    exits 1 'cannot write standard output' without_output "${simulate[@]}" --state --vcd closed.vcd
    "${simulate[@]}" --state --vcd open.vcd
    cmp open.vcd closed.vcd
}
check 'what is printed on a closed standard output does not end up in a file' closed_output

either_case() {
    glcd-demo --panel HD44780-16X2 --rom A02 --backlight Blue --keys Down --screenshot upper.png
    glcd-demo --panel hd44780-16x2 --rom a02 --backlight blue --keys down --screenshot lower.png
    cmp upper.png lower.png
    glcdsim spin.hex --board ATmega328P-SSD1306 --panel None
    bmp2glcd dot.pbm -f PBM -d Atkinson -q | cmp - <(bmp2glcd dot.pbm -f pbm -d atkinson -q)
    font2glcd glcd_font_tiny -f ART | grep '^glcdkit-font'
}
check 'names from a list may be in either case' either_case

check 'options may follow the input, whatever the environment' \
    env POSIXLY_CORRECT=1 bmp2glcd dot.pbm -o dot.h

finish
