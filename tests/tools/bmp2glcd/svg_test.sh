#!/usr/bin/env bash
# bmp2glcd on SVG files.
# shellcheck source=tests/tools/bmp2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/bmp2glcd/common.sh"

# svg NAME ATTRIBUTES CONTENT
svg() {
    echo "<svg xmlns='http://www.w3.org/2000/svg' $2>$3</svg>" >"$1.svg"
}

# stroked NAME WIDTH PATH: an icon as the usual sets have them.
stroked() {
    svg "$1" "viewBox='0 0 24 24' fill='none' stroke='currentColor' stroke-width='$2'" "<path d='$3'/>"
}

shows() {
    equal "$1" "$(art "${@:2}" | xargs)"
}

svg corner "viewBox='0 0 4 2'" "<path d='M0 0h3v1H1v1H0z' fill='currentColor'/>"
check 'currentColor is ink' shows '###. #...' corner.svg
check '... also where light is' shows '###. #...' corner.svg --light-is-ink
check 'it is drawn at the size of --fit' shows '######.. ######.. ##...... ##......' corner.svg --fit 8x8
check '... turned' shows '## .# .# ..' corner.svg --rotate 90
check '... cut up' shows '## #. #. ..' corner.svg --sheet 2x2
check '... cropped' shows '##.. ##..' corner.svg --crop 2x1+2+0 --fit 4x4
svg speck "viewBox='0 0 8 8'" "<path d='M2.25 4h.75v.25h-.5v.25h-.25z'/>"
check '... and again after --trim' shows '## .# .#' speck.svg --trim --rotate 90 --fit 2x3
svg white "viewBox='0 0 2 1' color='#fff'" "<path d='M0 0h2v1H0z' fill='#ccc'/><path d='M0 0h1v1H0z' fill='currentColor'/>"
check 'currentColor is ink whatever the file makes it' shows '#.' white.svg

size_is() {
    svg sized "$2" "<path d='M0 0h2v2H0z'/>"
    bmp2glcd sized.svg -qvo out.h "${@:3}" 2>&1 | grep "^sized: $1,"
}
check 'the size is the width and height' size_is 20x10 "width='20' height='10px' viewBox='0 0 2 1'"
check '... in any unit' size_is 96x16 "width='25.4mm' height='12pt'"
check '... or one of them' size_is 20x10 "height='10' viewBox='0 0 2 1'"
check '... or the viewBox' size_is 24x12 "width='1em' height='100%' viewBox='0 0 24 12'"
check '... and may be vast, with --fit' size_is 8x8 "width='1e6' height='1e6'" --fit 8x8

# even WIDTH SIZE PIXELS: bars that fall differently on the pixels are all equally wide.
even() {
    stroked bars "$1" 'M2 0v24M7 0v24M12 0v24M16.5 0v24M21.25 0v24'
    equal "5 $3" "$(art bars.svg --fit "$2x$2" | uniq | grep -o '##*' | awk '{ print length }' | uniq -c | xargs)"
}
check 'strokes of 2 at 16 pixels' even 2 16 1
check 'strokes of 2 at 24 pixels' even 2 24 2
check 'strokes of 2 at 32 pixels' even 2 32 3
check 'strokes of 1.5 at 16 pixels' even 1.5 16 1
check 'strokes of 1.5 at 24 pixels' even 1.5 24 1
check 'hairlines do not break' even 0.4 16 1

stroked arrow 2 'M12 19V5M5 12l7-7 7 7'
symmetric() {
    art arrow.svg --fit 16x16 | cut -c1-15 >rows
    rev rows | diff rows -
    equal '.......#.......' "$(sed -n 11p rows)"
    equal '.....#.#.#.....' "$(sed -n 6p rows)"
}
check 'an arrow stays symmetric about its shaft, and its slanted strokes as thin' symmetric

# mirrors NAME SIZE: what has ink is the same from the left and from the right.
mirrors() {
    bmp2glcd "$1.svg" --fit "$2x$2" "${@:3}" -o fitted.pbm
    art fitted.pbm --trim | tee rows
    rev rows | diff rows -
}
round="viewBox='0 0 24 24' fill='none' stroke='currentColor' stroke-width='2' stroke-linecap='round'"
svg sun "$round" "<circle cx='12' cy='12' r='4'/><path d='M12 2v2M12 20v2M2 12h2M20 12h2
    M5 5l1.4 1.4M19 5l-1.4 1.4M5 19l1.4-1.4M19 19l-1.4-1.4'/>"
svg alert "$round" "<path d='M12 3l10 18H2zM12 10v3.5M12 17.5h.01'/>"
svg tight "$round" "<circle cx='12' cy='12' r='11'/><path d='M12 7v6M12 17h.01'/>"
for size in 15 16 18 20; do
    for icon in sun alert tight; do
        check "the $icon icon is symmetric at $size" mirrors $icon $size
    done
    check '... and the sun from top to bottom too' mirrors sun $size --rotate 90
done
svg die "$round" "<path d='M3 3h18v18H3zM12 12h.01'/>"
keeps_its_dot() {
    mirrors die 16 | grep -E '^#\.+#{1,2}\.+#$'
}
check 'a dot on the middle is kept' keeps_its_dot

# The pixels of an unbroken outline each have two neighbours or more.
unbroken() {
    art diamond.svg --fit "$1x$1" | tee /dev/stderr | awk '
        { for (x = 1; x <= length; x++) if (substr($0, x, 1) == "#") { ink[x, NR]; count++ } }
        END { for (p in ink) {
                  split(p, at, SUBSEP); near = -1
                  for (i = 0; i < 9; i++) near += (at[1] + i % 3 - 1, at[2] + int(i / 3) - 1) in ink
                  if (near < 2) exit 1
              }
              exit count < 20 }'
}
svg diamond "viewBox='0 0 24 24'" "<path d='$(for i in {0..8..2}; do
    printf 'M%d %dh2v2h-2z' $((1 + i)) $((11 - i)) $((11 + i)) $((1 + i)) $((21 - i)) $((11 + i)) $((11 - i)) $((21 - i))
done)'/>"
for size in 14 16 18; do
    check "squares that meet at their corners are one outline at $size" unbroken $size
done

gzip -c corner.svg >corner.svgz
head -c -12 corner.svgz >cut.svgz
check 'an .svgz' shows '###. #...' corner.svgz
check '... from a pipe' shows '###. #...' - < <(gzip <corner.svg)
check '... cut off' refuses 1 'gzip file is cut off' cut.svgz
check '... or vast' refuses 1 'limit of 16 MB' - < <(head -c 17M /dev/zero | gzip)

loads_nothing() {
    svg other "viewBox='0 0 4 1'" "<path id='all' d='M0 0h4v1H0z'/>"
    echo 'path { stroke: black; stroke-width: 9 }' >other.css
    {
        echo "<?xml-stylesheet type='text/css' href='other.css'?>"
        echo "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xi='http://www.w3.org/2001/XInclude' viewBox='0 0 4 1'>"
        echo "<style>@import 'file://$PWD/other.css';</style><path d='M0 0h1v1H0z'/>"
        for place in '' "file://$PWD/"; do
            echo "<image href='${place}1.bmp' width='4' height='1'/><use href='${place}other.svg#all'/>"
            echo "<xi:include href='${place}other.svg'><xi:fallback/></xi:include>"
        done
        echo '</svg>'
    } >links.svg
    shows '#...' links.svg
    warns 'images that it links to are left out' links.svg
}
check 'no other file is read' loads_nothing

svg label "viewBox='0 0 9 9'" "<path d='M0 0h2v2H0z'/><text y='8'>A</text>"
check 'text warns of fonts' warns 'convert the text to paths' label.svg

head -c 70 corner.svg >cut.svg
svg unsized '' ''
svg vast "width='1e6' height='1e6'" ''
svg deep "viewBox='0 0 8 8'" "$(printf '<g>%.0s' {1..5000})$(printf '</g>%.0s' {1..5000})"
svg copies "viewBox='0 0 8 8'" "<defs><g id='n0'/>$(for i in {1..40}; do
    echo "<g id='n$i'><use href='#n$((i - 1))'/><use href='#n$((i - 1))'/></g>"
done)</defs><use href='#n40'/>"
svg slow "viewBox='0 0 128 128'" \
    "<filter id='f'>$(printf '<feTurbulence numOctaves="9" baseFrequency=".1"/>%.0s' {1..2000})</filter>
     <path d='M0 0h128v128H0z' filter='url(#f)'/>"
check 'a cut-off file' refuses 1 'cut.svg: the SVG file is damaged: line 1: ' cut.svg
check 'no size' refuses 1 'give it a viewBox' unsized.svg
check 'a vast size' refuses 1 '1000000x1000000 is too large.*--fit' vast.svg
check '... as binary data' refuses 1 '250 megapixels' vast.svg -f raw
check '... to be trimmed' refuses 1 '250 megapixels' vast.svg --trim
check 'deep nesting' refuses 1 'nested too deeply' deep.svg
check 'copies of copies' refuses 1 'limit' copies.svg
check 'endless work' refuses 1 'time limit of 3 seconds' slow.svg
check 'an endless file' refuses 1 'limit of 16 MB' - < <(echo '<svg>' && yes '')

without_librsvg() {
    mkdir stub
    cc -shared -x c /dev/null -o stub/librsvg-2.so.2
    export LD_LIBRARY_PATH=$PWD/stub
    refuses 1 'install the package librsvg2-2' corner.svg
    bmp2glcd icon.png -o out.h
}
check 'without librsvg, the message names the package and the rest works' without_librsvg

# The sanitizers rule out a limit on memory, so this library asks for more than any machine has.
library_without_memory() {
    mkdir vast
    cc -shared -x c - -o vast/librsvg-2.so.2 <<<'char room[1L << 50];'
    LD_LIBRARY_PATH=$PWD/vast refuses 1 'memory ran out' corner.svg
}
check 'with no memory for librsvg, the message says so' library_without_memory

# starved FUNCTION BODY FILE: that function of a library fails as it does when memory runs out.
starved() {
    cc -shared -fPIC -x c - -o starved.so <<<"#include <errno.h>
        #include <stdlib.h>
        void *$1(void) { errno = ENOMEM; $2; }"
    exits 1 'memory ran out' env LD_PRELOAD="$PWD/starved.so" \
        ASAN_OPTIONS="${ASAN_OPTIONS:-}:verify_asan_link_order=0" bmp2glcd "$3"
}
check '... or none to draw in' starved g_memory_input_stream_new_from_data 'abort()' corner.svg
if [ -f lossy.webp ]; then
    check '... or none for a WebP' starved WebPAnimDecoderNewInternal 'return 0' lossy.webp
fi

finish
