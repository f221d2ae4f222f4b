#!/usr/bin/env bash
# Usage: make-panels.sh BUILD OUT_DIR
set -euo pipefail

for panel in st7920 uc1701 pcd8544; do
    "$1/tests/firmware/lcds/panel-screens" card --panel $panel --scale 2 --screenshot "$2/card-$panel.png"
done
