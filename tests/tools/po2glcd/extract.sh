#!/usr/bin/env bash
# From sources to a template, and from that to PO files.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

cat >menus.c <<'END'
GLCD_MENU_CHOICES(fans, "Off|Low||Very " "high");
GLCD_MENU_CHOICES(lamps, "Off|\"On\"");
GLCD_MENU_TABLE(rows,
                /* TRANSLATORS: of the fan */
                GLCD_MENU_QUANTITY("Speed", &speed, 0, MAX(1, 2), 1, 0, " rpm"),
                GLCD_MENU_QUANTITY("50% full", &level, 0, 9, 1, 0, ""),
                GLCD_MENU_LIVE("Age", read_age, 0, "day"),
                GLCD_MENU_LIVE("Air", read_air, 1, "°C"),
                GLCD_MENU_CHOICE("Fan", &fan, &fans),
                GLCD_MENU_TEXT("Name", name));
// GLCD_TR("In a comment")
END
printf '%s\r\n' 'void loop() {' \
    '    glcd_app_open_menu(&app,' '        GLCD_STR("Title"), &rows);' \
    '    glcd_app_ask(&app, GLCD_STR("Sure?\nReally?"), erase);' \
    '    glcd_draw_string(s, 0, 0, font, GLCD_STR("Never translated"));' \
    '    show(GLCD_TR("Ready"), GLCD_TR_CONTEXT("valve", "Open"), GLCD_TR_PLURAL("day", "days", n));' \
    '    app.tell(F("Done")); Serial.print(F("Debug")); lcd.print(GLCD_TR_F("Hello"));' \
    '    static const char later[] = GLCD_TR_NOOP("Later");' '}' >'My Sketch.ino'

# keys FILE: its messages that take one line.
keys() {
    sed -n 's/^msgid "\(..*\)"$/\1/p' "$1" | sort
}

finds_all() {
    : >empty.c
    "$PO2GLCD" --extract empty.c -o own.pot
    equal 3 "$(keys own.pot | grep -cxE 'Yes|No|Cancel')"
    silent "$PO2GLCD" --extract menus.c 'My Sketch.ino' -o all.pot
    printf '%s\n' ' rpm' '50% full' Age Air Done Fan Hello Later Low Name Off Open Ready Speed Title \
        'Very high' '\"On\"' day °C | sort -u - <(keys own.pot) | diff - <(keys all.pot)
    grep -Fx '"Sure?\n"' all.pot
    grep -Fx 'msgctxt "valve"' all.pot
    grep -Fx 'msgid_plural "days"' all.pot
    grep -A2 -Fx '#. TRANSLATORS: of the fan' all.pot | grep -Fx 'msgid "Speed"'
    grep -B1 -Fx 'msgid " rpm"' all.pot | grep -Fx '#: menus.c:5'
    lacks -e c-format -e Creation-Date all.pot
    "$PO2GLCD" -x menus.c 'My Sketch.ino' | cmp - all.pot
}
check 'labels, units, choices, titles and marked texts are found' finds_all

starts_languages() {
    silent "$PO2GLCD" --extract menus.c 'My Sketch.ino' ru.po
    grep 'nplurals=3' ru.po
    grep -Fx 'msgstr[2] ""' ru.po
    grep -Fx 'msgid "°C"' ru.po
    "$PO2GLCD" ru.po 2>&1 >/dev/null | grep '^language_ru: 0 of'
}
check 'a PO file that does not exist is started' starts_languages

updates() {
    printf '%s\r\n' 'msgid ""' 'msgstr ""' '"Content-Type: text/plain; charset=ISO-8859-1\n"' \
        '"X-Generator: Poedit 3\n"' '' '# Short, please' '#, max-length:9' 'msgid "Fan"' $'msgstr "L\374fter"' \
        '' '#, fuzzy, read-only' 'msgid "Air"' 'msgstr "Luft"' '' 'msgid "Zyxwv"' 'msgstr "Weg"' >de.po
    "$PO2GLCD" --extract menus.c de.po
    equal '# Short, please
#: menus.c:9
#, max-length:9
msgid "Fan"
msgstr "Lüfter"' "$(grep -A4 Short de.po)"
    grep -B1 -Fx 'msgid "Air"' de.po | grep -Fx '#, fuzzy, read-only'
    grep -Fx '#~ msgstr "Weg"' de.po
    grep -Fx 'msgid "Speed"' de.po
    grep Poedit de.po
    cp de.po once.po
    "$PO2GLCD" --extract menus.c de.po
    cmp once.po de.po
}
check 'an update keeps translations, comments and flags, and a second changes nothing' updates

loses_nothing() {
    printf 'msgid "Fan"\nmsgstr "Lüfter"\n' | tee good.po >before.po
    printf '#, read-only\nmsgid "Fan"\nmsgstr Ventilateur\n' >bad.po
    exits 1 '^po2glcd: bad.po:3: ' "$PO2GLCD" --extract menus.c good.po bad.po -o new.pot
    exits 1 'none.c: No such file' "$PO2GLCD" --extract menus.c none.c good.po
    printf '\nGLCD_TR("\344")\n' >latin.c
    exits 1 'latin.c:2' "$PO2GLCD" --extract latin.c good.po
    exits 1 'a source is a file of up to 4 MiB' "$PO2GLCD" --extract /dev/zero good.po
    exits 1 'good.po: the name of a template ends in .pot' "$PO2GLCD" --extract menus.c -o good.po
    exits 2 'no source given' "$PO2GLCD" --extract good.po
    cmp before.po good.po
    [ ! -e new.pot ]
}
check 'after a fault no file has changed' loses_nothing

finish
