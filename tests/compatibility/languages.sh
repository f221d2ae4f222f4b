#!/usr/bin/env bash
# A header of languages in format 1 still reads. See README.md.
# shellcheck source=tests/compatibility/common.sh
. "$GLCD_SOURCE/tests/compatibility/common.sh"

# speaks FOLDER
speaks() {
    local flags
    read -ra flags < <(PKG_CONFIG_PATH=$BUILD/meson-uninstalled pkg-config --cflags --libs glcdkit)
    cc -std=c11 "${warnings[@]}" "$1/speech.c" "${flags[@]}" -o speech
    equal 'Lüfter|Erase all settings?|Open|Open|Tage|Tage|Back
Обдув|Стереть журнал и щётки?|Open|Открыт|день|дней|Back
Fan|Erase all settings?|Open|Open|days|days|Back' "$(./speech)"
    avr-g++ -mmcu=atmega128 -std=c++11 "${warnings[@]}" "${roots[@]}" -x c++ -fsyntax-only "$1/languages.h"
}

converts_again() {
    mkdir again
    cp "$frozen/speech/speech.c" again
    "$PO2GLCD" "$frozen"/speech/{de,ru}.po -o again/languages.h
    speaks again
}

check 'the stored header gives the same words' speaks "$frozen/speech"
check "so does one from today's converter" converts_again
finish
