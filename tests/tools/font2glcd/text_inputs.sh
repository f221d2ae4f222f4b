#!/usr/bin/env bash
# Text art, BDF and --text files: however they are saved, and whatever is wrong with them.
# shellcheck source=tests/tools/font2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/font2glcd/common.sh"

printf 'Grüße,\nκόσμε\n' >strings.txt

bom() { printf '\357\273\277' && cat; }
crlf() { sed 's/$/\r/'; }
cr() { tr '\n' '\r'; }
trailing_blanks() { sed 's/$/ \t /'; }
blank_lines() { sed G; }
no_last_newline() { printf %s "$(cat)"; }
utf16_little() { iconv -f UTF-8 -t UTF-16LE; }
utf16_big() { iconv -f UTF-8 -t UTF-16BE; }
notepad() { bom | crlf | utf16_little; }
utf16_big_bom() { bom | utf16_big; }
utf32() { bom | iconv -f UTF-8 -t UTF-32LE; }

read_art() { art -; }
read_bdf() { art - --chars ' Lj±'; }
read_text() { art glcd_font_5x7_all --text -; }

for input in art:sample.txt bdf:sample.bdf text:strings.txt; do
    "read_${input%:*}" <"${input#*:}" >"${input#*:}.expected"
done

reads_the_same() {
    local file=$2
    grep -q '#' "$file.expected"
    "$3" <"$file" | "read_$1" | diff "$file.expected" -
}

for way in bom crlf cr trailing_blanks blank_lines no_last_newline utf16_little utf16_big notepad \
    utf16_big_bom utf32; do
    check "art saved with $way" reads_the_same art sample.txt "$way"
    check "BDF saved with $way" reads_the_same bdf sample.bdf "$way"
    check "text saved with $way" reads_the_same text strings.txt "$way"
done

tabs() { sed 's/  */\t/g'; }
no_break_spaces() { sed 's/ /\xC2\xA0/g'; }
latin1() { iconv -f UTF-8 -t ISO-8859-1; }
check "art with tabs" reads_the_same art sample.txt tabs
check "art pasted from a web page" reads_the_same art sample.txt no_break_spaces
check "BDF pasted from one" reads_the_same bdf sample.bdf no_break_spaces
check "BDF with a notice in Latin-1" reads_the_same bdf sample.bdf latin1

attributes() { sed 's/^BITMAP/ATTRIBUTES 0000\n&/'; }
check "BDF with attributes" reads_the_same bdf sample.bdf attributes

miscounted() {
    sed "s/^CHARS 4/CHARS $1/" sample.bdf | read_bdf 2>warning | diff sample.bdf.expected -
    grep ":14: CHARS says $1, and the font has 4" warning
}
check "BDF that counts too few glyphs gets a warning" miscounted 2
check "so does one that counts too many" miscounted 9

# odd SCRIPT PATTERN: the sample, so edited, gives its glyphs, and this warning or none.
odd() {
    sed "$1" sample.bdf | read_bdf 2>warning | diff sample.bdf.expected -
    if [ -n "$2" ]; then grep -E "warning: .*$2" warning; else silent cat warning; fi
}
check "BDF without CHARS" odd '/^CHARS /d' ''
check "BDF without STARTFONT, FONT and SIZE" odd '/^STARTFONT/d; /^FONT /d; /^SIZE/d' ''
check "BDF with a SIZE of -1" odd 's/^SIZE.*/SIZE -1 75 75/' ''
check "BDF without ENDFONT" odd '/^ENDFONT/d' 'ends without ENDFONT'
check "BDF with a code twice keeps the first glyph" \
    odd '/^ENDFONT/i STARTCHAR L\nENCODING 76\nDWIDTH 2 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR' ':58: .* comes twice'
check "BDF of glyphs alone" odd '1,/^CHARS /d' 'no FONTBOUNDINGBOX'

code_page() {
    printf 'plain\n\xC6\xF3\xEA\n' >legacy.txt
    refuses 'legacy.txt:2: byte 0xC6 is not UTF-8.*--encoding' glcd_font_5x7_all -t legacy.txt
    equal 'a i l n p Ж к у' "$(labels glcd_font_5x7_all -t legacy.txt --encoding CP1251)"
    bom <strings.txt | art glcd_font_5x7_all -t - --encoding CP1251 | diff strings.txt.expected -
}
check "a code page is named, never guessed" code_page

unmarked_utf16() {
    printf 'Жук' | utf16_little >wide.txt
    refuses 'wide.txt:1: control character.*--encoding' glcd_font_5x7_all -t wide.txt
    equal 'Ж к у' "$(labels glcd_font_5x7_all -t wide.txt --encoding UTF-16LE)"
}
check "UTF-16 with neither a mark nor ASCII is not misread" unmarked_utf16

cut_utf16() {
    notepad <sample.txt | head -c 101 >cut.txt
    refuses 'cut.txt:2: .*damaged' cut.txt
}
check "UTF-16 that is cut off" cut_utf16

decomposed() {
    printf 'ok\ne\xCC\x81\n' | "$FONT2GLCD" glcd_font_5x7_all -t - 2>&1 | grep ':2: .*U+0301.*NFC'
    equal 'U+0020 a b' "$(printf 'a\xC2\xADb\xE2\x80\x8B\xE2\x80\xAFa\n' | labels glcd_font_5x7_all -t - --strict)"
}
check "a combining accent gets a warning, and a text needs no glyph for what has no ink" decomposed

# spoilt FILE SED_SCRIPT PATTERN
spoilt() {
    sed "$2" "$1" >"bad.${1#*.}"
    refuses "^font2glcd: bad.${1#*.}:$3" "bad.${1#*.}"
}

while IFS='|' read -r script pattern; do
    check "art: $pattern" spoilt sample.txt "$script" "$pattern"
done <<'END'
1d|1: not a TTF.*glcdkit-font 1
1s/1/2/|1: version 2 .* newer font2glcd
1s/^/hello\n/|1: text art starts with
2s,//,#,|2: '#' is none of .* a comment starts with //
4d|7: a height or a base must come before
4s/10/256/|4: height takes one number, from 1 to 255
4s/10/10 px/|4: height takes one number
4p|5: height must come once
5s/8/11/|5: the ascent, 11, is more than the height, 10
7,$d|6: the file ends before its first glyph
8s/ i / ij /|8: 'ij' is not one character
8s/ i / # /|8: # is defined twice
8s/U+0020/U+1F600/|8: a font cannot hold U\+1F600
8s/U+0020/U+0000/|8: a font cannot hold U\+0000
8s/ .*//|8: glyphs takes a label
11s/#####/##•##/|11: '•' in the glyph for #
11s/#####/####/|11: # is 4 wide here, and 5 in its first row
11s/ *\.*$//|11: this row has 4 glyphs, not 5
11s/$/ ##/|11: this row has 6 glyphs, not 5
11d|19: placeholder ends after 9 of its 10 rows
11p|19: a row of pixels too many
25,$d|24: j ends after 4 of its 10 rows
6s/1/253/|9: placeholder is wider than 255
$s/=i/=k/|32: there is no k to copy
$s/=i//|32: 'і' is not of the form NEW=OLD
$s/і/j/|32: j is defined twice
$a spacing 2|33: spacing must come once, before the glyphs
$a base glcd_font_5x7|33: base must come once
$a include glcd_font_5x7|33: glcd_font_5x7 needs height 8, ascent 7 and spacing 1
4s/.*/base 5x7/|4: base takes one built-in font
4s/.*/base glcd_font_5x7/|5: the base font sets the ascent
4,6c base glcd_font_5x7|6: the base font has the placeholder
END

while IFS='|' read -r script pattern; do
    check "BDF: $pattern" spoilt sample.bdf "$script" "$pattern"
done <<'END'
4s/6/big/|4: SIZE takes 3 whole numbers
5s/5/-5/|5: FONTBOUNDINGBOX takes 4 whole numbers
13d|13: expected ENDPROPERTIES
23d|23: expected ENCODING
25s/4/four/|25: DWIDTH takes 2 whole numbers
26d|26: expected BBX
26s/3/40000/|26: BBX takes 4 whole numbers
29s/80/8G/|29: expected a row of 3 pixels in hex
29d|32: the bitmap ends after 4 of its 5 rows
29p|33: expected ENDCHAR
3s/FONT/FOUNT/|3: expected STARTCHAR, not 'FOUNT'
31,$d|30: the bitmap ends after 3 of its 5 rows
33,$d|32: the file ends where ENDCHAR should come
25,$d|24: the file ends where BBX should come
END

finish
