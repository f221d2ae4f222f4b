#!/usr/bin/env bash
# The ST7920, at the default pace. Its model is as slow as that pace allows.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"
"$(built tests/bench/ks0108/bench-ks0108-expect)"

for name in st7920 st7920-strip st7920-checksums; do
    run_scenes $name --board atmega2560-st7920 --busy-us 20
    same_picture 21.pbm $name/21.pbm
done
same_picture 20.pbm st7920/20.pbm

row 20-st7920 'ST7920, 1 KB: send a whole frame' "$(cycles st7920 20)"
row 21-st7920 'ST7920, 2 KB: dashboard' "$(cycles st7920 21 10)"
row 21-st7920-strip 'ST7920, 128 B: dashboard' "$(cycles st7920-strip 21 10)"
row 21-st7920-checksums 'ST7920, 256 B with checksums: dashboard' \
    "$(cycles st7920-checksums 21 10)"
