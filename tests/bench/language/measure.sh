#!/usr/bin/env bash
# What a catalogue adds to a menu. The picture must equal that with the words in the source.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"

run_scenes language-written --board atmega128-ks0108
run_scenes language-translated --board atmega128-ks0108
same_picture language-written/1.pbm language-translated/1.pbm
written=$(cycles language-written 1)
translated=$(cycles language-translated 1)
row menu-written 'KS0108, 128 B: a menu with German in its source' "$written"
row menu-translated 'The same from a catalogue of 200 messages' "$translated"
row menu-translated-share 'A translated menu, in cycles for each 100 without a catalogue' \
    $(((translated * 100 + written - 1) / written))

texts=$("$(built tools/po2glcd/po2glcd)" "$(built tests/bench/language/de.po)" 2>&1 >/dev/null |
    awk '/bytes$/ { sum += $(NF - 1) } END { print sum }')
words='Languages in a menu, without their catalogues'
row flash-feature-languages "$words" \
    $(($(bytes language-translated .text .data) - $(bytes language-written .text .data) - texts))
row ram-feature-languages "$words" \
    $(($(bytes language-translated .data .bss) - $(bytes language-written .data .bss)))
