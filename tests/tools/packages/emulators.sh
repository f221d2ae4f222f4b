#!/usr/bin/env bash
# Firmware draws the same on two emulators that others wrote as in glcdsim. tools/run installs them.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"
# shellcheck source=tests/support/arduino.sh
. "$SOURCE/tests/support/arduino.sh"

unpack_library "$SOURCE"
src=libraries/glcdkit/src
flags=(-std=c11 -Os -ffunction-sections -fdata-sections '-Wl,--gc-sections' -Wall -Wextra -Werror -I"$src")

# agrees EMULATOR FLASH.bin MILLISECONDS AVR.elf
agrees() {
    node "$HERE/emulators/emulate.mjs" "${@:1:3}" | "$BUILD/tests/tools/packages/replay" >shown.pbm
    "$GLCDSIM" "$4" --board uno --panel ssd1306 --ms 600 --screenshot expected.pbm
    same_picture expected.pbm shown.pbm
}

sketch_on_avr8js() {
    build_sketch uno libraries/glcdkit/examples/HelloOled hello.elf
    avr-objcopy -O binary -j .text -j .data hello.elf hello.bin
    agrees avr8js hello.bin 600 hello.elf
}

firmware_on_rp2040js() {
    arm-none-eabi-gcc -mcpu=cortex-m0plus -mthumb "${flags[@]}" -nostartfiles -T "$HERE/emulators/rp2040.ld" \
        "$HERE/emulators/rp2040.c" "$src"/{surface,shapes,text,bitmap,language,display,widgets,ssd1306,generated}/*.c -o pico.elf
    arm-none-eabi-objcopy -O binary pico.elf pico.bin
    avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -flto "${flags[@]}" "$HERE/consumer/avr.c" \
        "$FIRMWARE/libglcdkit-atmega328p.a" -o uno.elf
    agrees rp2040js pico.bin 30 uno.elf
}

check 'a sketch for an Uno, on avr8js' sketch_on_avr8js
check "firmware on an RP2040's own registers, on rp2040js" firmware_on_rp2040js
finish
