#!/usr/bin/env bash
# The core on a simulated AVR, where int has 16 bits, flash is apart, and the assembly runs.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

run() {
    "$GLCDSIM" "$FIRMWARE/core-$1.elf" --mcu atmega2560 --ms 600000 --must-end "${@:2}" </dev/null
}

# same_pixels NAME DISTINCT: the host prints at least that many different last words.
same_pixels() {
    "$BUILD/tests/firmware/core/core-$1" >host.txt
    run "$1" >avr.txt
    [ "$(awk '{ print $NF }' host.txt | sort -u | wc -l)" -ge "$2" ]
    diff host.txt avr.txt | head -n 20
}

pixels_equal_rectangles() {
    "$BUILD/tests/firmware/core/core-pixels" >both.txt
    run pixels >>both.txt
    equal '600 same' "$(uniq -c both.txt | xargs)"
}

printf_reaches_the_console() {
    run console >cells.txt
    printf -- '-21\260C...ok......' | cmp - cells.txt
}

one_line_links_little() {
    avr-nm "$FIRMWARE/core-one-line.elf" | grep -i ' t ' >symbols.txt
    grep -q 'walk\|line' symbols.txt
    lacks -E 'font|glyph|text_|string|circle|oval|ellipse|rect|triangle|blit|strip' symbols.txt
}

# Exactness needs a few more bits of a quotient or a root, and no more.
far_shapes_cost_little_more() {
    run far --marks | awk '{ print } $2 % 2 { near = $3; next } $3 < 2 * near { good++ }
        END { exit good != 10 }'
}

check 'shapes that reach 64 times as far off screen take less than twice as long' \
    far_shapes_cost_little_more
check 'seeded calls give the same pixels as on the host' same_pixels digest 2000
check 'runs of pixels land where rectangles of 1x1 do' pixels_equal_rectangles
for font in 5x7 sans sans_latin; do
    check "so does a program whose only font is $font" same_pixels "font-$font" 20
done
check 'printf writes to a console' printf_reaches_the_console
check 'a program that draws one line links no font and no other shape' one_line_links_little
finish
