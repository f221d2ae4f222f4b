#!/usr/bin/env bash
# --check finds each kind of fault, and passes the screens that only come near one.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
program=$BUILD/tests/tools/desktop/check-screens
brief=(--keys 'down*2,wait:400')
cells=(--panel hd44780-16x2 --ms 0)

# finds COUNT PATTERN ARGUMENT...: the exit status is 1, and that many findings all match.
finds() {
    local status=0
    "$program" --check "${@:3}" >report || status=$?
    cat report
    equal "1 $1 $1" "$status $(grep -c '\]$' report) $(grep -cE -- "$2" report)"
    grep -Eq ": $1 findings?$" report
}

passes() {
    "$program" --check "$@" | tee report
    equal 1 "$(wc -l <report)"
    grep -q 'no findings$' report
}

check 'a draw function that counts its calls' \
    finds 1 '^counts: .* again, between \(10, 20\) and \(14, 23\) \[bands\]' counts
check 'one that reads pixels of another band' \
    finds 1 '^reads-back: .* band by band, between \(5, 40\)' reads-back "${brief[@]}"
check 'but not one that caches, or shows the time' passes sound-caches "${brief[@]}"

check 'characters that the font lacks' \
    finds 2 '^lacks: the font lacks "(ü|ß)" \(U\+00[FD][CF]\), in "Grüße" \[glyph\]' lacks "${brief[@]}"
check 'also enlarged, in a box' finds 1 'lacks "q"' lacks-scaled "${brief[@]}"
check 'also on a character panel' finds 2 'the font lacks' lacks "${cells[@]}"
check 'bytes that are not UTF-8' finds 1 '"21.xB0" has bytes that are not UTF-8' latin-1 "${brief[@]}"
check 'a character that the ROM lacks' finds 1 'the panel lacks "€"' prints-euro "${cells[@]}"
check 'but not one that it has' passes prints-degrees "${cells[@]}"
check 'nor blanks, nor a character that is only measured' passes sound-glyphs "${brief[@]}"

check 'text that is too wide' \
    finds 1 '"This line .*" at \(0, 0\) runs off the right edge of the 128x64 panel \[edge\]' \
    too-wide "${brief[@]}"
check 'but not on a wider panel' passes too-wide --panel 256x8 "${brief[@]}"
check 'text that is too low, in part or wholly' finds 2 '"(Row 8|Cut)" .* bottom' too-low "${brief[@]}"
grows_as_in_the_manual() {
    finds 1 '"100" at \(-6, 0\) .* left' grows
    equal "$(grep -A 2 '^grows: ' "$SOURCE/docs/desktop.md")" "$(head -n 3 report)"
}
check 'a number that outgrows its place in time' grows_as_in_the_manual
check 'a widget that hangs over the edge' finds 1 '"12:00" .* right' wide-widget "${brief[@]}"
check 'but not blank columns and rows' passes sound-snug "${brief[@]}"
check 'nor an ellipsis, a box, a marquee or a clip window' passes sound-clipped --ms 3000
check 'nor a menu' passes sound-menu --keys 'wait:3000,down*8'
check 'nor text that the program scrolls' passes sound-scrolls "${brief[@]}"

check 'flash that is read as RAM' \
    finds 2 '"(Flash|Bytes)" lies in flash, but is read from RAM.* \[memory\]' flash-as-ram "${brief[@]}"
check 'also by the character API' finds 1 '"Flash" lies in flash' prints-flash "${cells[@]}"
check 'RAM that is read as flash' \
    finds 3 '"(Literal|Const|Stack)" lies in RAM' ram-as-flash "${brief[@]}"
check 'but not copies, parts, or equal text in both' passes sound-memory "${brief[@]}"

check 'nine custom glyphs' finds 1 "8 custom glyphs, so 1 cell is approximated \[slots\]" \
    nine-shapes "${cells[@]}"
check 'but not eight' passes eight-shapes "${cells[@]}"
check 'nor nine on a pixel panel' passes nine-shapes "${brief[@]}"

check 'a screen excuses a finding' passes sound-excused "${brief[@]}"
check 'only that kind, and only in that frame' finds 1 '\[edge\]' excused-at-first --ms 600
check 'so does --allow' passes too-wide --allow glyph --allow edge "${brief[@]}"
check 'and only its kind' finds 1 '\[edge\]' too-wide --allow glyph "${brief[@]}"
check 'a crash is a finding' finds 1 'signal .* \[crash\]' crashes --keys 'select*2'
check 'so is an update that never returns' finds 1 'an update never returns \[hang\]' hangs-in-update
check 'a ticker may change its text' passes sound-ticker --ms 9000

fails_only_if_strict() {
    "$program" --check overlaps --ms 0 | tee report
    grep -qx 'overlaps: note: "21.5" at (50, 0) is drawn over "Temperature" \[overlap\]' report
    grep -q 'no findings, 1 note$' report
    fails_with '^' "$program" --check --strict overlaps --ms 0
}
check 'a note fails only with --strict' fails_only_if_strict
check 'text is cut by an ellipsis, by its box and by a clip window' \
    equal 3 "$("$program" --check cuts --ms 0 | grep -cE '"(Has an ellipsis|a line|Lies in a window)" is cut')"

tells_the_worst() {
    "$program" --check russian --panel hd44780-20x4 --keys 'down*3' | tee report
    grep -q 'the letters of "Щит .*\[fallback\]' report
}
check 'of the frames with a fall-back, the worst is told' tells_the_worst

tells_the_way() {
    finds 1 'lacks "€"' lacks-later
    cp report first
    local seen
    seen=$(sed -n 's/^ *Seen with //p' report)
    xargs "$program" --check <<<"$seen" >again || true
    grep 'lacks "€"' again
    finds 1 'lacks "€"' lacks-later
    cmp first report
    passes lacks-later --keys 'down*4,select'
}
check 'its own keys find a hidden fault, the same way each time, and tell the way' tells_the_way

runs_each_screen() {
    "$program" --check --ms 0 >report || true
    equal 'reads-back lacks lacks-scaled latin-1 too-wide too-low wide-widget sound-scrolls flash-as-ram ram-as-flash first-call sound-ticker' \
        "$(sed -n '/: note: /d; s/:.*\]$//p' report | uniq | xargs)"
}
check 'without a name it runs each screen' runs_each_screen

# GLCD_FLASH marks nothing in C++, so its constants may be flash; a variable never is.
knows_the_limits_of_cpp() {
    cat >screen.cpp <<'END'
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>
static const char name[] GLCD_FLASH = "Name";
static char variable[] = "Variable";
inline void draw(glcd_surface *s, void *)
{
    glcd_draw_string(s, 0, 0, &glcd_font_5x7, GLCD_STR("Literal"));
    glcd_draw_string(s, 0, 8, &glcd_font_5x7, glcd_flash_string(name));
    glcd_draw_string(s, 0, 16, &glcd_font_5x7, glcd_flash_string(variable));
}
int main(int argc, char **argv)
{
    glcd_desktop_screen screen = {"cpp", NULL, draw, NULL, NULL};
    return glcd_desktop_run(argc, argv, &screen, 1, NULL);
}
END
    PKG_CONFIG_PATH=$BUILD/meson-uninstalled pkg-config --cflags --libs glcdkit-desktop |
        xargs c++ -std=c++11 -Wall -Wextra -Werror screen.cpp -o screen
    program=./screen
    finds 1 '"Variable" lies in RAM'
}
check 'a C++ program gets no false alarm about flash' knows_the_limits_of_cpp

adds_nothing_to_firmware() {
    local code
    for code in '' 'glcd_excuse(GLCD_FINDING_EDGE);'; do
        echo "void draw(glcd_surface *s) { $code glcd_clear(s); }" |
            avr-gcc -mmcu=atmega328p -Os -I"$SOURCE/core" -include glcdkit.h -x c -S -o "${#code}.s" -
    done
    cmp ./*.s
    avr-gcc-nm "$FIRMWARE/libglcdkit-atmega328p.a" 2>/dev/null >symbols
    grep -q glcd_next_char symbols
    lacks watching symbols
}
if command -v avr-gcc >/dev/null; then
    check 'firmware has none of it' adds_nothing_to_firmware
fi

check 'an unknown kind is refused' exits 2 'bands, glyph, edge' "$program" --check --allow size
check 'so is --allow alone' exits 2 'needs --check' "$program" --allow edge
check 'and a picture' exits 2 'shows nothing' "$program" --check --screenshot a.png
finish
