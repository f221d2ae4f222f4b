#!/usr/bin/env bash
# Usage: report.sh BUILD [--save | --check]
# Measures every figure and prints the tables. --save also writes them into docs/performance.md;
# --check instead fails where a figure is more than 2% above that page's, or over its target.
set -euo pipefail
here=$(dirname "$(realpath "$0")")
build=${1:?usage: report.sh BUILD [--save | --check]}
page=$here/../../docs/performance.md
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

case ${2:-} in
'' | --save | --check) ;;
*) echo "report.sh: unknown option $2; there are --save and --check" >&2 && exit 2 ;;
esac

for topic in ks0108 st7920 hd44780 ssd1306 core widgets; do
    "$here/$topic/measure.sh" "$build"
done >"$scratch/rows"
awk -f "$here/tables.awk" "$scratch/rows" >"$scratch/tables"

if [ "${2:-}" = --check ]; then
    awk -f "$here/growth.awk" "$page" "$scratch/tables"
    exit
fi
cat "$scratch/tables"
if [ "${2:-}" = --save ]; then
    sed '/^<!-- Below this line/q' "$page" | cat - "$scratch/tables" >"$scratch/page"
    cat "$scratch/page" >"$page"
fi
