# shellcheck shell=bash
# Builds sketches as the Arduino IDE does, with Debian's AVR core, in the current folder.

arduino_hardware=/usr/share/arduino/hardware
declare -A arduino_boards=([uno]=uno [mega]=mega:cpu=atmega2560 [leonardo]=leonardo)

# unpack_library CHECKOUT: into libraries/glcdkit.
unpack_library() {
    unzip -q "$("$1/tools/arduino-zip")" -d libraries
}

# build_sketch BOARD FOLDER FILE.elf [MACRO]...: it fails on a warning about the sketch or glcdkit.
# SKETCH_PREFS may change one of the board's settings.
# Every sketch takes the same name, so that the core and the library are compiled once a board.
build_sketch() {
    rm -rf sketch "$1/sketch"
    mkdir -p "$1"
    cp -R "$2" sketch
    mv sketch/*.ino main
    { printf '#define %s\n' "${@:4}" | grep -v ' $' || true; } | cat - main >sketch/sketch.ino
    # With no path of its own it takes the compiler from PATH, where ccache may stand in front.
    CCACHE_BASEDIR=$PWD CCACHE_NOHASHDIR=1 PATH=/usr/lib/ccache:$PATH \
        arduino-builder -hardware "$arduino_hardware" -hardware /usr/share/arduino-builder \
        -tools /usr/bin -libraries libraries -fqbn "arduino:avr:${arduino_boards[$1]}" \
        -build-path "$PWD/$1" -warnings all -prefs=compiler.path= ${SKETCH_PREFS:+"-prefs=$SKETCH_PREFS"} \
        -prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ sketch/sketch.ino >log 2>&1 ||
        { cat log >&2 && false; }
    if grep -E '(libraries/glcdkit|sketch/).*warning' log >&2; then
        return 1
    fi
    cp "$1/sketch.ino.elf" "$3"
}
