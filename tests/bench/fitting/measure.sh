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

features() {
    local file name words bare_flash bare_ram
    link atmega328p "$uno_library" "$here/drawing.c"
    bare_flash=$flash bare_ram=$ram
    printf 'features\t%s\t%s\t%s\n' 'The start: a blank frame on an SSD1306, through a strip' "$flash" "$ram"
    for file in "$here"/*.c; do
        while read -r name words; do
            [[ $name =~ ${FEATURES:-.} ]] || continue
            link atmega328p "$uno_library" -DCHOSEN="$name" "$file"
            printf 'features\t%s\t%s\t%s\n' "$words" $((flash - bare_flash)) $((ram - bare_ram))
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

# buffer WORDS DEFINES. The first is a strip of 128 bytes, which the others are measured against.
buffer() {
    dashboard "$2 -DSPI" --pins dc=C0,cs=B0
    local on_spi=$spent
    dashboard "$2"
    : "${strip_flash:=$flash}" "${other_ram:=$((ram - 128))}"
    printf 'buffers\t%s\t%s\t%s\t%s\t%s\n' "$1" $((ram - other_ram)) $((flash - strip_flash)) "$spent" "$on_spi"
}

features
[ -z "${FEATURES:-}" ] || exit 0
mega_library=$(built tools/firmware/libglcdkit-atmega2560.a)
"$(built tests/bench/ks0108/bench-ks0108-expect)"
buffer 'A strip' -DPAGES=1
buffer 'A strip and checksums' '-DPAGES=1 -DCHECKSUMS'
buffer 'A frame' -DPAGES=8
buffer 'A frame and checksums' '-DPAGES=8 -DCHECKSUMS'
buffer 'A strip and a shadow' '-DPAGES=1 -DSHADOW'
buffer 'A frame and a shadow' '-DPAGES=8 -DSHADOW'
