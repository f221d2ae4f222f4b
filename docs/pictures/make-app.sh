#!/usr/bin/env bash
# Usage: make-app.sh BUILD OUT_DIR
set -euo pipefail

row=0
for name in menu question message notice number text; do
    keys="select cw*$row select"
    case $name in
    menu) keys='select cw*5' ;;
    question) keys='select select' ;;
    text) keys+=' cw*3' ;;
    esac
    [ $name = menu ] || row=$((row + 1))
    for panel in ssd1306 hd44780-16x2; do
        "$1/tests/docs/app-screens" --panel $panel --scale 2 --keys "$keys" \
            --screenshot "$2/app-$name-$panel.png"
    done
done
"$1/demos/glcd-oven" --panel ssd1306 --scale 3 --keys 'select*2 ccw select wait:16000' \
    --screenshot "$2/oven-ssd1306.png"
"$1/demos/glcd-greenhouse" --panel ssd1306 --scale 3 --keys wait:1500 --screenshot "$2/greenhouse-ssd1306.png"
