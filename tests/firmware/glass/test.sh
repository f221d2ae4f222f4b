#!/usr/bin/env bash
# Healing, dimming, watchdogs and the search for a backpack, on simulated boards.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# heals BOARD: the picture is back 3 s after each fault is over, and no call took 10 ms.
heals() {
    local fault run=("$GLCDSIM" "$FIRMWARE/resting-$1.elf" --board "$1")
    "${run[@]}" --ms 4000 --screenshot working.pbm >calls </dev/null
    for fault in power-dip@2600 unplug@800+1800; do
        "${run[@]}" --ms 5600 --inject $fault --no-fail=800+4800 --screenshot after.pbm >>calls </dev/null
        cmp working.pbm after.pbm
    done
    [ "$(awk '$1 == "longest" { print $2 }' calls | sort -n | tail -n 1)" -lt 10000 ]
}
for board in atmega128-{ks0108,hd44780} atmega328p-{pcf8574,ssd1306,st7565,pcd8544} atmega2560-st7920; do
    check "$board starts under a watchdog, and heals in short calls" heals "$board"
done

oven_heals() {
    local run=("$GLCDSIM" "$FIRMWARE/oven-$1.elf" --board "$1" --ms 4500)
    "${run[@]}" --screenshot working.pbm </dev/null
    "${run[@]}" --inject unplug@1000+500 --no-fail=1000+3500 --screenshot after.pbm </dev/null
    cmp working.pbm after.pbm
}
for board in atmega128-ks0108 atmega328p-{pcf8574,ssd1306}; do
    check "the oven on $board comes back after its panel was away" oven_heals "$board"
done

# light SCENE PANEL_STATE BRIGHTNESS
light() {
    "$GLCDSIM" "$FIRMWARE/test-light-$1.elf" --mcu atmega128 --panel ks0108 --ms 500 --state \
        --pins data=A,rs=C0,rw=C1,e=C2,cs1=B0,cs2=B1,backlight=B7 </dev/null | tee state
    grep -E "^panel .*$2" state
    grep -x "brightness $3" state
}
check 'a backlight on a pin dims' light 1 'on$' 64
check 'it goes off with the glass' light 2 'switched off' 0
check 'and both come back' light 3 'on$' 64

search() {
    "$GLCDSIM" "$FIRMWARE/test-backpack-search.elf" --mcu atmega328p --state --panel "$@" </dev/null >state
}
finds_backpack() {
    search hd44780-16x2 --address "0x$1"
    grep -x "status 0 address $1" state
    grep '|Found' state
}
spares_oled() {
    search "$1" --no-fail
    equal 3 "$(grep -cxE 'status 4 address 0|commands 0|data-writes 0' state)"
}
check 'a backpack is found at 0x3C' finds_backpack 3c
check 'and at 0x3D' finds_backpack 3d
check 'an SSD1306 there is no backpack, and gets no command' spares_oled ssd1306
check 'nor is an SH1106' spares_oled sh1106

reads_no_ram() {
    equal kept "$("$GLCDSIM" "$FIRMWARE/test-flash-string.elf" --mcu atmega328p --ms 200 <<<x)"
}
check 'without optimisation a flash string is never read as RAM' reads_no_ram
finish
