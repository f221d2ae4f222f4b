#!/usr/bin/env bash
# bmp2glcd --from: C arrays as input.
# shellcheck source=tests/tools/bmp2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/bmp2glcd/common.sh"
cp "$SOURCE/tests/tools/bmp2glcd/pasted.txt" sketch.ino

reads_back() {
    bmp2glcd icon.png -f "$1" -o icon.out
    equal "$(art icon.png)" "$(art icon.out --from "$1" --size 13x10)"
    equal "$(art icon.png)" "$(art - --from "$1" --size 13x10 --light-is-ink < <(cat icon.out))"
}
for format in glcd pages gfx xbm hd44780 raw raw-gfx raw-xbm raw-hd44780; do
    check "$format reads back" reads_back $format
done

# same_header FORMAT ARGUMENT...: but for the command in its comment.
same_header() {
    bmp2glcd -qf "$@" -o first.h
    diff <(sed 1,6d first.h) <(bmp2glcd -q first.h --from "$1" -f "$1" "${@:4}" | sed 1,6d)
}
for format in glcd pages gfx xbm hd44780; do
    check "$format headers keep their names, sizes, frames and times" \
        same_header $format icon.png animated.gif
done
check '... and their masks' same_header glcd icon.png animated.gif --mask
check '... and their runs' same_header glcd reel.pbm icon.png --rle

five_times() {
    equal 'f0 0a f0 0a f0 0a f0 0a f0 0a' "$(bmp2glcd "$1" --from gfx --size 8x2 -f raw-gfx 2>&1 | hex)"
}
sed 's/$/\r/' sketch.ino >crlf.ino
tr '\n' '\r' <sketch.ino >cr.ino
sed 's/ /\xC2\xA0/g; 1s/^/\xEF\xBB\xBF/' sketch.ino >from-a-page.ino
iconv -t UTF-16 sketch.ino >utf-16.ino
for file in sketch crlf cr from-a-page utf-16; do
    check "every way to write a byte, in $file.ino" five_times $file.ino
    check '... and without --from, the way to read it' refuses 1 '--from FORMAT --size WxH' $file.ino
done

names() {
    equal "$1" "$(bmp2glcd sketch.ino --from gfx --size 8x2 "${@:2}" | grep -oP 'glcd_bitmap \K\w+' | xargs)"
}
check 'each array gives a bitmap of its name' names 'hex decimal binary arduino mixed'
check '... or all give one' names film --animate --name film
check '... but not one name' refuses 1 'for each bitmap \(5 here\)' sketch.ino --from gfx --size 8x2 -n a

# gives BYTES TEXT ARGUMENT...
gives() {
    equal "$1" "$(bmp2glcd - -f raw-gfx --from gfx "${@:3}" <<<"$2" | hex)"
}
check 'a bare list, with its size in a comment' gives '01 02' $'// \'logo\', 8x2px\n0x01, 0x02,'
check 'a list in braces' gives '01 02' '{1, 2}' --size 16x1
check 'a size in macros' gives '01 02' $'#define A_WIDTH 8\n#define A_HEIGHT 2\nchar a[] = {1, 2};'
check 'frames in braces' gives '02' 'char a[][1] = {{1}, {2}};' --size 8x1 --frames 1
check 'frames on request' gives '02' 'char a[] = {1, 2};' --size 8x1 --animate --frames 1
check 'a sprite that starts with its size' gives '01 02' 'char a[] = {8, 2, 1, 2};' --size 8x2
check 'a glyph without its last row' gives '01 02 00' 'char a[3] = {1, 2};' --size 8x3

# sizes_are SIZES LAYOUT TEXT
sizes_are() {
    equal "$1" "$(bmp2glcd - --from "$2" -qvo out.h <<<"$3" 2>&1 | grep -oP '\d+x\d+' | xargs)"
}
sixteen="[] = {$(seq -s, 16)};"
macros=$(printf '#define %s\n' 'UP_WIDTH 8' 'UP_HEIGHT 16' 'BAR_WIDTH 16' 'BAR_HEIGHT 8')$'\n'
check 'an array takes the macros of its name' sizes_are '8x16 16x8' gfx "$macros char up$sixteen char bar$sixteen"
check '... or of a word in it' sizes_are '16x8 8x16' gfx "$macros char kBar$sixteen char arrow_up_bmp$sixteen"
check '... also after it' sizes_are 8x16 gfx "char up$sixteen"$'\n'"$macros"
check '... but its own comment first' sizes_are 32x4 gfx "$macros /* 32x4 */ char up_flat$sixteen"
check '... and else the last' sizes_are 16x8 gfx "$macros char cup$sixteen"
check 'a width alone' sizes_are 21x6 gfx $'#define SPLASH_BMPWIDTH 21\n'"char splash_bmp[] = {$(seq -s, 18)};"
check '... of another name, after the size of the screen' sizes_are 13x8 gfx \
    $'// For 128x64\n#define BOOTSCREEN_BMPWIDTH 13\n'"char start_bmp$sixteen"
check 'a height alone' sizes_are 8x12 pages $'#define A_HEIGHT 12\n'"char a$sixteen"
check 'one array of several' gives '03' 'char a[] = {1}, c; char b[] = {3};' --size 8x1 --pick b

for other in 'uint16_t layers[][2] = {[0] = ROW(KEY_A, KEY_B)};' 'char pins[] = {2, 3};' \
    "int melody[] = {$(seq -s, 262 300)};" "int beats[] = {$(seq -s, 40)};"; do
    echo "$other const char PROGMEM badge$sixteen" >other.c
    check "the picture's sizes are offered after ${other%%[*}" refuses 1 'badge has 16 bytes; try --size' other.c --from pages
done
check 'an array that is not there' refuses 1 'no array of bytes named logo' other.c --from gfx --pick logo

likeliest() {
    bmp2glcd icon.png --fit "$2" --pad "$2" -f "raw$1" | od -An -v -tu1 | tr -s ' ' , | sed 1s/,// >bare.c
    refuses 1 "try --size $2" bare.c --from "${3:-${1#-}}"
}
check 'the size that does not shred the picture comes first' likeliest -gfx 24x60
check '... also where it fills no whole bytes, if a panel has it' likeliest -xbm 84x48
check '... and in pages' likeliest '' 84x48 pages

printf 'char logo[] = {%s};\n' "$(seq -s, 32)" >logo.h
echo 'char pins[] = {2, 3, 4};' | cat - logo.h >both.h
echo 'char a[] = {1, 2' >cut.h
printf 'short a[] = {\r\n1,\r\n0xF800};' >colour.h
echo 'char a[] = {1, 2 ... 3};' >dots.h
bmp2glcd icon.png -o icon.h
check 'a wrong size' refuses 1 'logo has 32 bytes, but 16x12 as gfx takes 24; try --size 16x16, ' \
    logo.h --from gfx --size 16x12
check '... keeps an odd side' refuses 1 'try --size 13x16, ' logo.h --from gfx --size 13x12
check '... is not taken for frames' refuses 1 ' 16x16.*--animate for 4 frames' logo.h --from pages --size 8x8
check 'no size' refuses 1 'logo has 32 bytes; try --size .*16x16' logo.h --from xbm
check 'no size that fits' refuses 1 'no size fits' both.h --pick pins --from hd44780 --size 5x8
check 'an array of another size' warns 'left out: pins has 3 bytes' both.h --from gfx --size 16x16
check 'a cut-off array' refuses 1 'a is cut off' cut.h --from gfx --size 8x2
check 'a colour array' refuses 1 "'0xF800' on line 3, which is not a byte" colour.h --from gfx --size 8x2
check 'something else in an array' refuses 1 "'\.' on line 1" dots.h --from gfx --size 8x3
check 'a glcdkit header as another format' refuses 1 'with --from glcd --size 13x10' icon.h --from gfx
check 'an image' refuses 1 'holds no array' icon.png --from gfx --size 8x8
check 'an endless file' refuses 1 'limit of 16 MB' /dev/zero --from gfx --size 8x8

finish
