# shellcheck shell=bash
# For the tests of this folder, which compile their own firmware.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

here=$SOURCE/tests/firmware/avr

# compile MCU HZ FLAG...
compile() {
    local standard=c11
    [[ $* != *'-x c++'* ]] || standard=c++11
    avr-gcc -std=$standard -mmcu="$1" -DF_CPU="$2UL" -Os -Wall -Wextra -Wconversion -Werror \
        -I"$SOURCE/core" -I"$SOURCE/backends" -I"$SOURCE/fonts" -I"$SOURCE/tests" "${@:3}"
}

# link MCU FILE FLAG...: makes test.elf of a file of this folder and the built library.
link() {
    compile "$1" 16000000 -flto -Wl,--gc-sections "${@:3}" "$here/$2" "$FIRMWARE/libglcdkit-$1.a" \
        -o test.elf
}

# simulate OPTION...: runs test.elf, which must end without a fault.
simulate() {
    "$GLCDSIM" test.elf --must-end "$@" </dev/null
}

# The panel and the pins of each bus in buses.h.
declare -A wired=(
    [KS0108]='--panel ks0108 --pins data=A,rs=C0,rw=C1,e=C2,cs1=B0,cs2=B1,rst=B2'
    [HD44780]='--panel hd44780-16x2 --pins d4=B0,d5=B1,d6=B2,d7=B3,rs=C0,rw=C1,e=C2'
    [ST7920]='--panel st7920 --pins cs=C0,sid=C1,sclk=C2'
    [ST7920_SPI]='--panel st7920 --pins cs=C0'
    [SPI]='--panel ssd1306 --pins dc=C0,cs=C1,rst=C2'
    [I2C]='--panel ssd1306'
)

# picture BUS FILE OPTION...: saves what test.elf shows through that bus, which is not nothing.
picture() {
    local wiring
    read -ra wiring <<<"${wired[$1]}"
    simulate "${wiring[@]}" --screenshot "$2" "${@:3}"
    [ "$(tail -n +3 "$2" | tr -d '\0' | wc -c)" -gt 10 ]
}
