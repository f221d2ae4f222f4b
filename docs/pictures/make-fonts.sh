#!/usr/bin/env bash
# Usage: docs/pictures/make-fonts.sh BUILD_FOLDER OUTPUT_FOLDER
# Draws a specimen of each built-in font.
set -euo pipefail

build=${1:?usage: make-fonts.sh BUILD_FOLDER OUTPUT_FOLDER}
output=${2:?usage: make-fonts.sh BUILD_FOLDER OUTPUT_FOLDER}

specimen() {
    "$build/tools/font2glcd/font2glcd" "$(dirname "$0")/../../fonts/art/$1.txt" --quiet \
        --sample "$2" --preview-png "$output/font-${1//_/-}.png" >/dev/null
}

specimen 5x7 'Boiler room: 21.5°C ±0.1, 47µF, 10kΩ'
specimen 5x7_latin 'Größe, déjà vu, żółty, příliš, hőmérő'
specimen 5x7_greek 'Θερμοκρασία λέβητα, Ρυθμίσεις, Έξοδος'
specimen 5x7_cyrillic 'Температура котла, Настройки, Выход'
specimen ui 'Event log, Größe, żółty, Настройки, Ρυθμίσεις'
specimen tiny 'CH1 0.5 V/div, 20 ms, trigger at 45°'
specimen sans 'Boiler room: 21.5°C, pump running quietly'
specimen sans_latin 'Größe, déjà vu, mañana, Ærø, 12 €'
specimen digits '-21.5°C 12:45 50Hz'
specimen digits_large '-21.5°C 4.7kΩ'
