# shellcheck shell=bash
# For the tests of bmp2glcd as a command. It leaves the samples in the test's folder.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"
PATH=$(dirname "$BMP2GLCD"):$PATH
"$BUILD/tests/tools/bmp2glcd/make-samples" . || exit 1

hex() {
    od -An -v -tx1 | xargs
}

# art ARGUMENT...: the rows of all frames, in '#' and '.'.
art() {
    bmp2glcd -q -f pbm "$@" | od -An -v -tu1 -w1 | awk '
        rows == 0 && $1 != 10 { line = line sprintf("%c", $1); next }
        rows == 0 { if (split(line, size, " ") == 2) rows = size[2]; line = ""; next }
        { for (bit = 128; bit >= 1; bit /= 2) line = line (int($1 / bit) % 2 ? "#" : ".") }
        length(line) >= size[1] { print substr(line, 1, size[1]); line = ""; rows-- }'
}

# refuses STATUS PATTERN ARGUMENT...: with one line, and with the old output left as it was.
refuses() {
    echo old >kept.h
    exits "$1" "^bmp2glcd: .*$2" bmp2glcd -o kept.h "${@:3}"
    equal old "$(<kept.h)"
}

# warns PATTERN ARGUMENT...: unless it is told to be quiet.
warns() {
    bmp2glcd -o out.h "${@:2}" 2>message
    grep -E "^bmp2glcd: warning: .*$1" message
    silent bmp2glcd -qo out.h "${@:2}"
}
