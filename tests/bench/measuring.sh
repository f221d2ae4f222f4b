# shellcheck shell=bash
# For each TOPIC/measure.sh, which takes the build folder and prints its figures as rows for
# report.sh. The script runs in a scratch folder of its own.

set -euo pipefail
shopt -s inherit_errexit
build=$(realpath "${1:?usage: measure.sh BUILD}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "measure.sh: $*" >&2
    exit 1
}

# built TARGET: the path of something in the build folder. Under report.sh --build, it is made first.
built() {
    [ -z "${BENCH_BUILDS:-}" ] ||
        flock "$build" ninja --quiet -j 2 -C "$build" "$1" | sed "/no work to do/d" >&2
    echo "$build/$1"
}

glcdsim=${GLCDSIM:-$(built tools/glcdsim/glcdsim)}

# simulate NAME OPTION...: runs bench-NAME.elf, which must meet no fault, and keeps what glcdsim
# prints in NAME.txt.
simulate() {
    "$glcdsim" "$(built "tools/firmware/bench-$1.elf")" --state "${@:2}" >"$1.txt" </dev/null
}

# run NAME OPTION...: the same for firmware that must come to an end.
run() {
    simulate "$@" --must-end
}

# run_scenes NAME OPTION...: the same for firmware with marks. The folder NAME gets the pictures.
run_scenes() {
    mkdir "$1"
    run "$@" --mark-pictures "$1"
}

# same_picture EXPECTED ACTUAL
same_picture() {
    cmp -s "$1" "$2" || fail "the picture $2 is wrong"
}

# cycles NAME SCENE [FRAMES]: for each frame.
cycles() {
    awk -v scene="$2" -v frames="${3:-1}" \
        '$1 == "scene" && $2 == scene { printf "%d\n", $3 / frames + 0.5 }' "$1.txt"
}

# bytes NAME|FILE.elf SECTION...: by section, since avr-size's own sums count the EEPROM as data.
bytes() {
    local elf=$1
    [[ $elf == *.elf ]] || elf=$(built "tools/firmware/bench-$1.elf")
    avr-size -A "$elf" | awk -v names=" ${*:2} " 'index(names, " " $1 " ") { sum += $2 } END { print sum }'
}

stack() {
    awk '$1 == "deepest-stack" { print $2 }' "$1.txt"
}

# row ID WORDS FIGURE. The id's first word gives the unit: bytes for flash-, ram-, stack- and
# memory-, microseconds for click- and pass-, lines for lines-, and otherwise cycles.
# tables.awk picks a table by the id.
row() {
    [[ $3 =~ ^[1-9][0-9]*$ || $3 == 0 && $1 =~ -(feature|buffer)- ]] || fail "no figure for $1"
    printf '%s\t%s\t%s\n' "$@"
}

# size_rows NAME WORDS [FILE.elf]: of a program that has run, and left NAME.txt.
size_rows() {
    row "flash-$1" "$2" "$(bytes "${3:-$1}" .text .data)"
    row "ram-$1" "$2" "$(bytes "${3:-$1}" .data .bss)"
    row "stack-$1" "$2" "$(stack "$1")"
}
