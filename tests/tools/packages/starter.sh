#!/usr/bin/env bash
# A copy of demos/starter, built against this checkout.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

mkdir kit
ln -s "$BUILD" kit/build
export GLCDKIT=$PWD/kit
cp -R "$SOURCE/demos/starter" 'my project'
cd 'my project' || exit 1
rm -rf build

# draws BOARD PANEL: firmware and desktop program agree with the checkout's, after the same keys.
draws() {
    local keys=wait:300,up,up,down,up
    make BOARD="$1" CFLAGS='-Wall -Wextra -Werror'
    grep -q '^:00000001FF' "build/$1/firmware.hex"
    make sim BOARD="$1" CFLAGS='-Wall -Wextra -Werror' ARGS="--keys $keys --ms 2000 --screenshot sim.pbm"
    make desktop BOARD="$1" ARGS="--keys $keys --screenshot desktop.pbm"
    "$BUILD/tests/tools/packages/starter" --panel "$2" --keys up,up --screenshot expected.pbm
    same_picture expected.pbm sim.pbm
    same_picture expected.pbm desktop.pbm
}

# Users keep such copies, with the Makefile of that time.
released_copy_draws() {
    cp -R "$SOURCE/tests/compatibility/frozen/starter" ../released
    cd ../released
    draws atmega328p-ssd1306 ssd1306
}

heals() {
    make sim CFLAGS='-Wall -Wextra -Werror' \
        ARGS='--inject unplug@1000+500 --keys wait:800,up,up --ms 5000 --screenshot healed.pbm'
    "$BUILD/tests/tools/packages/starter" --keys up,up --screenshot expected.pbm
    same_picture expected.pbm healed.pbm
}

rebuilds_what_changed() {
    export CFLAGS='-Wall -Wextra -Werror'
    make >log
    lacks avr-gcc log
    make F_CPU=8000000 | grep 'F_CPU=8000000UL.*boards/'
    printf 'P1\n2 1\n1 0\n' >icons/dot.pbm
    make | grep -- '-c screen.c'
    grep -w dot build/icons.h
    rm icons/dot.pbm
    make
    lacks -w dot build/icons.h
}

# It must show what the same program does with the German in its source.
translates() {
    mkdir ../spoken
    cp -R Makefile ./*.[ch] boards icons ../spoken
    cd ../spoken
    sed -i 's/GLCD_STR("Tank ")/GLCD_TR("Tank ")/' screen.c
    make po NEW=de.po
    sed -i '/^msgid "Tank "/{n;s/""/"Öl "/}' de.po
    sed -i 's/&glcd_font_5x7/\&letters/; s/^#include "icons.h"/#include "languages.h"\n#include "letters.h"\n&/
        s/^    glcd_app_init/    glcd_set_language(\&language_de);\n&/' screen.c
    make sim ARGS='--ms 600 --screenshot translated.pbm'
    rm de.po
    sed 's/"Tank "/"Öl "/; s/&glcd_font_5x7/&_all/' '../my project/screen.c' >screen.c
    make desktop ARGS='--screenshot written.pbm'
    same_picture written.pbm translated.pbm
}

# add_table BYTES: of flash, which the firmware keeps.
add_table() {
    cat >table.c <<END
#include <avr/io.h>
#include <avr/pgmspace.h>
static const char big_table[$1] PROGMEM = {1};
__attribute__((constructor)) static void read_table(void) { PORTB = pgm_read_byte(&big_table[PINB]); }
END
}

explains_an_overflow() {
    local excess
    export CFLAGS='-Wall -Wextra -Werror'
    trap 'rm table.c' EXIT
    add_table 32000
    fails_with 'B too large: it needs [0-9]+ B of flash, and the atmega328p has 32768' make >log
    grep -A 1 '^The largest parts' log | grep -E '^ +32000 B  big_table$'
    [ ! -e build/atmega328p-ssd1306/firmware.elf ]

    # With that much less it fits, give or take the calls that the linker can now shorten.
    excess=$(grep -oP 'is \K\d+(?= B too large)' log)
    add_table $((32000 - excess - 20))
    make | grep -E '^flash 327[0-9][0-9] B'

    echo 'void gone(void); __attribute__((constructor)) static void call(void) { gone(); }' >table.c
    fails_with 'undefined reference' make >log
    lacks 'too large' log
}

# A stand-in takes the place of avrdude, and hands what it would write to the simulator.
flashes() {
    mkdir ../bin
    printf '#!/bin/sh\necho "$@" >flashed\n' >../bin/avrdude
    chmod +x ../bin/avrdude
    PATH=$PWD/../bin:$PATH make flash PROGRAMMER='-c usbasp' CFLAGS='-Wall -Wextra -Werror'
    local hex=build/atmega328p-ssd1306/firmware.hex
    equal "-p atmega328p -c usbasp -U flash:w:$hex:i" "$(cat flashed)"
    "$GLCDSIM" "$hex" --board atmega328p-ssd1306 --ms 600 --screenshot flashed.pbm
    "$BUILD/tests/tools/packages/starter" --screenshot expected.pbm
    same_picture expected.pbm flashed.pbm
}

# eventually COMMAND...
eventually() {
    for _ in {1..1200}; do
        "$@" && return
        sleep 0.1
    done
    cat watched
    false
}

rounds() { [ "$(grep -c '^Waiting' watched)" -ge "$1" ] && [ -s shown.pbm ]; }

watches() {
    SDL_VIDEODRIVER=dummy setsid make watch ARGS='--screenshot shown.pbm' >watched 2>&1 &
    # shellcheck disable=SC2064 # the process group is known now
    trap "kill -- -$!" EXIT
    eventually rounds 1
    mv shown.pbm first.pbm

    sed -i 's/"Tank "/"Pond " oops/' screen.c
    eventually grep -q 'error.*oops' watched
    sed -i 's/ oops//' screen.c
    eventually rounds 3
    mv shown.pbm second.pbm
    [ "$(cksum <first.pbm)" != "$(cksum <second.pbm)" ]

    printf 'P1\n2 2\n1 0 0 1\n' >../drop.pbm
    rm icons/drop.*
    mv ../drop.pbm icons
    eventually rounds 4
    [ "$(cksum <second.pbm)" != "$(cksum <shown.pbm)" ]
}

# A run beside `make watch` stands in for the keys that its window would get.
comes_back() {
    make desktop ARGS='--keys up,up --screenshot expected.pbm'
    make desktop ARGS='--screenshot home.pbm'
    [ "$(cksum <expected.pbm)" != "$(cksum <home.pbm)" ]
    rm -f shown.pbm
    setsid make watch ARGS='--screenshot shown.pbm' >watched 2>&1 &
    # shellcheck disable=SC2064 # the process group is known now
    trap "kill -- -$!" EXIT
    eventually rounds 1
    rm build/watch.keys shown.pbm
    build/desktop --resume build/watch.keys --keys up,up --screenshot other.pbm
    echo >>screen.c
    eventually rounds 2
    cmp expected.pbm shown.pbm
}

names_emscripten() {
    mkdir bare
    ln -s "$(command -v sh)" bare
    fails_with 'package emscripten' env PATH="$PWD/bare" sh "$SOURCE/tools/prototype/make-page" page.html Title '' desktop.c
}

check 'an OLED' draws atmega328p-ssd1306 ssd1306
check 'a backpack' draws atmega328p-pcf8574 hd44780-16x2
check 'a KS0108' draws atmega128-ks0108 ks0108
check 'a copy of the released starter draws the same' released_copy_draws
check 'the picture comes back after the panel was away' heals
check 'settings and icons are dependencies' rebuilds_what_changed
check 'PO files become a language and a font' translates
check 'a program that is too large is told by how much, and what is largest' explains_an_overflow
check 'make flash' flashes
check 'make watch shows each save, and outlives a mistake' watches
check 'and comes back to the screen that was up' comes_back
check 'make web names the package that it needs' names_emscripten
check 'a wrong GLCDKIT is named' fails_with 'glcdkit was not found' make GLCDKIT=/nonexistent
check 'a wrong BOARD gets the list' fails_with 'one of:.*atmega128-ks0108' make BOARD=uno
finish
