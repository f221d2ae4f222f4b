#!/usr/bin/env bash
# A test program that tests nothing is a failure, and every kind of check can fail.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

must_test() {
    bash "$SOURCE/tests/support/must_test.sh" "$@"
}

check 'a program with a test passes' must_test printf 'ok 1\n1..1\n'
check 'its own failure is kept' fails_with '' must_test sh -c 'echo ok 1; echo >&2; exit 1'
check 'one that says why it is skipped passes' must_test echo '1..0 # SKIP no examples'
check 'one that prints nothing fails' fails_with 'ran no test' must_test true
check 'one that plans no test fails' fails_with 'ran no test' must_test echo 1..0
check 'so does a Criterion program whose tests are all left out' \
    fails_with 'ran no test' must_test "$BUILD/tests/test-ssd1306" --tap=- --filter=none

echo word >text
check 'equal refuses to expect nothing' fails_with 'use silent or lacks' equal "$(false)" "$(false)"
check 'silent passes a quiet command' silent true
check 'but not one that fails' fails_with 'status 1' silent false
check 'nor one that speaks' fails_with 'said: word' silent cat text
check 'lacks passes a file without the pattern' lacks other text
check 'but not one with it' fails_with word lacks word text
check 'nor a missing file' fails_with missing lacks word missing
finish
