#!/usr/bin/env bash
# The Pascal unit, outside the checkout: on the host against the models, and on a simulated AVR.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

includes=(-I"$SOURCE/core" -I"$SOURCE/backends" -I"$SOURCE/fonts")
avr_gcc=(avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -Os)
uno=(--mcu atmega328p --must-end)
ln -s "$SOURCE" glcdkit
cp "$SOURCE"/demos/pascal/* "$HERE/pascal/calls.pas" .

# build_compiler COMMAND: it makes the folder fpc, which is kept until something that it is made of changes.
build_compiler() {
    local key folder
    key=$({ echo "$1" && cat "$SOURCE/tools/fpc-avr" "$(fpc -PB)" && avr-gcc --version &&
        avr-gcc -print-libgcc-file-name && ls -lLR "/usr/share/fpcsrc/$(fpc -iV)"/{compiler,rtl}; } | sha256sum)
    folder=${XDG_CACHE_HOME:-$HOME/.cache}/glcdkit/fpc-${key:0:16}
    mkdir -p "$folder"
    (
        cd "$folder"
        flock 9
        [ ! -e whole ] || exit 0
        ln -sfn "$SOURCE" glcdkit
        bash -ec "$1"
        touch whole
    ) 9>"$folder/lock"
    ln -s "$folder/fpc" fpc
}

# The commands of the manual, as they stand there.
builds_for_avr() {
    manual_block pascal.md sh >commands
    build_compiler "$(head -n 1 commands)"
    tail -n +2 commands | bash -e
}

builds_for_host() {
    cmake -S glcdkit/tools/cmake -B host -G Ninja
    cmake --build host
    (cd host && cc "${includes[@]}" -c "$SOURCE"/backends/models/*.c "$HERE/pascal/host_wiring.c")
    ld -r -o wiring.all host/*.o "$(cc -print-libgcc-file-name)"
    mv wiring.all host/wiring.o
    cc "${includes[@]}" -o twin "$HERE/pascal/twin.c" host/wiring.o host/libglcdkit.a
    PANEL=hd44780-20x4 ./twin >chars.pbm
    PANEL=ssd1306 ./twin pixels >pixels.pbm
    cp ./*.pas host
}

on_host() {
    (cd host && fpc -B -Sew -Fu"$SOURCE/backends/pascal" -Fl. -FE. "$@")
}

on_avr() {
    fpc/fpc-avr -B -Sew -Fu"$SOURCE/backends/pascal" -Flavr -FE. "$@"
}

# records_match PASCAL_COMPILER C_COMPILER...
records_match() {
    "${@:2}" "${includes[@]}" -S -o - "$HERE/pascal/layout.c" | sed -n 's/^pascal //p' >checks
    [ "$(wc -l <checks)" -gt 15 ]
    {
        echo 'program layout; uses glcdkit;'
        awk '{ print "const c" NR " = " $0 "; {$if not c" NR "} {$error not " $0 "} {$endif}" }' checks
        echo 'begin end.'
    } | tee host/layout.pas >layout.pas
    "$1" layout.pas
    sed -i 's/= SizeOf(glcd_chars) >=/= 1 >=/' layout.pas host/layout.pas
    "$1" layout.pas >log || true
    grep 'not SizeOf(glcd_chars)' log
}

# shows PICTURE PANEL PROGRAM [FPC_OPTION]: on the host and on the AVR. A PICTURE of - is the host's.
shows() {
    local pins=()
    [ "$3" != boiler ] || pins=(--pins 'rs=B0,e=B1,d4=D4,d5=D5,d6=D6,d7=D7')
    on_host "${@:4}" "$3.pas"
    PANEL=$2 "host/$3" >host.pbm
    on_avr "${@:4}" "$3.pas"
    "$GLCDSIM" "$3.elf" "${uno[@]}" --panel "$2" "${pins[@]}" --screenshot avr.pbm --state >state
    same_picture avr.pbm host.pbm
    [ "$1" = - ] || same_picture avr.pbm "$1"
}

boiler() {
    shows - hd44780-16x2 boiler
    grep -E '^text 0 \|. Boiler 61\.5.+C \|' state
    grep -Fx 'text 1 |  Status $''002F  |' state
}

every_call_is_made() {
    sed -nE 's/^(function|procedure) (\w+).*/\2/p' glcdkit/backends/pascal/glcdkit.pas |
        while read -r name; do grep -qw "$name" calls.pas || echo "$name"; done >missing
    silent cat missing
}

manual_shows_the_example() {
    manual_block pascal.md pascal | cmp - boiler.pas
}

check "the manual's commands build the example for an AVR" builds_for_avr
check 'the library and the models build for the host' builds_for_host
check "the records match C's on the host" records_match on_host cc
check "the records match C's on an AVR" records_match on_avr "${avr_gcc[@]}"
check 'the character calls do what they do in C' shows chars.pbm hd44780-20x4 calls
check 'the drawing calls do what they do in C' shows pixels.pbm ssd1306 calls -dPIXELS
check 'that is every call of the unit' every_call_is_made
check 'the example for a character LCD' boiler
check 'the example for an OLED' shows - ssd1306 gauge
check 'the manual shows that example' manual_shows_the_example
finish
