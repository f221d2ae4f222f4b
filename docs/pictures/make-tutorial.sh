#!/usr/bin/env bash
# Usage: make-tutorial.sh BUILD OUT_DIR
# Follows tutorial.md: it saves each C example under the name in its first line, and runs each
# command. BUILD stands in for what `tools/run build` makes, and must have tools/firmware.
set -euo pipefail
source=$(realpath "$(dirname "$0")/../..")
out=$(realpath "$2")
HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
mkdir -p "$HOME/clone/tools"
ln -s "$(realpath "$1")" "$HOME/clone/build"
ln -s "$source/demos" "$HOME/clone/demos"
ln -s "$(type -P true)" "$HOME/clone/tools/run"

awk '/^```$/ { if (kind == "```c") print "END_OF_FILE"; kind = "" }
     is_first { print "cat >" $2 " <<\\END_OF_FILE"; is_first = 0 }
     kind != "" { print }
     /^```(c|sh)$/ { kind = $0; is_first = kind == "```c" }' "$source/docs/tutorial.md" >"$HOME/steps"
cd "$HOME/clone"
CFLAGS='-Wall -Wextra -Wconversion -Werror' bash -e "$HOME/steps" >&2
for picture in "$HOME"/tea/*.png; do
    cp "$picture" "$out/tutorial-${picture##*/}"
done
