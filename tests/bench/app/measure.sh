#!/usr/bin/env bash
# The oven on the application layer, without Arduino.
here=$(dirname "$(realpath "$0")")
# shellcheck source=tests/bench/measuring.sh
. "$here/../measuring.sh"
# shellcheck source=tests/bench/app/oven.sh
. "$here/oven.sh"

elf() {
    built "tools/firmware/$1.elf"
}

# demo NAME BOARD PANEL WORDS: the demo's own firmware, which has the starter's flags.
demo() {
    local name=program-app-$1 file
    file=$(elf "oven-$2")
    walk_oven "$name" "$file" "$3" --board "$2"
    row "flash-$name" "$4" "$(bytes "$file" .text .data)"
    row "memory-$name" "$4" $(($(bytes "$file" .data .bss) + $(stack "$name")))
    row "click-$name" "$4" "$(click_time "$(elf "bench-timed-$2")" --board "$2")"
}

demo ssd1306 atmega328p-ssd1306 ssd1306 'Oven on glcd_app, SSD1306 with checksums'
demo pcf8574 atmega328p-pcf8574 hd44780-16x2 'Oven on glcd_app, 16x2 on a backpack'

# Each panel is missing at the start and returns, and later does so again.
longest=0
for board in atmega128-{ks0108,hd44780} atmega328p-{ssd1306,pcf8574,st7565,pcd8544} atmega2560-st7920; do
    pass=$(longest_pass "$(elf "bench-timed-$board")" --board "$board" --no-fail \
        --inject unplug@0+1500 --inject unplug@6000+1500 2>faults.txt) || fail "$(<faults.txt)"
    row "pass-program-app-${board#*-}" "Oven on glcd_app, $board, whose panel goes missing and returns" "$pass"
    longest=$((pass > longest ? pass : longest))
done
row pass-program-app 'Oven on glcd_app, the worst of 7 panels that go missing and return' "$longest"

words='SSD1306: ours, without Arduino'
oled=(--board atmega328p-ssd1306)
walk_oven oven-plain "$(elf bench-oven-plain)" ssd1306 "${oled[@]}"
size_rows oven-plain "$words"
row click-oven-plain "$words" "$(click_time "$(elf bench-timed-plain)" "${oled[@]}")"
row pass-oven-plain "$words" "$(longest_pass "$(elf bench-timed-plain)" "${oled[@]}")"
