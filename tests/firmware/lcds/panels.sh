#!/usr/bin/env bash
# On every pixel panel, firmware shows what the desktop shows, and glcdsim finds no fault.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

screens=$BUILD/tests/firmware/lcds/panel-screens
ks0108=data=A,rs=C0,rw=C1,e=C2,cs1=C3,cs2=C4

matches() {
    local screen options size
    case $1 in
    ks0108) options=(--pins "$ks0108") ;;
    ks0108-*) options=(--pins "$ks0108,cs3=C5") ;;
    st7920) options=(--pins 'cs=C0,sid=C1,sclk=C2' --busy-us 72) ;;
    *) options=(--pins 'dc=C0,cs=C1,rst=C2') ;;
    esac
    for screen in hello card; do
        "$screens" $screen --panel "$1" --screenshot desktop.pbm
        echo "${screen:0:1}$1" | "$GLCDSIM" "$FIRMWARE/test-panels.elf" --mcu atmega128 --panel "$1" \
            "${options[@]}" --must-end --screenshot glass.pbm
        cmp desktop.pbm glass.pbm
    done
    # A driver and its model could be wrong together, so compare with a panel that has neither.
    size=$(sed -n '2s/ /x/p' glass.pbm)
    "$screens" card --panel "$size" --screenshot plain.pbm
    cmp plain.pbm glass.pbm
}

# The driver that the manual teaches by.
ports() {
    awk -v folder=. -f "$SOURCE/tests/docs/blocks.awk" "$SOURCE/docs/porting.md"
    cat "$(grep -l nokia_init porting.md-*.c)" - >nokia.c <<'END'
#include <glcdkit/avr_spi.h>
#include <glcdkit/test_card.h>
GLCD_AVR_SPI_BUS(spi, 4000, .dc = GLCD_PIN(C, 0), .cs = GLCD_PIN(C, 1), .rst = GLCD_PIN(C, 2));
int main(void)
{
    static nokia lcd;
    static uint8_t buffer[84];
    nokia_init(&lcd, &spi, buffer, sizeof buffer);
    return glcd_render(&lcd.display, glcd_draw_test_card, NULL);
}
END
    avr-gcc -mmcu=atmega128 -DF_CPU=16000000UL -Os -flto -I"$SOURCE/core" -I"$SOURCE/backends" \
        -o nokia.elf nokia.c "$FIRMWARE/libglcdkit-atmega128.a"
    "$GLCDSIM" nokia.elf --panel pcd8544 --pins dc=C0,cs=C1,rst=C2 --must-end --screenshot glass.pbm
    "$screens" card --panel 84x48 --screenshot plain.pbm
    cmp plain.pbm glass.pbm
}

mapfile -t panels < <("$GLCDSIM" --list panels | grep -Ev '^(hd44780|none)')
check 'glcdsim lists its panels' test ${#panels[@]} -gt 20
for panel in "${panels[@]}"; do
    check "$panel" matches "$panel"
done
check "the manual's driver for the PCD8544 works" ports
finish
