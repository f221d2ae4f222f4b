#!/usr/bin/env bash
# The rest of the drawing calls, and rotation.
# shellcheck source=tests/bench/measuring.sh
. "$(dirname "$0")/../measuring.sh"
desktop=$(built tests/bench/core/bench-core-desktop)

run_scenes core --board atmega128-ks0108 --mcu atmega2560
"$desktop" --list >scenes.txt
scene=40
while read -r name summary; do
    "$desktop" "$name" --screenshot "$name.pbm" >/dev/null
    same_picture "$name.pbm" core/$scene.pbm
    same_picture "$name.pbm" core/$((scene + 100)).pbm
    row $scene "${summary^}" "$(cycles core $scene)"
    row $scene-bands "${summary^}" "$(cycles core $((scene + 100)))"
    scene=$((scene + 1))
done <scenes.txt

# turned SCENE WORDS
turned() {
    same_picture picture.pbm "core/$1.pbm"
    row "$1" "KS0108, 2 KB: a full-screen bitmap, nothing changes$2" "$(cycles core "$1")"
}

turned 57 ''
turned 58 ', turned by 90 degrees'
turned 59 ', turned by 180 degrees'
