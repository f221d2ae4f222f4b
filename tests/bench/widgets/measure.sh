#!/usr/bin/env bash
# The cycles that each widget takes to draw. Each picture must equal the desktop's.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"

run_scenes widgets --board atmega128-ks0108
desktop=$(built demos/glcd-widgets)
"$desktop" --list >samples.txt
scene=60
worst=0
while read -r name summary; do
    "$desktop" "$name" --screenshot desktop.pbm >/dev/null
    same_picture desktop.pbm widgets/$scene.pbm
    same_picture desktop.pbm widgets/$((scene + 20)).pbm
    [ "$name" != menu ] || same_picture desktop.pbm widgets/78.pbm
    row $scene "$summary" "$(cycles widgets $scene)"
    row $scene-bands "$summary" "$(cycles widgets $((scene + 20)))"
    outside=$(cycles widgets $((scene + 40)))
    worst=$((${outside:?} > worst ? outside : worst))
    scene=$((scene + 1))
done <samples.txt
"$(built tests/bench/widgets/bench-marquee-expect)" --screenshot marquee.pbm >/dev/null
same_picture marquee.pbm widgets/77.pbm
row 77 'A marquee near the end of 1,000 characters of 5x7' "$(cycles widgets 77)"
row 78 'The longest glcd_render_step of the menu, with 128 bytes of buffer' \
    "$(cycles widgets 78)"
row 79 'The dearest widget, in a band that it does not reach' $worst
