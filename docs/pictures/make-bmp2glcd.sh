#!/usr/bin/env bash
# Usage: make-bmp2glcd.sh BUILD OUT_DIR
set -euo pipefail
bmp2glcd=$1/tools/bmp2glcd/bmp2glcd

# A ball, lit from the top left, in front of a gradient.
ball() {
    awk 'BEGIN {
        print "P2 64 48 255"
        for (y = -23.5; y < 24; y++) {
            for (x = -31.5; x < 32; x++) {
                depth = 400 - x * x - y * y
                grey = depth > 0 ? 8.5 * sqrt(depth) - 6 * x - 7 * y + 10 : 215 + 1.25 * x
                print (grey < 0 ? 0 : grey > 255 ? 255 : int(grey))
            }
        }
    }'
}

for method in none floyd-steinberg atkinson ordered; do
    ball | "$bmp2glcd" - --dither $method --quiet --format pbm
done | "$bmp2glcd" - --preview-png "$2/dithering.png" -o /dev/null

# icons OPTION...: a bell, a lock, a list and an arrow, each at two sizes.
icons() {
    local path size
    for path in 'M3 18h18l-3-4V9a6 6 0 0 0-12 0v5zM10 22h4' 'M4 11h16v11H4zM7 11V7a5 5 0 0 1 10 0v4M12 15v3' \
        'M3 5h18M3 12h18M3 19h12' 'M12 21V3M5 10l7-7 7 7'; do
        for size in 16x16 24x24; do
            echo "<svg viewBox='0 0 24 24'><path d='$path' fill='none' stroke='currentColor'
                stroke-width='2' stroke-linejoin='round'/></svg>" |
                "$bmp2glcd" - --fit $size --pad 30x26 --format pbm "$@"
        done
    done
}
{ icons --threshold 128 && icons; } | "$bmp2glcd" - --preview-png "$2/svg-strokes.png" -o /dev/null
