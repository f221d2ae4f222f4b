#!/usr/bin/env bash
# Our own programs pass --check, on pixel panels and on character panels. The greenhouse's screens
# are those of the atlases in greenhouse/: after a change that is meant, look at changes.html there,
# and renew them with `glcd-greenhouse --panel PANEL --atlas tests/tools/desktop/greenhouse/PANEL`.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

for panel in ks0108 hd44780-16x2; do
    check "the tour on $panel" "$GLCD_DEMO" --check --strict --panel $panel
done
for panel in pcd8544 sh1107 ssd1306-128x32 hd44780-20x4; do
    check "the tour on $panel, with one script" \
        "$GLCD_DEMO" --check --panel $panel --keys 'wait:2000,right*3,down*4,select,up*3,select' --ms 4400
done
for panel in ssd1306 pcd8544 sh1107 hd44780-16x2 hd44780-20x4; do
    check "the oven on $panel" "$BUILD/demos/glcd-oven" --check --strict --panel $panel
done
for panel in ssd1306 hd44780-20x4; do
    check "the greenhouse on $panel, where Russian has its fall-back" "$BUILD/demos/glcd-greenhouse" --panel $panel \
        --check --strict --allow fallback --compare "$SOURCE/tests/tools/desktop/greenhouse/$panel"
done
check 'an oven that is written without glcd_app' \
    "$BUILD/tests/bench/programs/bench-oven-desktop" --check --panel ssd1306
finish
