#!/usr/bin/env bash
# The Arduino library on boards that glcdsim lacks, and the manual's sketches.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

unpack_library "$SOURCE"
library=$PWD/libraries/glcdkit
stand_in=$SOURCE/tests/unit/arduino/core
warnings=(-Wall -Wextra -Werror)
cpp=(-std=gnu++11 -fno-exceptions -fno-rtti -x c++ -include Arduino.h)
arm=(-mcpu=cortex-m0plus -mthumb -Os -DARDUINO=10819 -I"$library/src" -I"$stand_in" "${warnings[@]}")
avr_core=$arduino_hardware/arduino/avr
uno=(-mmcu=atmega328p -Os -flto -DF_CPU=16000000UL -DARDUINO=10819 -DARDUINO_AVR_UNO "${warnings[@]}"
    -DDECIMAL_DIG=__DECIMAL_DIG__ -I"$library/src" -I"$avr_core"/{cores/arduino,variants/standard}
    -I"$avr_core"/libraries/{Wire,SPI}/src)

mkdir manual
awk -v folder=manual -v language=cpp -f "$SOURCE/tests/docs/blocks.awk" "$SOURCE"/README.md "$SOURCE"/docs/*.md

# compile_each COMMAND...: runs it on each of the files named on standard input, several at a time.
compile_each() {
    xargs -d '\n' -n 4 -P "$(nproc)" "$@" -c
}

# portable FILE...: leaves out those that use the AVR's own buses.
portable() {
    grep -L 'include <glcdkit/.*avr\|include <glcdkit/arduino_pins' "$@"
}

library_for_arm() {
    find "$library/src" "$library/examples" -name '*.c' | compile_each arm-none-eabi-gcc -std=gnu11 "${arm[@]}" '-DBIT(n)=n'
    find "$library/src" -name '*.cpp' | compile_each arm-none-eabi-g++ "${cpp[@]}" "${arm[@]}"
}

# An Uno R4 gives each pin an interrupt, as a macro whose value has no sign. Only a compiler as old
# as its own warns of that, so the AVR's stands in.
unsigned_interrupts() {
    printf '%s\n' '#define digitalPinToInterrupt(pin) (pin)' '#include <GlcdControls.cpp>' >r4.cpp
    avr-g++ -U__AVR__ -U__AVR "${cpp[@]}" -DARDUINO=10819 -I"$library/src" -I"$stand_in" "${warnings[@]}" -fsyntax-only r4.cpp
}

sketches_for_arm() {
    portable "$library"/examples/*/*.ino manual/*.cpp | compile_each arm-none-eabi-g++ "${cpp[@]}" "${arm[@]}"
}

manual_for_uno() {
    [ "$(find manual -name '*.cpp' | wc -l)" -ge 5 ]
    find manual -name '*.cpp' | compile_each avr-g++ "${cpp[@]}" "${uno[@]}"
}

# The IDE finds a library by the first header that a sketch includes, so each must stand alone.
headers_alone() {
    find "$library/src" -maxdepth 1 -name 'Glcd*.h' |
        compile_each arm-none-eabi-g++ -std=gnu++11 -x c++ -fsyntax-only "${arm[@]}" -Wconversion -Wshadow \
            -Woverloaded-virtual
}

manual_commands() {
    mkdir shell && cd shell
    "$SOURCE/tools/arduino-zip"
    awk -v language=sh -f "$SOURCE/tests/docs/blocks.awk" "$SOURCE/docs/arduino.md" >commands.sh
    PATH=$(dirname "$GLCDSIM"):$PATH bash -e commands.sh
    "$BUILD/tests/tools/packages/sketches" Hello --panel ssd1306 --screenshot expected.pbm
    same_picture expected.pbm hello.pbm
}

strips_refuse_show() {
    printf '%s\n' '#include <GlcdSsd1306.h>' 'GlcdWithBuffer<GlcdSsd1306, 128> oled(SPI, 10, 9);' \
        'void loop() { oled.show(); }' >strip.cpp
    fails_with 'draw within render' avr-g++ "${cpp[@]}" "${uno[@]}" -c strip.cpp
}

avr_examples_say_so() {
    local name
    for name in FastPins OledSpi CharacterLcd; do
        fails_with 'This header is for an AVR' arm-none-eabi-g++ "${cpp[@]}" "${arm[@]}" -c "$library/examples/$name/$name.ino"
    done
}

# These sketches are built as C++11, where a move is left out only by the compiler's choice.
objects_stay_put() {
    printf '%s\n' '#include <GlcdLiquidCrystal_I2C.h>' 'GlcdLiquidCrystal_I2C lcd = GlcdLiquidCrystal_I2C(0x27);' >put.cpp
    arm-none-eabi-g++ "${cpp[@]}" "${arm[@]}" -c put.cpp
    echo 'GlcdLiquidCrystal_I2C other(static_cast<GlcdLiquidCrystal_I2C &&>(lcd));' >>put.cpp
    fails_with 'pass it by reference' arm-none-eabi-g++ "${cpp[@]}" "${arm[@]}" -c put.cpp
}

esp8266_sections() {
    arm-none-eabi-g++ "${cpp[@]}" "${arm[@]}" -DESP8266 -I"$HERE/esp8266" -c "$SOURCE/tests/compatibility/flash_constants.cpp"
}

# build_for_host FOLDER [FLAG]...: the programs of the test below, with and without such a flash.
build_for_host() (
    mkdir "$1" && cd "$1"
    local flags=(-std=gnu11 -O1 -fno-pie -I"$library/src" -I"$HERE/esp8266" -I"$SOURCE"/{tests,demos} -I"$BUILD/demos" "${@:2}")
    find "$library/src" -name '*.c' | compile_each cc "${flags[@]}"
    ar rc library.a ./*.o
    local rest=("$HERE/esp8266/flash.c" library.a -no-pie -T "$HERE/esp8266/flash.ld")
    cc "${flags[@]}" "$SOURCE"/tests/{firmware/core/digest.c,unit/core/cases.c} "${rest[@]}" -o digest
    cc "${flags[@]}" "$HERE/esp8266/walk.c" "$SOURCE"/demos/{backlight,layout,tour,uptime,oven/oven,screens/*}.c \
        "${rest[@]}" -o walk
    ./digest >digest.txt
    ./walk >walk.txt
)

# A read of flash data that does not go through pgm_read ends these programs, as it does on the chip.
esp8266_flash() {
    build_for_host plain
    build_for_host esp8266 -DARDUINO_ARCH_ESP8266
    cmp {plain,esp8266}/digest.txt
    cmp {plain,esp8266}/walk.txt
    fails_with 'read without pgm_read' esp8266/walk --read-directly
}

check 'the library compiles for a 32-bit ARM' library_for_arm
check "and without a warning where a pin's interrupt has no sign" unsigned_interrupts
check "the portable examples and the manual's sketches compile for it" sketches_for_arm
check 'each header of an object compiles alone' headers_alone
check "the manual's sketches compile for an Uno" manual_for_uno
check "the manual's commands build and run an example" manual_commands
check 'show() without room for a frame does not compile' strips_refuse_show
check 'an example for an AVR says so on other boards' avr_examples_say_so
check 'an object can be made from a temporary, but not moved' objects_stay_put
check "an ESP8266's constants may stand anywhere in C++" esp8266_sections
check 'flash data is read as an ESP8266 needs it' esp8266_flash
finish
