#!/usr/bin/env bash
# Presses the buttons of the tour's firmware. glcdsim fails on any timing fault, and on a stack that
# reaches static data.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# Room for an interrupt that comes at the deepest point.
SPARE_RAM=40
declare -A RAM=([atmega128]=4096 [atmega16]=1024 [atmega328p]=2048)

simulate() {
    "$GLCDSIM" "$FIRMWARE/demo-$1.elf" --board "$@"
}

static_ram() {
    avr-size "$FIRMWARE/demo-$1.elf" | awk 'NR == 2 { print $2 + $3 }'
}

# The screens that a board's firmware has, in the order of its menu.
screens_of() {
    avr-nm "$FIRMWARE/demo-$1.elf" >symbols
    "$GLCD_DEMO" --list | while read -r name _; do
        if grep -qw "${name}_screen" symbols; then echo "$name"; fi
    done
}

# nearest PICTURE FOLDER: the name of the picture there that differs least. Screens move, and the
# firmware keeps time of its own, so none is the same.
nearest() {
    local other
    for other in "$2"/*.pbm; do
        other=${other##*/}
        echo "$({ cmp -l "$1" "$2/$other" || true; } | wc -l) ${other%.pbm}"
    done | sort -n | awk 'NR == 1 { print $2 }'
}

# walks BOARD PANEL LEAST_SCREENS [KEY]...: the keys lead from the last row to the settings.
walks() {
    local name names spare keys=() shots=() presses=0
    mapfile -t names < <(screens_of "$1")
    [ ${#names[@]} -ge "$3" ]
    mkdir "$1"
    for name in menu "${names[@]}"; do
        "$GLCD_DEMO" "$name" --panel "$2" --keys wait:150 --screenshot "$1/$name.pbm"
    done
    for name in "${names[@]}"; do
        keys+=(select:40 back:40 down:40)
        shots+=(--screenshot-at "key$((presses + 1)):$name.pbm")
        presses=$((presses + 3))
    done
    # The last press has gone round to the first row. On to the question in the settings.
    shots+=(--screenshot-at "key$presses:menu.pbm")
    keys+=(up:40 "${@:4}" select:40 up:40 select:40)
    simulate "$1" --adc 0=sine:400 --keys "${keys[*]}" "${shots[@]}" --state >state
    for name in menu "${names[@]}"; do
        equal "$name" "$(nearest "$name.pbm" "$1")"
    done
    spare=$((${RAM[${1%%-*}]} - $(static_ram "$1") - $(awk '$1 == "deepest-stack" { print $2 }' state)))
    echo "$spare bytes of RAM to spare"
    [ $spare -ge $SPARE_RAM ]
}

follows_the_knob() {
    simulate atmega2560-st7920 --busy-us 20 --keys 'ccw select select:1000 wait:100' \
        --screenshot-at key2:opened.pbm --screenshot left.pbm
    "$GLCD_DEMO" hello --panel st7920 --screenshot hello.pbm
    "$GLCD_DEMO" menu --panel st7920 --keys up,wait:500 --screenshot last.pbm
    cmp hello.pbm opened.pbm
    cmp last.pbm left.pbm
}

sets_the_backlight() {
    simulate atmega128-hd44780 --keys 'up*2 select select down*4 select' --state >state
    cat state
    grep -Eq '^text 0 \|.Light +80%' state
    grep -Eq '^brightness 20[2-6]$' state
}

measures_the_adc() {
    simulate atmega128-hd44780 --adc 0=square:400 --keys 'down select' --state >state
    cat state
    grep -Eq '^text 0 \|RUN +(5\.00|4\.9.)Vp-p\|' state
}

# leaves_room BOARD: for a boot loader of 2 KB in 32.
leaves_room() {
    avr-size "$FIRMWARE/demo-$1.elf" | awk '{ print } NR == 2 { fits = $1 + $2 <= 30720 } END { exit !fits }'
}

check 'every screen on a KS0108' walks atmega128-ks0108 ks0108 17 up:40
check 'every screen on a 20x4 HD44780' walks atmega128-hd44780 hd44780-20x4 17 up:40
check 'the screens of an ATmega16' walks atmega16-hd44780 hd44780-16x2 3
check 'the screens of an ATmega328P with a backpack' walks atmega328p-pcf8574 hd44780-16x2 11
check 'the screens of an ATmega328P with an OLED' walks atmega328p-ssd1306 ssd1306 7
check 'the screens of an ATmega328P with an ST7565' walks atmega328p-st7565 st7565 7
check 'the screens of an ATmega328P with a PCD8544' walks atmega328p-pcd8544 pcd8544 7
check "a smart controller's knob opens a screen, and a long press leaves it" follows_the_knob
check 'the settings set the backlight' sets_the_backlight
check 'the oscilloscope measures the ADC' measures_the_adc
for board in atmega328p-{pcf8574,ssd1306,st7565,pcd8544}; do
    check "the tour of $board leaves room for a boot loader" leaves_room "$board"
done
finish
