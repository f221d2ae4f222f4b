#!/usr/bin/env bash
# The ZIP and the source archive in build/dist. `tools/run web --test` runs this, and then the pages' tests.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

cp -R "$SOURCE/build/dist" downloads
version=$("$BMP2GLCD" --version | cut -d ' ' -f 3)
release=glcdkit-$version

holds_four_files() {
    equal "bmp2glcd.html $release.tar.gz $release.zip greenhouse.html" "$(cd downloads && echo *)"
}

zip_builds_an_example() {
    unzip -q "downloads/$release.zip" -d libraries
    grep -Fx "version=$version" libraries/glcdkit/library.properties
    grep -F "\"version\": \"$version\"" libraries/glcdkit/library.json
    build_sketch uno libraries/glcdkit/examples/HelloOled hello.elf
}

archive_configures() {
    tar -xf "downloads/$release.tar.gz"
    meson setup building "$release" -Dauto_features=enabled
    export PKG_CONFIG_PATH=$PWD/building/meson-uninstalled
    equal "$version" "$(pkg-config --modversion glcdkit)"
    pkg-config --print-errors 'glcdkit >= 0.1' 'glcdkit-desktop >= 0.1'
}

check 'the four downloads are there, named by the version' holds_four_files
check 'the ZIP states that version, and builds an example' zip_builds_an_example
check 'the archive configures, and serves a program that asks for 0.1' archive_configures
# The totals in the form of Node's test runner, which tools/run adds up.
printf '# pass %d\n# fail %d\n' $((cases - failures)) "$failures"
finish
