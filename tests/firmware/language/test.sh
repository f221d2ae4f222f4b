#!/usr/bin/env bash
# A translated program shows what one with the words in its source does: on the desktop, on a
# simulated AVR and as a sketch.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

here=$SOURCE/tests/firmware/language
flags=(-std=c11 -Wall -Wextra -Wconversion -Werror -I"$SOURCE/core" -I"$SOURCE/backends" -I"$SOURCE/fonts")
buttons=up=D2,down=D3,select=D6,back=D7

# Each opens the menu in English, and chooses Russian there.
russian=wait:300,select,select,up,select
# shellcheck disable=SC2054 # the commas are those of key scripts
declare -A scenes=(
    [menu]=$russian
    [choice]=$russian,down,select,up
    [submenu]=$russian,down,down,select
    [question]=$russian,down,down,down,select
    [home]=$russian,back
    [reopened]=$russian,back,select
)

# for_avr SOURCE OUTPUT [FLAG]...
for_avr() {
    avr-gcc -mmcu=atmega128 -DF_CPU=16000000UL -Os -flto -ffunction-sections -fdata-sections \
        -Wl,--gc-sections "${flags[@]}" -Wno-missing-field-initializers "${@:3}" "$1" \
        "$FIRMWARE/libglcdkit-atmega128.a" -o "$2"
}

builds() {
    local desktop kind
    mkdir translated written
    cp "$here"/{station.c,ru.po} translated
    "$PO2GLCD" --extract translated/station.c translated/ru.po
    "$PO2GLCD" translated/ru.po -o translated/languages.h
    awk -F '"' '/^msgid/ { from[count++] = $2 }
        /^msgstr/ && from[done + 0] != "" { printf "s/\\([\"|]\\)%s\\([\"|]\\)/\\1%s\\2/\n", from[done + 0], $2 }
        /^msgstr/ { done++ }' "$here/ru.po" | sed -f - "$here/station.c" >written/station.c
    read -ra desktop < <(PKG_CONFIG_PATH=$BUILD/meson-uninstalled pkg-config --cflags --libs glcdkit-desktop)
    for kind in translated written; do
        cc "${flags[@]}" -D${kind^^} $kind/station.c "${desktop[@]}" -o $kind/desktop
    done
    for_avr translated/station.c ks0108.elf
    for_avr translated/station.c hd44780-20x4.elf -DCELLS
}

# same PANEL SCENE
same() {
    written/desktop --panel "$1" --keys "${scenes[$2]}" --screenshot "$1-$2.pbm"
    translated/desktop --panel "$1" --keys "${scenes[$2]}" --screenshot - | cmp - "$1-$2.pbm"
    "$GLCDSIM" "$1.elf" --board "atmega128-${1%-*}" --panel "$1" --buttons $buttons \
        --keys "${scenes[$2]}" --screenshot - | cmp - "$1-$2.pbm"
}

scenes_differ() {
    equal 5 "$(cksum ks0108-*.pbm | cut -d ' ' -f 1 | sort -u | wc -l)"
}

# The menu was opened in Russian, so its title must find the way back.
back_to_english() {
    translated/desktop --keys wait:300,select --screenshot english.pbm
    translated/desktop --keys "${scenes[reopened]},select,down,select" --screenshot - | cmp - english.pbm
}

costs_nothing_unused() {
    for_avr written/station.c marked.elf -DWRITTEN
    sed -E 's/GLCD_TR(_CONTEXT\("valve", |\()/GLCD_STR(/
        s/GLCD_TR_PLURAL\(("[^"]*"), ("[^"]*"), (.*)\)\);/\3 == 1 ? GLCD_STR(\1) : GLCD_STR(\2));/' \
        written/station.c >written/plain.c
    lacks GLCD_TR written/plain.c
    for_avr written/plain.c plain.elf -DWRITTEN
    avr-nm marked.elf | lacks -E 'private_(language|translate|source_text|find$|find_form|find_v1)'
    # The two are not inlined quite alike.
    avr-size marked.elf plain.elf | tee /dev/stderr | awk 'NR == 2 { marked = $4 } END { exit marked > $4 + 16 }'
}

as_a_sketch() {
    mkdir Station
    cp translated/languages.h Station
    cat "$here/station.c" - >Station/station.h <<'END'
#include <GlcdHd44780.h>
GlcdHd44780 lcd(12, 11, 7, 6, 5, 4);
END
    cat >Station/Station.ino <<'END'
#include <GlcdHd44780.h>
#include "station.h"
void setup()
{
    lcd.begin(20, 4, FONT);
    start(lcd);
    glcd_set_language(&language_ru);
    lcd.setFont(FONT);
    ask();
    Serial.begin(115200);
    Serial.println(GLCD_TR_F("Ready"));
}
void loop()
{
    glcd_app_run(&app, glcd_event());
}
END
    unpack_library "$SOURCE"
    build_sketch mega Station sketch.elf
    "$GLCDSIM" sketch.elf --board mega --panel hd44780-20x4 --pins rs=12,e=11,d4=7,d5=6,d6=5,d7=4 \
        --ms 800 --screenshot sketch.pbm | grep Готов
    cmp sketch.pbm hd44780-20x4-question.pbm
}

check 'both build' builds
for scene in "${!scenes[@]}"; do
    check "on a KS0108: $scene" same ks0108 "$scene"
    check "on a 20x4: $scene" same hd44780-20x4 "$scene"
done
check 'the scenes differ, but for the menu that is opened again' scenes_differ
check 'the language of the source comes back' back_to_english
check 'a program that sets no language pays nothing for its marks' costs_nothing_unused
check 'a sketch does the same' as_a_sketch
finish
