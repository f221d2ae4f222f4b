#!/usr/bin/env bash
# The stored forms of a font draw alike, and a program links the code for its own forms alone.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

forms_agree() {
    "$BUILD/tests/firmware/fonts/fonts-forms" >host.txt
    [ "$(awk '{ print $3 }' host.txt | sort -u | wc -l)" -ge 300 ]
    awk '$3 "" != $4 ""' host.txt | silent cat
}

avr_agrees() {
    "$GLCDSIM" "$FIRMWARE/fonts-forms.elf" --mcu atmega2560 --ms 600000 --must-end </dev/null >avr.txt
    diff host.txt avr.txt | head -n 20
}

# links FONT READERS: a program with this font and the 5x7 has just these readers.
links() {
    cat >program.c <<END
#include <glcdkit.h>
#include <unit/fonts/forms.h>
glcd_surface s;
int main(void) { return glcd_text(&s, 0, 0, &$1, "1") + glcd_draw_char(&s, 0, 0, &glcd_font_5x7, '2'); }
END
    avr-gcc -mmcu=atmega2560 -Os -flto -Wl,--gc-sections -I"$SOURCE/"{core,fonts,tests} \
        -I"$BUILD/tests/unit/fonts" program.c "$FIRMWARE/libglcdkit-atmega2560.a" -o program.elf
    avr-nm program.elf >symbols.txt
    sed -n 's/.*glcd_private_\(.*\)_reader.*/\1/p' symbols.txt >readers.txt
    if [ -n "$2" ]; then equal "$2" "$(xargs <readers.txt)"; else silent cat readers.txt; fi
    [[ $2 == *stroke ]] || lacks open_window symbols.txt
}

compiles_with() {
    avr-gcc -mmcu=atmega328p "$@" -Wall -Wextra -Werror -I"$SOURCE/core" -c "$SOURCE"/core/text/{pen,measure,font_*}.c
}

check 'the assembly compiles for a debugger' compiles_with -Og
check 'and beside a frame pointer' compiles_with -Os -fno-omit-frame-pointer
check 'compressed, indexed and plain fonts draw the same seeded text' forms_agree
check 'so they do on an AVR' avr_agrees
check 'plain fonts link no decoder and no other search' links digits_plain ''
check 'a font with a base links the search for that' links accents_plain based
check 'a version 1 font with many ranges links the quick search' links ragged_unindexed long
check 'a compressed font links the decoder' links digits_compressed stroke
finish
