#!/usr/bin/env bash
# The commands in bmp2glcd's guide, help and man page work as they are written.
# shellcheck source=tests/tools/bmp2glcd/common.sh
. "$GLCD_SOURCE/tests/tools/bmp2glcd/common.sh"
guide=$SOURCE/docs/bmp2glcd.md

mkdir icons
for copy in battery bell icons/one icons/two; do
    cp icon.png $copy.png
done
cp orientation-1.jpg photo.jpg
cp 24.bmp logo.bmp
echo '<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/></svg>' >bell.svg
bmp2glcd icon.png --pad 32x16 -o walk.pbm && mv walk.pbm walk.png
bmp2glcd icon.png --pad 16x16 --format gfx -o sketch.ino

all_run() {
    grep -E '^ *bmp2glcd .* -o [a-z]+\.h$' "$1" >commands
    [ "$(wc -l <commands)" -ge 7 ]
    bash -e commands
}
check "the guide's commands" all_run "$guide"
check "the help's" all_run <(bmp2glcd --help)
check "the man page's" all_run <(sed 's/\\-/-/g' "$SOURCE/tools/bmp2glcd/bmp2glcd.1")

block() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`/!p}" "$guide"
}

with_make() {
    make -f <(block make) icon.h
    grep -q 'glcd_bitmap icon ' icon.h
}
check "the guide's Make rule" with_make

with_meson() {
    { echo "project('example')" && block meson; } >meson.build
    meson setup made
    ninja -C made icons.h
    grep -q 'glcd_bitmap bell ' made/icons.h
}
check "the guide's Meson target" with_meson

finish
