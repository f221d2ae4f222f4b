#!/usr/bin/env bash
# The fonts of other libraries: C arrays, and images with a grid of glyphs.
# shellcheck source=tests/tools/font2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/font2glcd/common.sh"
cp "$HERE/gfx.txt" gfx.h
cp "$HERE/u8g2.txt" u8g2.c

# glyphs ARGUMENT...: the height, ascent and spacing, and each glyph but the placeholder, by rows.
glyphs() {
    art "$@" | awk 'NR <= 3 { printf "%s%s", (NR > 1 ? " " : ""), $2; next }
        NR == 4 { for (i = 3; i <= NF; i++) drawn[++count] = $i ":"; next }
        { for (i = 2; i <= NF; i++) drawn[i - 1] = drawn[i - 1] $i "/" }
        END { for (i = 1; i <= count; i++) printf "\n%s", drawn[i] }'
}

is() {
    equal "$1" "$(glyphs "${@:2}")"
}

tiny='7 5 1
I:###/.#./.#./.#./###/.../.../
J:..#/.../..#/..#/..#/.##/.../
L:.#../.#../.#../.#../.###/..../..../'
check 'a GFX font keeps its glyphs, advances and baseline' is "$tiny" gfx.h
check '... in UTF-16' is "$tiny" <(iconv -t UTF-16 gfx.h)
check 'a u8g2 font does too' is "$tiny" u8g2.c -r I-L
check '... and is taken whole' equal 'U+0020 I J L Π' "$(labels u8g2.c)"
check '... with its codes of two bytes' is $'7 5 1\nΠ:###/#.#/#.#/#.#/#.#/.../.../' u8g2.c -c Π
check '... also from before the jump table' equal 'U+0020 I J L Π' "$(labels <(sed '/jump/d; s/\[[0-9]*]/[]/' u8g2.c))"
check '... and with a map' equal 'U+0020 I J L x Π' "$(labels u8g2.c --map Π=x)"

overhangs() {
    sed 's/{0, 3, 5, 4, 0/{0, 3, 5, 2, 0/; s/{2, 2, 6, 4, 1/{2, 2, 6, 3, -1/' gfx.h >italic.h
    is '7 5 0
I:###/.#./.#./.#./###/.../.../
J:.#./.../.#./.#./.#./##./.../' italic.h -c IJ 2>warnings
    grep 'moved inside the advance of.* J' warnings
    grep 'advance grows.* I' warnings
}
check 'ink that overhangs is moved inside, with a warning' overhangs

# Two glyphs of 5x7 whose ink ends in row 4, but for a descender in row 7.
echo 'static const unsigned char font[][5] PROGMEM = {{0x1F, 4, 4, 4, 0x1F}, {0, 0x80, 0x7D, 0, 0}};' >table.h
columns='H:#...#/#...#/#####/#...#/#...#/...../...../...../
I:..#../...../..#../..#../..#../..#../..#../.#.../'
check 'a table gets a baseline and a blank column' is "8 5 1"$'\n'"$columns" table.h --cell 5x7 --first H
check '... or those that are given' is "8 7 0"$'\n'"$columns" table.h --cell 5x8 --first 0x48 --ascent 7 --letter-spacing 0
check '... and no second blank column' is $'8 2 1\nH:#/#/././././././' <(echo '3, 0, 0, 0, 0, 0') --cell 2x8 --first 72 -c H
check 'a table in a code page' equal 'Ç ü' "$(labels table.h --cell 5x8 --first 128 --encoding CP437)"
check 'its control codes are taken by name' equal 'U+0020' "$(labels table.h --cell 5x8 --first 31)"
check '... like this' equal 'U+001F' "$(labels table.h --cell 5x8 --first 31 -r 31)"

tall=$'9 9 0\n0:#../.../.../.../.../.../.../.../..#/'
check 'pages follow one another' is "$tall" <(echo '1, 0, 0, 0, 0, 1') --cell 3x9 --first 48 --letter-spacing 0
check '... or columns' is $'9 9 0\n0:#.#/.../.../.../.../.../.../.../.#./' <(echo '1, 0, 0, 1, 1, 0') \
    --cell 3x9 --first 48 --letter-spacing 0 --tall-columns

cat >u8x8.c <<'END'
const uint8_t u8x8_font_low[13] U8X8_FONT_SECTION("u8x8_font_low") = "HH\1\1\7\2\x07\0\0\0\0\0";
const uint8_t u8x8_font_tall[20] = "HH\1\2\1\0\0\0\0\0\0\0" "\0\1\0\0\0\0\0";
const uint8_t early[] = {72, 72, 7, 2, 7, 0, 0, 0, 0, 0};
END
low=$'8 3 5\nH:#.#/###/#.#/.../.../.../.../.../'
check 'a U8x8 font, by its name' is "$low" u8x8.c --pick u8x8_font_low
check '... of two tiles' is $'9 9 6\nH:#./../../../../../../../.#/' u8x8.c --pick u8x8_font_tall --trim
check '... with the early header' is "$low" u8x8.c --pick early
check '... which names the result' grep -q 'glcd_font u8x8_font_low ' <("$FONT2GLCD" -q u8x8.c --pick u8x8_font_low)

grid=$'3 3 0\nH:#.#/###/#.#/\nI:.../.../.../\nJ:..#/..#/.#./'
printf 'P1 6 6\n101000 111000 101000 001000 001000 010000' >grid.pbm
printf 'P2 9 9 9\n%s' "$(tr -d ' ' <<<'555555555 590950005 599950005 590950005 555555555 500950005 500950005 509050005 555555555' |
    sed 's/./& /g')" >lined.pgm
"$BMP2GLCD" grid.pbm -o grid.xbm
check 'a grid' is "$grid" grid.pbm --cell 3x3 --first H
check '... as XBM' is "$grid" grid.xbm --cell 3x3 --first H
check '... light on dark, between lines' is "$grid" lined.pgm --cell 3x3 --first H --gap 1

check 'a table says what it needs' refuses 'font is no GFX.* --cell 5x7 --first 32' table.h
check '... all of it' refuses 'the first code' table.h --cell 5x7
check 'so does an image' refuses 'image of 6x6.* --cell 8x8 --first 32' grid.pbm
check 'a wrong cell for a table' refuses '10 bytes, which are no whole glyphs of 3' table.h --cell 3x8 --first 0
check '... or a grid' refuses 'does not divide into cells of 4x3' grid.pbm --cell 4x3 --first 0
check 'too many glyphs' refuses 'too many' table.h --cell 5x8 --first 0xFFFD
check 'a cut-off image' refuses 'PBM file is cut off' <(head -c 20 grid.pbm) --cell 3x3 --first 0
check 'several fonts' refuses '3 fonts; choose one with --pick: u8x8_font_low, u8x8_font_tall, early' u8x8.c
check 'a wrong name' refuses 'no font named Huge, but Tiny' gfx.h --pick Huge
check 'a size' refuses 'leave out --size' gfx.h --size 9

while IFS='|' read -r file change message; do
    check "$file after $change" refuses "$message" <(sed "$change" "$file")
done <<'END'
gfx.h|9,$d|TinyGlyphs is cut off
gfx.h|$d|TinyGlyphs has no GFXfont after it
gfx.h|s/, 7};//|Tiny is cut off
gfx.h|4d|Tiny names an array .* not in the file
gfx.h|8d|TinyGlyphs has 18 numbers, but the 4 glyphs
gfx.h|s/, 0x4E//|pixels of L, on line 10, beyond the 5 bytes
gfx.h|s/0x2E/0x2EE/|'0x2EE' on line 4, which is not a byte
gfx.h|s/{2, 2/{2, 300/|'300' on line 8
gfx.h|s/0x49/0x59/|does not end in a first code
u8g2.c|7,$d|tiny is cut off
u8g2.c|/ J /d|declared with [0-9]+ bytes, and has
u8g2.c|/ J /d; s/\[[0-9]*]/[]/|do not end where its header says
u8g2.c|s/" .. J .*//|on line 6, which is not a whole string
u8g2.c|s/"L[^"]*"/"L\\3\\377"/; s/\[[0-9]*]/[]/|runs of L do not make up
u8g2.c|8,10d; s/\[[0-9]*]/[]/|cut off: its glyphs go on
u8x8.c|2,3d; s/HH/HI/|do not go with its U8x8 header
END

finish
