# shellcheck shell=bash
# For tests that run programs. Source it, call `check` for each case, and end with `finish`.
# The test runs in a scratch folder of its own.

set -u
export SOURCE=${GLCD_SOURCE:?run this through meson test} BUILD=${GLCD_BUILD:?}
export BMP2GLCD=$BUILD/tools/bmp2glcd/bmp2glcd
export FONT2GLCD=$BUILD/tools/font2glcd/font2glcd
export PO2GLCD=$BUILD/tools/po2glcd/po2glcd
export GLCDSIM=$BUILD/tools/glcdsim/glcdsim
export GLCD_DEMO=$BUILD/demos/glcd-demo
export FIRMWARE=$BUILD/tools/firmware

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1

# Many tests build the same library, each in its own folder. With relative paths they share the work.
[ ! -d /usr/lib/ccache ] || PATH=/usr/lib/ccache:$PATH
export CCACHE_BASEDIR=$scratch CCACHE_NOHASHDIR=1

cases=0
failures=0

# check NAME COMMAND...: passes if the command does. A function stops at its first failing command.
check() {
    local name=$1 output status
    shift
    cases=$((cases + 1))
    output=$(
        set -eo pipefail
        shopt -s inherit_errexit
        "$@" 2>&1
    )
    status=$?
    if [ "$status" -eq 0 ]; then
        echo "ok $cases - $name"
    else
        failures=$((failures + 1))
        echo "not ok $cases - $name"
        printf '%s\n%s\n' "FAILED: $name" "$output" >&2
    fi
}

# fails_with PATTERN COMMAND...: the command exits with an error, not a signal, and its standard
# error matches the extended pattern.
fails_with() {
    local pattern=$1 message status=0
    shift
    message=$("$@" 2>&1 >/dev/null) || status=$?
    echo "exit status $status: $message"
    [ "$status" -ne 0 ] && [ "$status" -lt 126 ] && grep -Eq -- "$pattern" <<<"$message"
}

# exits STATUS PATTERN COMMAND...: with exactly one line on standard error. It leaves
# the files `output` and `errors`.
exits() {
    local status=0
    "${@:3}" >output 2>errors || status=$?
    cat errors
    equal "$1" "$status"
    equal 1 "$(wc -l <errors)"
    grep -Eq -- "$2" errors
}

# equal EXPECTED ACTUAL. EXPECTED may not be empty, since that is what a failed "$(command)" gives.
equal() {
    if [ -z "$1" ]; then
        echo "equal: nothing is expected, so a failed command would pass; use silent or lacks" >&2
        return 1
    fi
    [ "$1" = "$2" ] || diff <(echo "$1") <(echo "$2")
}

# silent COMMAND...: it succeeds, and prints nothing on standard output or standard error.
silent() {
    local said status=0
    said=$("$@" 2>&1) || status=$?
    [ "$status" -ne 0 ] || [ -n "$said" ] || return 0
    echo "$1 should be silent, but ended with status $status and said: $said" >&2
    return 1
}

# lacks GREP_ARGUMENT...: grep can read its input, and finds nothing there.
lacks() {
    local status=0
    grep "$@" >&2 || status=$?
    [ "$status" -eq 1 ]
}

finish() {
    echo "1..$cases"
    [ "$failures" -eq 0 ]
}
