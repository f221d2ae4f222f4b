#!/usr/bin/env bash
# bmp2glcd as a command: its inputs, outputs, messages and exit codes.
# shellcheck source=tests/tools/bmp2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/bmp2glcd/common.sh"
echo 'P1 8 1 1 0 0 0 0 0 0 0' >left.pbm

by_content_and_from_a_pipe() {
    cp rle8.bmp misnamed.png
    bmp2glcd p4-0.pbm -o wanted.pbm
    bmp2glcd misnamed.png -f pbm | cmp - wanted.pbm
    bmp2glcd - -f pbm < <(cat orientation-6.jpg) | cmp - wanted.pbm
    bmp2glcd - -f pbm <icon.png | cmp - wanted.pbm
    cat reel.pbm reel.pbm reel.pbm >long.pbm
    bmp2glcd - -f pbm < <(cat long.pbm) | cmp - long.pbm
}
check 'files are known by content, and come from pipes too' by_content_and_from_a_pipe

left_pixel() {
    equal "$2" "$(bmp2glcd left.pbm -f "$1" | hex)"
}
check 'the left pixel in pages' left_pixel raw '01 00 00 00 00 00 00 00'
check 'the left pixel for Adafruit GFX' left_pixel raw-gfx 80
check 'the left pixel for u8g2' left_pixel raw-xbm 01
check 'the left pixel for an HD44780' left_pixel raw-hd44780 "10$(printf ' 00%.0s' {1..15})"

xbm_reads_back() {
    bmp2glcd icon.png -o icon.xbm
    equal "$(bmp2glcd icon.png -f raw | hex)" "$(bmp2glcd icon.xbm -f raw 2>&1 | hex)"
}
check 'XBM output reads back' xbm_reads_back

several_files() {
    bmp2glcd icon.png left.pbm -o both.h
    equal 'icon left' "$(grep -oP 'glcd_bitmap \K\w+' both.h | xargs)"
    equal 'blink: 13x10, 3 frames, 80 bytes' \
        "$(bmp2glcd 1.bmp opposite.bmp plain.gif --animate -n blink --delay 40 -vo blink.h 2>&1)"
    equal 3 "$(grep -c 'NULL, 40)' blink.h)"
}
check 'several files give one header, or one animation whose equal frames share' several_files

rle_only_where_it_saves() {
    equal $'reel: 128x64, 2 frames, RLE\nleft: 1x1' "$({
        bmp2glcd reel.pbm --frames 0-1 --rle -vo out.h
        bmp2glcd left.pbm --trim --rle -qvo out.h
    } 2>&1 | sed 's/, [0-9]* bytes//')"
}
check 'RLE is used only where it saves bytes' rle_only_where_it_saves

made_again() {
    cp -- icon.png "$1"
    bmp2glcd --fit 8x8 -d atkinson -b '#000' -o first.h -- "$1"
    bash -c "$(sed -n 's/^ \*     //p' first.h)" | cmp - first.h
}
check 'the command in the comment gives the same bytes' made_again "it's \$HOME (2).png"
check '... for a name with a dash in front and a line break' made_again $'-a\nb??.png'

previews() {
    echo 'P1 3 3 1 0 1 1 1 0 0 0 1' >small.pbm
    equal $'█▄▀\n  ▀\nsmall: 3x3, 19 bytes' \
        "$(bmp2glcd small.pbm --preview --preview-png small.png -o out.h 2>&1)"
    bmp2glcd small.png --crop 24x24+16+16 --fit 3x3 -f raw >seen
    equal '03 02 05' "$(hex <seen)"
}
check 'the previews show the result' previews

check 'a blank result warns' warns 'icon.png: the result is blank' icon.png -b white
check 'a solid result warns' warns 'left.pbm: the result is solid' left.pbm --crop 1x1
check 'a mask with nothing transparent warns' warns 'nothing is transparent' left.pbm --mask
check 'an animated PNG warns' warns 'only the first frame' animated.png
check 'too many glyphs warn' warns 'an HD44780 holds 8' icon.png --fit 40x40 -f hd44780
echo '#define A_WIDTH 8
#define A_HEIGHT 1
uint8_t a[] = {0x80};' >array.h
check 'an array that may not be XBM warns' warns 'is read as XBM.*--from gfx' array.h

colour_icons() {
    cp "$SOURCE"/tests/tools/bmp2glcd/{warning,full_battery}.png .
    silent bmp2glcd warning.png full_battery.png -o out.h
    art warning.png >sign
    equal '...#...##...#...' "$(sed -n 10p sign)"
    equal '################' "$(tail -n 1 sign)"
    equal '............ .##########. ............' "$(art full_battery.png | uniq | xargs)"
}
check 'a yellow sign keeps its outline and its mark, and a full battery is full' colour_icons

middle_tones() {
    { echo 'P2 8 8 255' && printf '0 0 180 180 180 180 255 255\n%.0s' {1..8}; } >level.pgm
    warns 'middle tones are lost; try --threshold 182' level.pgm
    equal '######..' "$(art level.pgm --threshold 182 | uniq)"
}
check 'a tone that is lost warns, with a threshold that keeps it' middle_tones

lost_outline() {
    echo '<svg viewBox="0 0 16 16"><path d="M1 1h14v14H1z" fill="#fff"/><path d="M7 7h2v2H7z"/></svg>' >ghost.svg
    warns 'outline is lost; try --light-is-ink' ghost.svg
    silent bmp2glcd ghost.svg --light-is-ink -o out.h
    silent bmp2glcd ghost.svg --mask -o out.h
}
check 'a white figure that is lost warns, and the advice helps' lost_outline

webp_frames() {
    equal "$(art icon.png && art opposite.bmp && art icon.png)" "$(art animated.webp)"
    equal '20 30 40' "$(bmp2glcd animated.webp | grep -oP 'NULL, \K\d+' | xargs)"
}
check 'an animated WebP keeps its frames and times' webp_frames
check 'without libwebp, the message names the package' exits 1 'install the package libwebp-dev' \
    "$BUILD/tests/tools/bmp2glcd/bmp2glcd-without-webp" lossy.webp

head -c 100 24.bmp >cut.bmp
printf 'II*\0' >scan.png
: >empty.gif
check 'a missing file' refuses 1 'absent.png: No such file' icon.png absent.png
check 'a folder' refuses 1 '\.: Is a directory' .
check 'an empty file' refuses 1 'empty.gif: the file is empty' empty.gif
check 'a cut-off file' refuses 1 'cut.bmp: the BMP file is cut off' icon.png cut.bmp
check 'a TIFF file' refuses 1 'scan.png: TIFF .* convert it to PNG' scan.png
check 'an endless file' refuses 1 '/dev/zero: unknown kind' /dev/zero
check 'too many pixels are refused from the header of an endless stream' \
    refuses 1 'standard input: 20000x20000 .* 250 megapixels' - < <(
        echo 'P5 20000 20000 255'
        cat /dev/zero
    )
check 'a picture too large for a bitmap' refuses 1 '512x512 is too large.*--fit' icon.png --pad 512x512
check 'too many frames' refuses 1 'the limit of 5461' reel.pbm --sheet 4x4
check 'a crop outside the picture' refuses 1 'which is 13x10' icon.png --crop 13x10+1+0
check 'a sheet that does not divide' refuses 1 'does not divide' icon.png --sheet 5x5
check '... names the gap that would' refuses 1 'of 4x10 with gaps of 1; --gap 5 would fit' \
    icon.png --sheet 4x10 --gap 1
check 'a frame past the last' refuses 1 'the last is 3' animated.gif --frames 2-4
check 'frames of two sizes' refuses 1 'left.pbm: its frames are 8x1' icon.png left.pbm --animate
check 'two files of one name' refuses 1 'would both define icon' icon.png icon.bmp
check 'a picture as the output' refuses 1 'use --preview-png' left.pbm -o icon.png
check 'a full disk' refuses 1 'cannot write /dev/full: No space' icon.png -o /dev/full
check 'a preview that cannot be written' refuses 1 'absent/a.png' icon.png --preview-png absent/a.png

never_over_an_input() {
    cp left.pbm mine.pbm
    ln -s mine.pbm link.pbm
    refuses 1 'link.pbm: is an input' mine.pbm -o link.pbm
    refuses 1 'mine.pbm: is an input' mine.pbm --preview-png ./mine.pbm
    refuses 1 'mine.pbm: is an input' - -o mine.pbm <link.pbm
    cmp left.pbm mine.pbm
}
check 'an input is never overwritten' never_over_an_input

check 'no image' refuses 2 'no image given'
check 'an unknown option' refuses 2 "unknown option '--colour'" icon.png --colour
own_options() {
    bmp2glcd -f pbm icon.png --rotate 90 --plus 24.bmp --fit x5 --plus icon.png --fit 26x |
        cmp - <(bmp2glcd -f pbm icon.png --rotate 90 && bmp2glcd -f pbm 24.bmp --fit 99x5 && bmp2glcd -f pbm icon.png --fit 26x20)
    bmp2glcd -o both.h -f gfx icon.png --plus icon.png --invert --name other
    bash -c "$(sed -n 's/^ \*     //p' both.h)" | cmp - both.h
}
check 'images after --plus have options of their own, and --fit may lack a side' own_options
check '... but not a format' refuses 2 'before the first --plus' icon.png --plus 24.bmp -f gfx
check '... and must be there' refuses 2 'no image given' icon.png --plus
check '... and are not overwritten' exits 1 'is an input' bmp2glcd -o both.h icon.png --plus --from gfx both.h
check 'a missing value' refuses 2 '--fit takes a size' icon.png --fit
check 'RLE for another library' refuses 2 '--rle needs --format glcd' icon.png --rle -f gfx
check 'a gap with no sheet' refuses 2 '--gap goes with --sheet' icon.png --gap 1
check 'a size for an image' refuses 2 'to scale an image, use --fit' icon.png --size 8x8
check 'too few names' refuses 2 'one --name for each' icon.png left.pbm -n a
for bad in name=int name=2x threshold=256 fit=0x8 crop=8x8+1 frames=3-2 background=#12 format=png \
    from=pbm gap=-1; do
    check "--$bad" refuses 2 "--${bad%=*} takes .*, not '" icon.png "--$bad"
done

finish
