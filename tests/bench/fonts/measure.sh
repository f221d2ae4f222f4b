#!/usr/bin/env bash
# Compressed fonts, and fonts with many ranges.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"
font2glcd=$(built tools/font2glcd/font2glcd)

run_scenes fonts --board atmega128-ks0108 --mcu atmega2560
for pair in 80:81 80:180 80:181 82:83; do
    same_picture "fonts/${pair%:*}.pbm" "fonts/${pair#*:}.pbm"
done
row 80 '14 large digits' "$(cycles fonts 80)"
row 80-bands '14 large digits' "$(cycles fonts 180)"
row 81 '14 large digits, compressed' "$(cycles fonts 81)"
row 81-bands '14 large digits, compressed' "$(cycles fonts 181)"
row 82 '10 characters of a font with 1,000 scattered ones' "$(cycles fonts 82)"
row 83 'The same from a version 1 header, which has no index' "$(cycles fonts 83)"

# font_bytes FONT OPTION...: as font2glcd reports them, which a test holds to the compiler's count.
font_bytes() {
    "$font2glcd" "$@" 2>&1 >/dev/null | sed -n 's/.* \([0-9]*\) bytes on an AVR.*/\1/p'
}

# font NAME
font() {
    local file
    file=$(find /usr/share/fonts -name "$1.pcf.gz" -not -path '*75dpi*' -print -quit)
    [ -n "$file" ] || fail "no font $1; install xfonts-100dpi and fonts-spleen"
    row "flash-font-$1" "The font $1, 95 glyphs, compressed" "$(font_bytes "$file" --trim --compress)"
}

font helvB12
font ncenB14
font helvB24
font spleen-32x64

saved=$(($(font_bytes glcd_font_digits_large) - $(font_bytes glcd_font_digits_large --compress)))
row flash-font-decoder 'The decoder of compressed fonts' \
    $(($(bytes font-compressed .text .data) - $(bytes font-plain .text .data) + saved))
