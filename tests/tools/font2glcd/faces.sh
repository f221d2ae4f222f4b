#!/usr/bin/env bash
# Fonts that come through FreeType.
# shellcheck source=tests/tools/font2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/font2glcd/common.sh"

ttf=$(find /usr/share/fonts -name DejaVuSans.ttf -print -quit)
mono=$(find /usr/share/fonts -name DejaVuSansMono.ttf -print -quit)
otf=$(find /usr/share/fonts -name NimbusSans-Regular.otf -print -quit)

is_the_sample() {
    equal 'height 6
ascent 5
spacing 1
glyphs placeholder  U+0020  L    j   ±
       ###          ..      #..  ..  ....
       #.#          ..      #..  .#  ..#.
       #.#          ..      #..  ..  .###
       #.#          ..      #..  .#  ..#.
       ###          ..      ###  .#  .###
       ...          ..      ...  #.  ....' "$(art "$@" -r all)"
}
check "BDF" is_the_sample sample.bdf
check "BDF at its own size" is_the_sample sample.bdf -s 6
check "BDF at another size" refuses 'comes in --size 6 only' sample.bdf -s 12

pcf() {
    bdftopcf sample.bdf >sample.pcf
    is_the_sample sample.pcf
    gzip -k sample.pcf
    is_the_sample sample.pcf.gz
    "$FONT2GLCD" sample.pcf.gz -c L | grep 'const glcd_font sample '
}
check "PCF, also compressed" pcf

# recoded REGISTRY ENCODING CODE CHARACTER
recoded() {
    sed -e "s/ISO10646/$1/" -e "s/\"1\"/\"$2\"/" -e "s/^ENCODING 177/ENCODING $3/" sample.bdf >old.bdf
    equal "U+0020 L j $4" "$(labels old.bdf -c " Lj±" -r "$4")"
}
check "BDF in ISO 8859-2" recoded ISO8859 2 177 ą
check "BDF in KOI8-R" recoded KOI8 R 246 Ж
check "BDF in a Windows code page" recoded microsoft cp1251 198 Ж
check "BDF in GB 2312" recoded GB2312.1980 0 $((0x5650)) 中
check "BDF in IBM's code page 437" recoded IBM 437 227 π
check "BDF in TIS 620" recoded tis620 0 161 U+0E01
check "BDF in Big5" recoded Big5 0 $((0xA4A4)) 中
check "BDF in a code page whose converter holds letters back" recoded microsoft cp1255 224 U+05D0

# named SPELLING CODE CHARACTER: for a font that names no character set, or a wrong one.
named() {
    sed -e /CHARSET_REGISTRY/d -e "s/^ENCODING 177/ENCODING $2/" sample.bdf >bare.bdf
    sed -e s/ISO10646/ISO8859/ -e "s/^ENCODING 177/ENCODING $2/" sample.bdf >wrong.bdf
    equal "U+0020 L j $3" "$(labels bare.bdf -r all --encoding "$1")"
    equal "U+0020 L j $3" "$(labels wrong.bdf -r all --encoding "$1")"
}
for spelling in CP1251 cp-1251 windows-1251 Win1251 microsoft-cp1251 1251; do
    check "--encoding $spelling" named "$spelling" 198 Ж
done
for spelling in IBM-437 ibm437 'code page 437' DOS-437; do
    check "--encoding $spelling" named "$spelling" 227 π
done
check "--encoding ISO8859_5" named ISO8859_5 182 Ж
check "--encoding koi8r" named koi8r 246 Ж

for_the_text_alone() {
    printf 'L\xB1\n' >legacy.txt
    sed 's/^ENCODING 177/ENCODING 261/' sample.bdf >unicode.bdf
    equal 'L ą' "$(labels unicode.bdf -t legacy.txt --encoding latin2)"
    equal 'L ą' "$(sed /CHARSET_REGISTRY/d sample.bdf | labels - -t legacy.txt --encoding latin2)"
}
check "--encoding for a text file applies to a font that names no character set, and to no other" for_the_text_alone

ascii_by_default() {
    equal 'U+0020 L j' "$(labels sample.bdf 2>warning)"
    grep 'lacks 92 characters: ! (U+0021) to K' warning
}
check "ASCII is the default" ascii_by_default

icons() {
    sed -e 's/^ENCODING 76/ENCODING 128515/' -e 's/^ENCODING 106/ENCODING 7/' sample.bdf >icons.bdf
    equal 'U+0020 ±' "$(labels icons.bdf 2>warning)"
    grep 'no ASCII, so all of it is taken' warning
    grep 'control codes .* U+0007' warning
    grep -e '--map .* U+1F603' warning
    diff <(art sample.bdf -c Lj) <(art icons.bdf --strict --map U+1F603=L,U+0007=j 2>&1)
    equal 'U+0007 U+0020 ±' "$(sed /CHARSET_REGISTRY/d icons.bdf | labels - -r all)"
    sed 's/^ENCODING 76/ENCODING -1/' sample.bdf | labels - -r all 2>&1 | grep 'left out (1)'
}
check "no glyph of an icon font is left out without a word" icons

mapped() {
    equal 'A U+E001 U+E002' "$(labels "$ttf" -s 16 --strict -c A😃 --map U+1F603-U+1F604=U+E001)"
    diff <(art "$ttf" -s 16 -c Ж | grep '^ ') <(art "$ttf" -s 16 -c x --map Ж=x | grep '^ ')
    diff <(art sample.bdf -c Lj) <(sed 's/^ENCODING 76/ENCODING 106/; t; s/^ENCODING 106/ENCODING 76/' sample.bdf | art - -c Lj --map L=j,j=L)
    equal 'A' "$(labels -b glcd_font_5x7 glcd_font_5x7_all -c A --map Ж=A)"
    refuses 'lacks 1 character: U.1F9FF' "$ttf" -s 16 --strict --map U+1F9FF=U+E001
}
check "--map" mapped

# Capitals of both fonts are 0.73 em high, and an H has two equal stems and a bar.
outline() {
    art "$1" -s "$2" -c H --trim | tee h.txt
    grep -Ex "height ($3)" h.txt
    awk '/^ / { print $2 }' h.txt | uniq | sed -E 's/^\.*(#+)\.+\1\.*$/stems/; s/^\.*#+\.*$/bar/' >parts
    equal 'stems bar stems' "$(xargs <parts)"
}
check "TTF at 11 pixels" outline "$ttf" 11 8
check "TTF at 40 pixels" outline "$ttf" 40 '29|30'
check "OTF at 14 pixels" outline "$otf" 14 '10|11'
check "OTF at 40 pixels" outline "$otf" 40 '29|30'

ink() {
    art "$@" | awk '/^glyphs/ { first = 1 + ($2 == "placeholder") }
        /^ / { for (i = first; i <= NF; i++) count += gsub(/#/, "", $i) } END { print count }'
}

# The first of these rises above the font's own line.
nothing_is_cut() {
    local alone=0 c
    for c in Ấ j f _; do
        alone=$((alone + $(ink "$ttf" -s 20 -c "$c" --trim)))
    done
    equal "$alone" "$(ink "$ttf" -s 20 -c Ấjf_)"
}
check "the line grows to hold every glyph" nothing_is_cut

fixed_width() {
    "$FONT2GLCD" "$mono" -s "$1" -r latin1 -o mono.h
    equal 0 "$(grep -c starts mono.h || true)"
    equal "$2" "$(awk '$2 == "width" { print $4 + $NF }' mono.h)"
}
for size in 9:5 12:7 13:8 20:12; do
    check "a monospace font at ${size%:*} pixels has its one width" fixed_width "${size%:*}" "${size#*:}"
done

pixel_font() {
    diff <(art "$(find /usr/share/fonts -name "spleen-$1.pcf.gz" -print -quit)" --trim) \
        <(art "$(find /usr/share/fonts -name "spleen-$1.otf" -print -quit)" -s "${1#*x}" --trim)
}
check "a pixel font as OTF is exact at its own size" pixel_font 8x16
check "so is a larger one" pixel_font 12x24

long_range() {
    "$FONT2GLCD" "$ttf" -s 8 -r 0x100-0x22F | grep -o 'RANGE_V1(.*)' >ranges
    equal 'RANGE_V1(0x0100, 255) RANGE_V1(0x01ff, 49) RANGE_V1(0x0000, 0)' "$(xargs <ranges)"
}
check "a long range is split" long_range

damaged() {
    head -c 300 "$ttf" >cut.ttf
    refuses 'cut.ttf: the font file is cut off' cut.ttf -s 12
    head -c -100 "$ttf" >cut.ttf
    refuses 'cut.ttf: the font file is cut off' cut.ttf -s 12
    head -c 30000 "$otf" >cut.otf
    refuses 'cut.otf: the font file is cut off' cut.otf -s 12
    : >empty.ttf
    refuses 'empty.ttf: the file is empty' empty.ttf
}
check "damaged files" damaged
check "an outline needs a size" refuses 'needs a --size' "$ttf"
check "a face that is not there" refuses 'last --face is 0' "$ttf" -s 12 --face 1
check "too high a line" refuses '255 is the most' "$ttf" -s 255 -c A
check "too many bytes" refuses 'a font holds 65535' "$ttf" -s 100

too_big_for_avr() {
    "$FONT2GLCD" "$ttf" -s 72 -o big.h 2>&1 | grep 'warning: .* on an AVR holds 32767'
}
check "too many bytes for an AVR" too_big_for_avr

check 'a font that is far too large is refused before all of it is drawn' \
    refuses 'glyphs up to [!-~] take over [0-9]+ bytes, and a font holds 65535' "$ttf" -s 200 -r all
check '... also compressed' refuses 'glyphs up to .* take over' "$ttf" -s 200 -r all --compress

finish
