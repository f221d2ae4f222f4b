#!/usr/bin/env bash
# The generated C is fresh, compiles everywhere, and has the size that is reported.
# shellcheck source=tests/tools/font2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/font2glcd/common.sh"

flags=(-Wall -Wextra -Wconversion -Werror -I. -I"$SOURCE/core" -I"$SOURCE/fonts")

fresh() {
    mkdir generated
    "$SOURCE/fonts/renew" "$BUILD" generated
    diff -r "$SOURCE/fonts/generated" generated || { echo "run fonts/renew" && false; }
}
check "fonts/generated is fresh" fresh

cp437_is_fresh() {
    "$FONT2GLCD" -n glcd_private_cp437 -b glcd_font_5x7 -r U+E000-U+E01F,U+E07F-U+E0FF "$SOURCE/fonts/cp437.txt" -o cp437.h
    diff <(sed 1,4d "$SOURCE/backends/arduino/glcdkit/private/arduino_cp437.h") <(sed 1,4d cp437.h)
}
check "so is the Arduino library's code page 437" cp437_is_fresh

listed() {
    "$FONT2GLCD" --list >list
    diff <(sed -n 's/^extern const glcd_font \([^ ]*\).*/\1/p' "$SOURCE/fonts/glcdkit/fonts.h") \
        <(cut -d: -f1 list)
    # shellcheck disable=SC2016 # The backquotes are Markdown's.
    diff <(sed -E 's/: ([0-9]+) characters, ([0-9]+) high, ([0-9]+) bytes.*/ \1 \2 \3/' list) \
        <(sed -En 's/^\| `(glcd_font_[^`]*)` \| \+?([0-9]+) \| ([0-9]+) \| \+?([0-9,]+) .*/\1 \2 \3 \4/p' \
            "$SOURCE/docs/fonts.md" | tr -d ,)
}
check "fonts.h, --list and the guide's table agree" listed

"$FONT2GLCD" -q sample.txt -o sample.h
"$FONT2GLCD" -q glcd_font_5x7_all -c 'aЖ€' -n fixed -o fixed.h
"$FONT2GLCD" -q -b glcd_font_sans_latin sample.txt -n extended -o extended.h
"$FONT2GLCD" -q glcd_font_digits --compress -n compressed -o compressed.h
cp "$BUILD"/tests/unit/fonts/ragged_{plain,unindexed}.h .

compiles() {
    printf '#include "%s.h"\n' sample fixed extended compressed ragged_{plain,unindexed} sample |
        "$@" "${flags[@]}" -c - -o /dev/null
}
check "headers compile as C" compiles cc -std=c11 -pedantic -x c

no_gain() {
    "$FONT2GLCD" glcd_font_digits_large --compress 2>&1 >/dev/null | grep 'warning: .* saves 603 bytes, and the decoder'
}
check "a font that --compress makes too little smaller gets a warning" no_gain

stays_plain() {
    diff <("$FONT2GLCD" -q "$1" | sed 1,4d) <("$FONT2GLCD" "$1" --compress 2>message | sed 1,4d)
    grep 'warning: compressed, .* so it is stored plain' message
    "$FONT2GLCD" -q "$1" --compress=always | grep -c GLCD_COMPRESSED_FONT_V1
}
check "a font that --compress would make larger stays plain" stays_plain glcd_font_5x7
check "... and keeps its base" stays_plain "$SOURCE/fonts/art/5x7_greek.txt"

# advice ROW OTHER_ROW: the size warning for 1,100 glyphs of 16x16 in which these take turns.
advice() {
    awk -v a="$1" -v b="$2" 'BEGIN { print "glcdkit-font 1\nheight 16"
        for (i = 0; i < 1100; i++) { printf "glyphs U+%04X\n", 19968 + i; for (y = 0; y < 8; y++) print a "\n" b } }' |
        "$FONT2GLCD" - -qo large.h 2>&1 | sed -n 's/.*an array on an AVR holds 32767; .*size, //p'
}
check "the size warning recommends --compress where that helps" \
    equal 'or --trim or --compress it' "$(advice '################' '################')"
check "... and only there" equal 'or --trim it' "$(advice '#.#.#.#.#.#.#.#.' '.#.#.#.#.#.#.#.#')"

guide_example() {
    # shellcheck disable=SC2016 # The backquotes are Markdown's.
    sed -n '/^```text/,/^```$/{/```/!p}' "$SOURCE/docs/fonts.md" >example.txt
    equal '0 ♥ ❤ U+E000' "$(labels example.txt)"
}
check "the guide's text art converts" guide_example

reported_size() {
    local reported
    reported=$("$FONT2GLCD" "$@" -o font.c 2>&1 | sed -En 's/.* ([0-9]+) bytes on an AVR.*/\1/p')
    avr-gcc -mmcu=atmega328p -Os "${flags[@]}" -c font.c
    equal "$reported 0 0" "$(avr-size font.o | awk 'NR == 2 { print $1, $2, $3 }')"
}
if command -v avr-gcc >/dev/null; then
    check "headers compile as C++ for an AVR" compiles avr-g++ -mmcu=atmega328p -std=c++11 -x c++
    check "the size reported is the AVR's, all in flash" reported_size sample.txt
    check "also with a fixed width and a base" reported_size "$SOURCE/fonts/art/5x7_greek.txt"
    check "also with an index" reported_size "$BUILD/tests/unit/fonts/ragged.txt"
    check "also when compressed" reported_size glcd_font_digits_large --compress
fi

finish
