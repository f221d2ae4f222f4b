#!/usr/bin/env bash
# The oven on the application layer, taken through every screen.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"
desktop=$(built demos/glcd-oven)

keys='select*2 ccw select wait:20000 select*2 ccw select select cw select cw:20*12 select cw*5 select'
keys+=' cw*9 select ccw*9 select cw select cw*4 select wait:400'

# oven PANEL_PART PANEL WORDS FLASH_TARGET [MEMORY_TARGET]
oven() {
    local board=atmega328p-$1 elf flash ram stack
    elf=$(built "tools/firmware/oven-$board.elf")
    "$glcdsim" "$elf" --board "$board" --keys "$keys" --state --screenshot board.pbm >"$1.txt" </dev/null
    "$desktop" --panel "$2" --keys "$keys" --screenshot desktop.pbm
    same_picture desktop.pbm board.pbm
    # By section, since avr-size's own sums count the EEPROM as data.
    read -r flash ram < <(avr-size -A "$elf" |
        awk '{ size[$1] = $2 } END { print size[".text"] + size[".data"], size[".data"] + size[".bss"] }')
    stack=$(stack "$1")
    row "flash-program-app-$1" "$3" "$flash" "$4"
    row "memory-program-app-$1" "$3 (static RAM and stack)" $((ram + stack)) "${5:-}"
}

oven ssd1306 ssd1306 'Oven on glcd_app, SSD1306 with checksums' 18000 1000
oven pcf8574 hd44780-16x2 'Oven on glcd_app, 16x2 on a backpack' 21000
