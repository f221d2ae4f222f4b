#!/usr/bin/env bash
# The OLED driver on the simulated AVR, with faults injected into the scenes of faults.c.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
# shellcheck source=tests/firmware/ssd1306/pattern.sh
. "$SOURCE/tests/firmware/ssd1306/pattern.sh"

statuses=(ok more bad-setup timeout no-answer bus-error)

# run VARIANT [OPTION]...
run() {
    local variant=$1 panel=ssd1306 pins=()
    shift
    height=64
    [[ $variant != *sh1106 ]] || panel=sh1106
    [[ $variant != *128x32 ]] || panel=ssd1306-128x32 height=32
    [[ $variant != spi* ]] || pins=(--pins "dc=D5,cs=D6,rst=D7")
    rm -f ./*.pbm
    "$GLCDSIM" "$FIRMWARE/test-oled-$variant.elf" --panel "$panel" "${pins[@]}" \
        --mark-pictures . "$@" >marks
}

# returned STATUS...: of the scenes from 1 on. Those that are not listed went well.
returned() {
    local expected=("$@" ok ok ok ok ok ok ok) got=() scene
    while read -r _ scene _; do
        ((scene < 100)) || got[scene / 10 - 10]=${statuses[scene % 10]}
    done < <(grep '^scene' marks)
    equal "${expected[*]:0:7}" "${got[*]}"
}

# within SCENE MS
within() {
    awk -v scene="$1" -v ms="$2" '$2 == scene { print; good = $3 < ms * 16000 } END { exit !good }' marks
}

shows() { shows_pattern "$1.pbm" "$height" "${@:2}"; }
dark() { [ "$(tail -c $((16 * height)) "$1.pbm" | tr -d '\0' | wc -c)" = 0 ]; }

sound() {
    run "$@"
    returned
    dark 1
    shows 2 1
    shows 3 2
    shows 5 2
    shows 6 2 1
}

# fault VARIANT FAULT STATUS: it lasts through scene 3, and the next frame mends the picture.
fault() {
    run "$1" --inject "$2@mark3-mark4"
    returned ok ok "$3"
    within 3 3
    shows 4 2
}

# midway FAULT STATUS: from the middle of a page of the first frame, which gives up there.
midway() {
    run i2c --inject "$1@pulse400-mark3"
    returned ok "$2"
    within 2 15
    shows 3 2
}

# A device that lets SDA go after a few clocks costs no frame.
sda_clocked_free() {
    run i2c --inject sda-low=5@mark3
    returned
    shows 3 2
}

absent_at_first() {
    run i2c --inject unplug@0-mark3
    returned no-answer no-answer
    within 1 305
    within 2 3
    shows 3 2
}

# No bus tells of a power dip, so it takes glcd_recover or healing.
power_dips() {
    run "$1" --inject power-dip@mark4 --inject power-dip@mark7
    returned
    dark 4
    shows 5 2
    shows 7 2 1
}

# compile LANGUAGE KHZ WIRING [MCU]
compile() {
    local standard=c11
    [ "$1" = c ] || standard=c++11
    printf '#include <glcdkit/avr_spi.h>\nGLCD_AVR_SPI_BUS(bus, %s, %s);\n%s\n' "$2" "$3" \
        'const glcd_spi_bus *used = &bus;' |
        avr-gcc -x "$1" -std="$standard" -mmcu="${4:-atmega328p}" -DF_CPU=16000000UL -Os -Wall -Wextra \
            -Wconversion -Werror -I"$SOURCE/core" -I"$SOURCE/backends" -c - -o bus.o
}

wrong_wiring() {
    local dc='.dc = GLCD_PIN(B, 1)'
    compile "$1" 8000 ".cs = GLCD_NO_PIN, $dc"
    fails_with 'needs \.dc' compile "$1" 8000 '.cs = GLCD_PIN(B, 2)'
    fails_with 'needs \.cs' compile "$1" 8000 "$dc"
    fails_with 'a pin twice' compile "$1" 8000 "$dc, .cs = GLCD_PIN(B, 1)"
    fails_with 'MISO' compile "$1" 8000 "$dc, .cs = GLCD_PIN(B, 4)"
    fails_with 'in kHz' compile "$1" 8000000 "$dc, .cs = GLCD_NO_PIN"
    fails_with 'in kHz' compile "$1" 8 "$dc, .cs = GLCD_NO_PIN"
}

for variant in {i2c,spi}{,-128x32,-sh1106}; do
    check "$variant: pictures" sound "$variant"
done
check 'an MCU too slow for 400 kHz' sound i2c-1mhz --hz 1M
check 'a clock that takes the prescaler' sound i2c-15khz-128x32 --hz 8M --i2c-khz 15
for variant in i2c spi spi-sh1106; do
    check "$variant: power dips" power_dips "$variant"
done
for variant in i2c{,-128x32,-sh1106}; do
    check "$variant: SDA held low" fault "$variant" sda-low timeout
done
check 'a NACK of the address' fault i2c nack no-answer
check 'unplugged for a frame' fault i2c unplug no-answer
check 'a NACK in a page' midway nack bus-error
check 'SDA held low in a page' midway sda-low bus-error
check 'SDA is clocked free' sda_clocked_free
check 'no panel at first' absent_at_first
check 'wrong SPI wiring does not compile as C' wrong_wiring c
check 'wrong SPI wiring does not compile as C++' wrong_wiring c++
for mcu in atmega8 atmega324pa atmega1284p atmega32u4; do
    check "the SPI bus compiles for an $mcu" compile c 8000 '.dc = GLCD_PIN(D, 4), .cs = GLCD_NO_PIN' "$mcu"
done
finish
