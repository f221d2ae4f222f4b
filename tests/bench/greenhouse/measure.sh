#!/usr/bin/env bash
# The greenhouse on an Uno, and a list by its length.
here=$(dirname "$(realpath "$0")")
# shellcheck source=tests/bench/measuring.sh
. "$here/../measuring.sh"
# shellcheck source=tests/firmware/greenhouse/walks.sh
. "$here/../../firmware/greenhouse/walks.sh"

deepest=0
for keys in "${first_walk[*]}" "${second_walk[*]}" "${third_walk[*]}"; do
    simulate greenhouse-stack --panel ssd1306 --knob a=E4,b=E5,click=D6 --keys "$keys"
    depth=$(stack greenhouse-stack)
    deepest=$((${depth:?} > deepest ? depth : deepest))
done
flash=$(bytes greenhouse-english .text .data)
words='Greenhouse for an ATmega328P, SSD1306, whole, in English'
row flash-program-greenhouse "$words" "$flash"
row memory-program-greenhouse "$words" $(($(bytes greenhouse-english .data .bss) + deepest))
row flash-program-uno-greenhouse 'Greenhouse on an Uno, without its extras' \
    "$(bytes "$(built tools/firmware/greenhouse-atmega328p-ssd1306.elf)" .text .data)"
row flash-program-greenhouse-languages 'Greenhouse: what German and Russian add, with their letters' \
    $(($(bytes greenhouse-languages .text .data) - flash))
row lines-program-greenhouse 'Greenhouse, without its boards' "$(cat "$here"/../../../demos/greenhouse/*.[ch] | wc -l)"

run_scenes list --board atmega128-ks0108
few=$(cycles list 1)
many=$(cycles list 2)
row list-10 'A click and its frame, in a list of 10 rows' "$few"
row list-60000 'The same in a list of 60,000 rows' "$many"
((many * 10 <= few * 11)) || fail "a long list takes $many cycles, over 10% more than $few"
