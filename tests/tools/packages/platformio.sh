#!/usr/bin/env bash
# The ZIP as a PlatformIO package. Its build tools come from its own registry, so the sketch is
# built by Debian's Arduino core, from the copy that PlatformIO has installed.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

export PLATFORMIO_CORE_DIR=$PWD/core PLATFORMIO_SETTING_ENABLE_TELEMETRY=no
PATH=$PATH:$SOURCE/build/platformio/bin # where tools/run installs it

packs() {
    unpack_library "$SOURCE"
    pio pkg pack libraries/glcdkit -o glcdkit.tar.gz
    equal "$(cd libraries/glcdkit && find src examples -type f | sort)" \
        "$(tar tzf glcdkit.tar.gz | grep '^src/\|^examples/' | sort)"
    equal "$(sed -n 's/^version=//p' libraries/glcdkit/library.properties)" \
        "$(sed -n 's/.*"version": "\(.*\)",/\1/p' libraries/glcdkit/library.json)"
}

# The manual's platformio.ini must be sound, and its lib_deps must lead to the ZIP.
installs() {
    mkdir project
    awk -v language=ini -f "$SOURCE/tests/docs/blocks.awk" "$SOURCE/docs/arduino.md" |
        sed "s/glcdkit-VERSION.zip/$(echo glcdkit-*.zip)/" >project/platformio.ini
    mv glcdkit-*.zip project
    rm -r libraries/glcdkit
    cd project
    pio project config --lint
    pio pkg install --global --storage-dir ../libraries --library "$(sed -n 's/^lib_deps = //p' platformio.ini)"
    cmp ../libraries/glcdkit/src/glcdkit.h "$SOURCE/core/glcdkit.h"
}

runs() {
    build_sketch uno libraries/glcdkit/examples/HelloOled hello.elf
    "$GLCDSIM" hello.elf --board uno --panel ssd1306 --ms 600 --screenshot shown.pbm
    "$BUILD/tests/tools/packages/sketches" Hello --panel ssd1306 --screenshot expected.pbm
    same_picture expected.pbm shown.pbm
}

check 'pio pkg pack takes the manifest, and every file' packs
check "the manual's platformio.ini installs the ZIP" installs
check 'a sketch on the installed copy runs' runs
finish
