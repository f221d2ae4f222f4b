#!/usr/bin/env bash
# What each feature and each kind of buffer costs. These are many small programs, so they are linked
# here and not with every build. FEATURES=PATTERN keeps to the features whose names match.
here=$(dirname "$(realpath "$0")")
# shellcheck source=tests/bench/measuring.sh
. "$here/../measuring.sh"
root=$here/../../..
uno_library=$(built tools/firmware/libglcdkit-atmega328p.a)

# link MCU LIBRARY ARGUMENT...: makes program.elf, and sets `flash` and `ram`.
link() {
    avr-gcc -mmcu="$1" -DF_CPU=16000000UL -std=c11 -Os -flto -ffunction-sections -fdata-sections \
        -Wl,--gc-sections -Wall -Wextra -Wconversion -Werror -I"$root"/{core,backends,fonts,tests} \
        "${@:3}" "$2" -o program.elf
    read -r flash ram < <(avr-size program.elf | awk 'NR == 2 { print $1 + $2, $2 + $3 }')
}

# feature NAME WORDS FLASH RAM
feature() {
    row "flash-feature-$1" "$2" "$3"
    row "ram-feature-$1" "$2" "$4"
}

features() {
    local file name words bare_flash bare_ram
    link atmega328p "$uno_library" "$here/drawing.c"
    bare_flash=$flash bare_ram=$ram
    feature start 'The start: a blank frame on an SSD1306, through a strip' "$flash" "$ram"
    for file in "$here"/*.c; do
        while read -r name words; do
            [[ $name =~ ${FEATURES:-.} ]] || continue
            link atmega328p "$uno_library" -DCHOSEN="$name" "$file"
            feature "$name" "$words" $((flash - bare_flash)) $((ram - bare_ram))
        done < <(sed -n 's/^FEATURE(\([a-z0-9_]*\), "\(.*\)")$/\1 \2/p' "$file")
    done
}

# dashboard DEFINES GLCDSIM_OPTION...: sets `spent` to the cycles of a frame.
dashboard() {
    local defines
    read -ra defines <<<"$1"
    link atmega2560 "$mega_library" "${defines[@]}" "$here/buffers.c" "$here/../ks0108/scenes.c"
    "$glcdsim" program.elf --panel ssd1306 --must-end --marks --screenshot last.pbm "${@:2}" \
        >frames.txt </dev/null
    same_picture 21.pbm last.pbm
    spent=$(cycles frames 21 10)
}

# buffer NAME WORDS DEFINES. The first is a strip of 128 bytes, which the others are measured against.
buffer() {
    dashboard "$3 -DSPI" --pins dc=C0,cs=B0
    local on_spi=$spent
    dashboard "$3"
    : "${strip_flash:=$flash}" "${other_ram:=$((ram - 128))}"
    row "ram-buffer-$1" "$2" $((ram - other_ram))
    row "flash-buffer-$1" "$2" $((flash - strip_flash))
    row "i2c-buffer-$1" "$2" "$spent"
    row "spi-buffer-$1" "$2" "$on_spi"
}

features
[ -z "${FEATURES:-}" ] || exit 0
mega_library=$(built tools/firmware/libglcdkit-atmega2560.a)
"$(built tests/bench/ks0108/bench-ks0108-expect)"
buffer strip 'A strip' -DPAGES=1
buffer strip-checksums 'A strip and checksums' '-DPAGES=1 -DCHECKSUMS'
buffer frame 'A frame' -DPAGES=8
buffer frame-checksums 'A frame and checksums' '-DPAGES=8 -DCHECKSUMS'
buffer strip-shadow 'A strip and a shadow' '-DPAGES=1 -DSHADOW'
buffer frame-shadow 'A frame and a shadow' '-DPAGES=8 -DSHADOW'
