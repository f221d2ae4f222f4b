#!/usr/bin/env bash
# The commands in the manual work as they stand. Some pages have a test of their own for that.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

export PATH=${GLCDSIM%/*}:${FONT2GLCD%/*}:${PO2GLCD%/*}:$PATH
fonts=/usr/share/fonts/truetype/dejavu

# The tests that run the commands of the other pages. CI runs those of the README itself, and the
# benchmark's test measures what those of performance.md print.
declare -A elsewhere=(
    [arduino.md]=tests/tools/packages/boards.sh
    [bmp2glcd.md]=tests/tools/bmp2glcd/manual_test.sh
    [cmake.md]=tests/tools/packages/cmake.sh
    [desktop.md]=tests/tools/glcdsim/manual_test.sh
    [glcdsim.md]=tests/tools/glcdsim/manual_test.sh
    [linux.md]=tests/unit/linux/programs.sh
    [pascal.md]=tests/tools/packages/pascal.sh
    [performance.md]=tests/bench/test.sh
    [tutorial.md]=docs/pictures/make-tutorial.sh
)

# follow PAGE [SED_SCRIPT]: in a folder of its own, after the function of that name has filled it.
follow() {
    mkdir "$1"
    cd "$1"
    "${1//-/_}"
    manual_block "$1.md" sh | sed -E "${2:-}" | bash -exo pipefail
}

app() {
    ln -s "$BUILD" build
}

oled() {
    ln -s "$FIRMWARE/hello-atmega328p-ssd1306.elf" firmware.elf
}

troubleshooting() {
    ln -s "$FIRMWARE/hello-atmega128-ks0108.elf" firmware.elf
}

# The commands that renew files get a copy to work on.
copy_project() {
    cp -R "$SOURCE"/{docs,fonts,tests} .
    ln -s "$BUILD" build
}

widgets() {
    copy_project
}

fonts() {
    copy_project
    cp "$fonts"/DejaVuSans{,-Bold}.ttf .
    echo 'Grüße' >strings.txt
    sed 's/^ENCODING 76$/ENCODING 9829/; s/^ENCODING 106$/ENCODING 9834/' \
        "$SOURCE/tests/tools/font2glcd/sample.bdf" | bdftopcf | gzip >5x8.pcf.gz
}

languages() {
    manual_block languages.md c >fan.c
    manual_block languages.md po >de.po
    export PKG_CONFIG_PATH=$BUILD/meson-uninstalled
}

# The subproject's commands. The test of the installed package has the others, with a prefix.
getting_started() {
    make_repository repository
    mkdir subprojects
    manual_block getting-started.md ini | sed "/^\[constants\]/,\$d; s|URL|file://$PWD/repository|" \
        >subprojects/glcdkit.wrap
    manual_block getting-started.md meson >meson.build
    cp "$HERE/consumer/avr.c" main.c
}

here=()
# page NAME [SED_SCRIPT]
page() {
    here+=("$1.md")
    check "the commands of $1.md" follow "$@"
}

page app
page languages
page oled
page troubleshooting
# A window would wait for its user, so a picture takes its place.
page widgets 's/--window/--ms 300/; /glcd-(demo|widgets) [a-z]/s/$/ --screenshot window.png/'
page fonts '/^ninja /d'
page getting-started '/^meson setup release/Q'

each_page_has_a_test() {
    local name
    for name in $(cd "$SOURCE/docs" && grep -l '^```sh$' -- *.md); do
        [[ " ${here[*]} " == *" $name "* ]] || grep -qF "$name" "$SOURCE/${elsewhere[$name]:?$name}"
    done
}
check 'each page with commands has a test that reads it' each_page_has_a_test
finish
