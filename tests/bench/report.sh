#!/usr/bin/env bash
# Usage: report.sh BUILD [--build] [--save | --check] [TOPIC...]
#        report.sh --page FILE
# Measures every topic, or those named, and prints the tables. A topic is a folder here that has a
# measure.sh. --build first makes what a topic asks for. --save also renews those topics in
# baseline.tsv, and the pages from that. --check instead compares with it, as compare.awk says.
# --page measures nothing, and prints a page with the baseline's tables.
set -euo pipefail
here=$(dirname "$(realpath "$0")")
baseline=$here/baseline.tsv

# tables ROWS [PAGE]
tables() {
    LC_ALL=C awk -f "$here/markdown.awk" -f "$here/tables.awk" "$here"/{peers,budgets,headlines}.tsv "$@"
}

refuse() {
    echo "report.sh: $*" >&2
    exit 2
}

if [ "${1:-}" = --page ]; then
    tables "$baseline" "${2:?usage: report.sh --page FILE}"
    exit
fi
build=${1:?usage: report.sh BUILD [--build] [--save | --check] [TOPIC...]}
shift

# Every topic, with the headline figures first.
mapfile -t known < <(cd "$here" && { printf '%s\n' programs ks0108 && dirname -- */measure.sh; } | awk '!seen[$0]++')
action='' topics=()
for word; do
    case $word in
    --build) export BENCH_BUILDS=yes ;;
    --save | --check) action=$word ;;
    *)
        [ -x "$here/$word/measure.sh" ] || refuse "unknown option or topic $word; there are --save, --check, ${known[*]}"
        topics+=("$word")
        ;;
    esac
done

heading="# Written by tools/run bench --save, with avr-gcc $(avr-gcc -dumpversion)."
if [ "$action" = --save ] && [ ${#topics[@]} -gt 0 ] && ! grep -qxF "$heading" "$baseline"; then
    refuse 'the baseline is from another avr-gcc, so save every topic or none'
fi
[ ${#topics[@]} -gt 0 ] || topics=("${known[@]}")

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# shellcheck disable=SC2016 # for the inner shell
printf '%s\n' "${topics[@]}" | xargs -P "$(nproc)" -n 1 bash -c \
    'set -o pipefail; "$0/$3/measure.sh" "$1" | sed "s/^/$3\t/" >"$2/$3.tsv" ||
        { echo "report.sh: the topic $3 failed" >&2 && false; }' "$here" "$build" "$scratch"
(cd "$scratch" && cat -- "${topics[@]/%/.tsv}") >"$scratch/rows"

if [ "$action" = --check ]; then
    if grep -qxF "$heading" "$baseline"; then
        awk -f "$here/compare.awk" "$here/peers.tsv" "$baseline" "$scratch/rows"
    else
        echo 'report.sh: the baseline is from another avr-gcc, so only the pictures were checked' >&2
    fi
    exit
fi

if [ "$action" = --save ]; then
    {
        printf '%s\n# TOPIC\tROW\tWORDS\tFIGURE\n' "$heading"
        for topic in "${known[@]}"; do
            [ -f "$scratch/$topic.tsv" ] || awk -v topic="$topic" '$1 == topic' "$baseline" >"$scratch/$topic.tsv"
            cat "$scratch/$topic.tsv"
        done
    } >"$scratch/baseline"
    cp "$scratch/baseline" "$baseline"
    grep -l '^<!-- bench: ' "$here"/../../{README,docs/*}.md | while read -r page; do
        tables "$baseline" "$page" >"$scratch/page"
        cp "$scratch/page" "$page"
    done
fi
tables "$scratch/rows"
