#!/usr/bin/env bash
# Cycles and bytes are exact, so they can be held to the baseline.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
bench=$SOURCE/tests/bench

# rows TOPIC ID FIGURE...
rows() {
    printf '%s\t%s\twords\t%s\n' "$@"
}

# compare TOPIC ID FIGURE...: with a baseline of 1,000 for each row, where we lead a peer in one.
compare() {
    printf '%s\t1010\t%s\tPeer\n' lead ahead loss behind >peers
    rows a plain 1000 b lead 1000 c loss 1000 >baseline
    rows "$@" >measured
    awk -f "$bench/compare.awk" peers baseline measured
}

# tables ID FIGURE: with a budget of 900.
tables() {
    printf '%s\t900\n' "$1" >budgets
    rows a "$@" >measured
    LC_ALL=C awk -f "$bench/markdown.awk" -f "$bench/tables.awk" "$bench/peers.tsv" budgets /dev/null measured
}

is_shown_as_missed() {
    tables flash-a 901 | grep -F '900 (missed)'
    tables flash-a 900 | lacks missed
}

is_written_from_the_baseline() {
    "$bench/report.sh" --page "$1" | diff "$1" -
    sed '/^<!-- bench: /,/^|/ s/^|/| stale/' "$1" >stale.md
    grep -q stale stale.md
    "$bench/report.sh" --page stale.md | diff "$1" -
}

lists_name_rows() {
    cut -f 2 "$bench/baseline.tsv" >ids
    sed '/^#/d' "$bench"/{peers,budgets,headlines}.tsv | cut -f 1 | lacks -vxFf ids
    lacks -vP '^#|^\S+\t\d+\t(ahead|behind)\t.' "$bench/peers.tsv"
}

# A lead that is marked "behind" would have no test.
leads_are_marked() {
    awk -F '\t' '/^#/ { next } NR == FNR { ours[$2] = $4; next } ($3 == "ahead") != (ours[$1] < $2)' \
        "$bench"/{baseline,peers}.tsv | silent cat
}

for page in README.md docs/performance.md docs/fitting.md; do
    check "the tables of $page are the baseline's" is_written_from_the_baseline "$SOURCE/$page"
done
check 'each peer, budget and headline names a row' lists_name_rows
check 'peers.tsv says "ahead" where the baseline is, and only there' leads_are_marked
check 'growth of 3% passes' compare a plain 1030
check 'more growth fails' fails_with 'plain has grown from 1000 to 1031' compare a plain 1031
check 'a lead may shrink' compare b lead 1009
check 'but not be lost' fails_with '1010 no longer beats the 1010 of Peer' compare b lead 1010
check 'where a peer is ahead, only growth counts' compare c loss 1030
check 'a new figure fails' fails_with 'other is new' compare a plain 1000 a other 1
check 'so does one that is gone' fails_with 'plain was not measured' compare a other 1
check 'and an id that is used twice' fails_with 'measured twice' compare a plain 1000 b plain 1000
check 'a missed budget is shown' is_shown_as_missed
check 'every picture is right, no figure has grown by more than 3%, and no lead is lost' \
    "$bench/report.sh" "$BUILD" --check
finish
