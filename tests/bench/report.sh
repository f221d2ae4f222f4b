#!/usr/bin/env bash
# Usage: report.sh BUILD [--build] [--save | --check | TOPIC...]
# Measures every figure, or those of some topics, and prints the tables. A topic is a folder here
# that has a measure.sh. --build first makes what a topic asks for. --save also writes the tables
# into their pages under docs/; --check instead compares them with those, as growth.awk says.
set -euo pipefail
here=$(dirname "$(realpath "$0")")
build=${1:?usage: report.sh BUILD [--build] [--save | --check | TOPIC...]}
docs=$here/../../docs
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

shift
if [ "${1:-}" = --build ]; then
    export BENCH_BUILDS=yes
    shift
fi
# Every topic, with the headline figures first.
mapfile -t known < <(cd "$here" && { printf '%s\n' programs ks0108 && dirname -- */measure.sh; } | awk '!seen[$0]++')
topics=("${known[@]}")
case "$*" in
'' | --save | --check) ;;
*)
    topics=("$@")
    for topic; do
        [ ! -x "$here/$topic/measure.sh" ] || continue
        echo "report.sh: unknown option or topic $topic; there are --save, --check, ${known[*]}" >&2
        exit 2
    done
    ;;
esac

for topic in "${topics[@]}"; do
    "$here/$topic/measure.sh" "$build"
done >"$scratch/rows"
awk -f "$here/tables.awk" "$scratch/rows" >"$scratch/tables"

if [ "$*" = --check ]; then
    [[ $(avr-gcc -dumpversion) == 5.4.* ]] && other=0 || other=1
    for page in performance fitting; do
        sed '1,/^<!-- Below this line/d' "$docs/$page.md"
    done | awk -v other_compiler="$other" -f "$here/growth.awk" - "$scratch/tables"
    exit
fi
cat "$scratch/tables"
[ "$*" = --save ] || exit 0
for page in performance fitting; do
    sed '/^<!-- Below this line/q' "$docs/$page.md" >"$scratch/page"
    awk -v page=$page -f "$here/tables.awk" "$scratch/rows" | cat "$scratch/page" - >"$docs/$page.md"
done
