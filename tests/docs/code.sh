#!/usr/bin/env bash
# The examples in the docs compile, and so does each public header on its own.
# shellcheck source=tests/docs/common.sh
. "$GLCD_SOURCE/tests/docs/common.sh"

flags=(-Wall -Wextra -Wconversion -Werror -I"$SOURCE/core" -I"$SOURCE/backends" -I"$SOURCE/fonts")
avr=(-mmcu=atmega128 -DF_CPU=16000000UL -Os)

# compile_each COMMAND...: runs it on each of the files named on standard input, several at a time.
compile_each() {
    xargs -d '\n' -n 4 -P "$(nproc)" "$@" "${flags[@]}"
}

mkdir examples headers
read_pages blocks.awk -v folder=examples
rm examples/tutorial.md-* # make-tutorial.sh builds these, as the project that they form

# An example whose pins suit another chip than the ATmega128 says so in a comment.
for chip in 328P 2560; do
    mkdir "atmega${chip,,}"
    grep -lF "/* For an ATmega$chip. */" examples/*.c | xargs mv -t "atmega${chip,,}"
done

examples_for() {
    find "$1" -name '*.c' | compile_each avr-gcc -mmcu="$1" "${avr[@]:1}" -std=c11 -c
}

# examples GREP_FLAG COMMAND...: takes the examples that include the desktop's header (-l) or not (-L).
examples() {
    grep "$1" '<glcdkit/desktop.h>' examples/*.c | compile_each "${@:2}" -std=c11 -c -I"$BUILD/tests/docs"
}

for header in "$SOURCE"/core/glcdkit.h "$SOURCE"/{core,backends,fonts}/glcdkit/*.h; do
    name=${header#"$SOURCE"/*/}
    printf '#include <%s>\n' "$name" "$name" >"headers/${name//\//-}.c"
done

# headers LEFT_OUT COMMAND...
headers() {
    find headers -name '*.c' ! -name "$1" | compile_each "${@:2}" -fsyntax-only
}

# A user's own spi_write or bus_start must not clash with what a macro defines. Newer assemblers
# also list their local labels.
buses_define_only_their_names() {
    avr-gcc "${avr[@]}" "${flags[@]}" -std=c11 -x c -c -o buses.o - <<'END'
#include <glcdkit/avr_i2c.h>
#include <glcdkit/avr_spi.h>
#include <glcdkit/hd44780_avr.h>
#include <glcdkit/ks0108_avr.h>
#define LINES .rs = GLCD_PIN(C, 0), .rw = GLCD_NO_PIN, .e = GLCD_PIN(C, 1), .data = GLCD_PORT(A)
GLCD_AVR_I2C_BUS(i2c, 100);
GLCD_AVR_SPI_BUS(spi, 1000, .dc = GLCD_PIN(C, 0), .cs = GLCD_NO_PIN);
GLCD_HD44780_AVR_BUS(hd44780, LINES);
GLCD_KS0108_AVR_BUS(ks0108, LINES, .cs1 = GLCD_PIN(C, 2), .cs2 = GLCD_NO_PIN);
const void *const used[] = {&i2c, &spi, &hd44780, &ks0108};
END
    equal 'hd44780 i2c ks0108 spi used' \
        "$(avr-nm buses.o | awk '$NF !~ /^(glcd_private_|glcdkit__|__|[.]L|L0)/ { print $NF }' | xargs)"
}

check "the desktop's examples compile" examples -l cc
check "each header is C11 on the host" headers '*avr*' cc -std=c11 -pedantic
check "each header is C++11 on the host" headers '*avr*' c++ -std=c++11 -pedantic -x c++
if command -v avr-gcc >/dev/null; then
    check "the other examples compile for an AVR" examples -L avr-gcc "${avr[@]}"
    check "those for an ATmega328P do" examples_for atmega328p
    check "those for an ATmega2560 do" examples_for atmega2560
    check "each header is C11 on an AVR" headers '*desktop*' avr-gcc "${avr[@]}" -std=c11
    check "each header is C++11 on an AVR" headers '*desktop*' avr-g++ "${avr[@]}" -std=c++11 -x c++
    check "a bus macro defines no name but the one it is given" buses_define_only_their_names
fi

finish
