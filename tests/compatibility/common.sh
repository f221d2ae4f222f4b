# shellcheck shell=bash
# Builds the frozen programs, and compares their pictures.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

here=$SOURCE/tests/compatibility
frozen=$here/frozen
warnings=(-Wall -Wextra -Wconversion -Werror)
roots=(-I"$SOURCE/core" -I"$SOURCE/backends" -I"$SOURCE/fonts")

# build_for_desktop FOLDER PROGRAM OUTPUT
build_for_desktop() {
    local flags
    read -ra flags < <(PKG_CONFIG_PATH=$BUILD/meson-uninstalled pkg-config --cflags --libs glcdkit-desktop)
    cc -std=c11 "${warnings[@]}" "$1/$2.c" "$1/$2_desktop.c" "${flags[@]}" -o "$3"
}

# build_for_avr PROGRAM MCU CONTROLLER
build_for_avr() {
    avr-gcc -mmcu="$2" -DF_CPU=16000000UL -std=c11 -Os -flto -Wl,--gc-sections "${warnings[@]}" \
        "${roots[@]}" "$frozen/$1.c" "$frozen/$1_$3.c" "$FIRMWARE/libglcdkit-$2.a" -o "$2-$3.elf"
}

# is_picture NAME PBM STATE
is_picture() {
    local width
    width=$(sed -n '2{s/ .*//p;q}' "$2")
    tail -n +3 "$2" | od -An -v -tu1 | awk -v width="$width" -f "$here/picture.awk" "$3" - |
        diff -u "$frozen/pictures/$1.txt" -
}
