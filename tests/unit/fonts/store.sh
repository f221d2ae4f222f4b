#!/usr/bin/env bash
# Usage: store.sh FONT2GLCD ART NAME plain|compressed|unindexed
# Prints the header of the font NAME_FORM. Unindexed is version 1, which has no marks however many
# its ranges are.
set -euo pipefail
convert=("$1" "$2" --quiet --name "$3_$4")

case $4 in
plain) "${convert[@]}" ;;
compressed) "${convert[@]}" --compress=always ;;
unindexed)
    "${convert[@]}" |
        sed -e /GLCD_MARK_V1/d -e s/GLCD_INDEXED_FONT/GLCD_FONT/ -e '/indexed ranges/d' \
            -e '/\* spacing \*/s/,$/);/'
    ;;
esac
