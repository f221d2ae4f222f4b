# shellcheck shell=bash
# What the tests of the packages share. They work in a scratch folder, as a user would.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

export HERE=$SOURCE/tests/tools/packages
unset CC CFLAGS LDFLAGS MAKEFLAGS PKG_CONFIG_PATH GLCDKIT BOARD
unset "${!GIT_@}"

# Commits the working tree to a repository of its own, so that changes are tested before they are
# committed, and an unpacked archive can be tested too.
make_repository() {
    mkdir "$1"
    cp -R "$SOURCE"/{meson.build,meson_options.txt,LICENSE,core,backends,fonts,tools,demos,tests} "$1"
    git -C "$1" init -q -b main
    git -C "$1" add .
    git -C "$1" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
        commit -q -m Snapshot
}

# same_picture A B: both hold the same pixels, and some are set.
same_picture() {
    cmp <("$BMP2GLCD" "$1" --format pbm) <("$BMP2GLCD" "$2" --format pbm)
    [ "$(tail -n +3 "$1" | tr -d '\0' | wc -c)" -gt 20 ]
}

# is_the_picture FILE: as the checkout's own build draws consumer/picture.h.
is_the_picture() {
    "$BUILD/tests/tools/packages/picture" >expected.pbm
    same_picture expected.pbm "$1"
}

# manual_block PAGE LANGUAGE: the page's code in that language.
manual_block() {
    sed -n "/^\`\`\`$2\$/,/^\`\`\`\$/ { /^\`\`\`/!p }" "$SOURCE/docs/$1"
}
