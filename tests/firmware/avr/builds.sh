#!/usr/bin/env bash
# The library and its buses at each level of optimisation, in C++, and on chips of each family.
# shellcheck source=tests/firmware/avr/common.sh
. "$GLCD_SOURCE/tests/firmware/avr/common.sh"

buses=(KS0108 HD44780 ST7920 ST7920_SPI SPI I2C)
printf '#include <firmware/avr/buses.h>\nconst void *used = &bus;\n' >bus.c

# library MCU LEVEL: makes library.a, of the files that a copy of the starter compiles.
library() {
    local file
    rm -f ./*.o library.a
    for file in "$SOURCE"/{core,backends}/*/*.c "$SOURCE/fonts/generated/font_5x7.c"; do
        [[ $file == */backends/@(models|sdl2)/* ]] ||
            compile "$1" 16000000 "$2" -ffunction-sections -fdata-sections -c "$file"
    done
    avr-ar qcs library.a ./*.o
}

# draws_alike BUS LEVEL: library.a and a program built at that level show what -Os does.
draws_alike() {
    link atmega2560 hello.c "-D$1"
    picture "$1" small.pbm
    compile atmega2560 16000000 "$2" "-D$1" "$here/hello.c" library.a -Wl,--gc-sections -o test.elf
    picture "$1" other.pbm
    cmp small.pbm other.pbm
}

# folds BUS FLAG...: the bus is a few instructions a pin, and sets no bit by reading its port first.
folds() {
    compile atmega2560 16000000 "-D$1" "${@:2}" -c bus.c
    [ "$(avr-size bus.o | awk 'END { print $1 }')" -lt 800 ]
    avr-objdump -d bus.o >bus.txt
    lacks -P '\tout\t0x0[78],' bus.txt
}

folds_in_both_languages() {
    folds "$1" -Og
    folds "$1" -Og -x c++
    folds "$1" -Os -x c++
}

# one_error PATTERN COMMAND...
one_error() {
    fails_with "$@" | tee messages
    equal 1 "$(grep -c 'error:' messages)"
}

check 'the library builds at -Og' library atmega2560 -Og
for bus in "${buses[@]}"; do
    check "$bus draws at -Og" draws_alike "$bus" -Og
    check "$bus stays small at -Og, and has no warning in C++" folds_in_both_languages "$bus"
done
check 'the library builds at -O0' library atmega2560 -O0
check 'I2C draws at -O0' draws_alike I2C -O0
check 'pins at -O0 get one error that says what to do' \
    one_error 'compile this file with -Os, or -Og' compile atmega2560 16000000 -O0 -DKS0108 -c bus.c

is_known() {
    echo '#include <avr/io.h>' | avr-gcc -mmcu="$1" -Werror -fsyntax-only -x c - 2>/dev/null
}

# refused MCU BUS...
refused() {
    local bus
    for bus in "${@:2}"; do
        one_error 'cannot drive .* your own bus' compile "$1" 16000000 "-D$bus" -c bus.c
        one_error 'cannot drive .* your own bus' compile "$1" 16000000 "-D$bus" -x c++ -c bus.c
    done
}

for mcu in atxmega128a1 atmega4809 attiny1614 avr128da48; do
    is_known $mcu || continue
    check "each bus gets one error on an $mcu" refused $mcu "${buses[@]}"
    [[ $mcu != *mega* ]] || check "the library builds for an $mcu" library $mcu -Os
done
check 'an ATtiny85 has neither unit' refused attiny85 SPI ST7920_SPI I2C
check 'an ATtiny828 has its SPI pins elsewhere' refused attiny828 SPI
check 'an ATmega32M1 can move them' refused atmega32m1 SPI

# On an XMEGA, delays for the user's own bus compile, and a pin does not.
own_bus() {
    printf '#include <glcdkit/avr_bus.h>\nvoid f(void) { %s; }\n' "$1" >own.c
    compile atxmega128a1 32000000 -c own.c
}
check 'the delays serve a bus of your own there' own_bus 'glcd_avr_delay_us(5)'
check 'a single pin is refused there' \
    one_error 'cannot drive the pins' own_bus 'glcd_avr_pin_write(GLCD_PIN(B, 0), true)'

# as_pb MCU FLAG...: compiles for the MCU's twin with two of each unit. Where avr-libc lacks that
# chip, a header renames the registers of the first units as the twin does, and adds its port E.
as_pb() {
    if is_known "$1b"; then
        compile "$1b" 16000000 "${@:2}"
        return
    fi
    mkdir -p pb/avr
    {
        echo '#include_next <avr/io.h>'
        echo '#include <avr/io.h>' | avr-gcc -mmcu="$1" -dM -E -x c - |
            awk '$2 ~ /^(TW[BSDC]R|SP[CSD]R)$/ && $3 ~ /^_SFR/ {
                print "#undef " $2 "\n#undef " $2 "0\n#define " $2 "0 " $3 }'
        echo '#define PORTE _SFR_IO8(0x0E)'
    } >pb/avr/io.h
    compile "$1" 16000000 -isystem pb "${@:2}"
}

# The first units lie where the older chip has them, so its simulator runs the program.
drives_pb() {
    local bus
    for bus in I2C SPI; do
        link atmega2560 hello.c "-D$bus"
        picture "$bus" expected.pbm
        as_pb "$1" "-D$bus" -flto "$here/hello.c" "$SOURCE"/core/{display,surface,text,bitmap}/*.c \
            "$SOURCE"/backends/{avr,ssd1306}/*.c "$SOURCE/fonts/generated/font_5x7.c" -o test.elf
        picture "$bus" shown.pbm --mcu "$1"
        cmp expected.pbm shown.pbm
    done
}
check 'both buses work on an ATmega328PB' drives_pb atmega328p
check 'and on an ATmega324PB' drives_pb atmega324p

# RES of the SPI bus is PC2, the first pin of JTAG, which takes two writes to MCUCR to switch off.
frees_jtag_on_pb() {
    as_pb atmega324p -DSPI -c bus.c
    equal 2 "$(avr-objdump -d bus.o | grep -cP '\tout\t0x35,')"
}
check 'the ATmega324PB has JTAG on PC2 to PC5' frees_jtag_on_pb
finish
