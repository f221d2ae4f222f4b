#!/usr/bin/env bash
# Cycles and bytes are exact, so they can be held to the committed figures.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# table SCENE FIGURE TARGET
table() {
    printf '%s\twords\t%s\t%s\t-\t-\n' "$@" | awk -f "$SOURCE/tests/bench/tables.awk"
}

# compare SCENE FIGURE [TARGET [OTHER_COMPILER]]: with that scene committed at 1,000.
compare() {
    awk -v other_compiler="${4:-0}" -f "$SOURCE/tests/bench/growth.awk" \
        <(table "${1/gone/1}" 1000 "${3:-2000}") <(table "$1" "$2" "${3:-2000}")
}

is_shown_as_missed() {
    table 1 1000 900 | grep -F '900 (missed)'
    table 1 900 900 | lacks missed
}

# Each of our figures in the README's table stands in the column "Ours" of the page.
readme_quotes_the_page() {
    grep -E '^[|] [^|]+ [|] [0-9,]+ [|]' "$SOURCE/README.md" | cut -d '|' -f 3 | tr -d ' ' >quoted.txt
    cut -d '|' -f 4 "$SOURCE/docs/performance.md" | tr -d ' ' >committed.txt
    lacks -vxFf committed.txt quoted.txt
}

check 'the README quotes current figures' readme_quotes_the_page
check 'every picture is right, and no figure has grown by more than 2%' \
    "$SOURCE/tests/bench/report.sh" "$BUILD" --check
check 'growth of 2% passes' compare 1 1020
check 'more growth fails' fails_with 'grown from 1000 to 1021' compare 1 1021
check 'a whole program may not grow' fails_with 'grown from 1000 to 1002' compare flash-program-a 1002
check 'a target that is newly missed fails' fails_with 'over the target of 1005' compare 1 1006 1005
check 'a missed target is shown' is_shown_as_missed
check 'once it is committed, it passes' compare 1 1000 900
check 'but its figure may not grow' fails_with 'over its committed figure of 1000' compare 1 1001 900
check 'another compiler may be 5% over a target' compare 1 2100 2000 1
check 'and no more' fails_with 'over the target of 2000' compare 1 2101 2000 1
check 'a figure that is gone fails' fails_with 'scene 1 .* was not measured' compare gone 1000
finish
