#!/usr/bin/env bash
# Usage: docs/pictures/make-gallery.sh BUILD OUT_DIR
# Writes hello.png, tour.gif, and the pictures of gallery.md in gallery/.
set -euo pipefail
build=${1:?usage: make-gallery.sh BUILD OUT_DIR}
out=${2:?usage: make-gallery.sh BUILD OUT_DIR}
demo=$build/demos/glcd-demo

# shoot PROGRAM PREFIX KEYS
shoot() {
    "$build/demos/$1" --list | while read -r name _; do
        for panel in ks0108 hd44780-20x4; do
            "$build/demos/$1" "$name" --panel $panel --keys "$3" --scale 3 \
                --screenshot "$out/gallery/$2-$name-${panel%-*}.png" >/dev/null
        done
    done
}

mkdir -p "$out/gallery"
shoot glcd-widgets widget wait:20
shoot glcd-screens app wait:20
shoot glcd-demo screen wait:2500
"$demo" hello --scale 4 --screenshot "$out/hello.png" >/dev/null
"$demo" --scale 3 --record "$out/tour.gif" --keys "wait:600
    select wait:1500 back down
    select wait:500 back down
    select wait:1600 back down
    select wait:1500 back down
    select wait:1500 back up*6
    select down*3 select select up:1600 select back back" >/dev/null
