#!/usr/bin/env bash
# The Linux buses for both kinds of Pi, with no SDL2: as an installed package, and through CMake.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

warnings=(-Wall -Wextra -Wconversion -Werror)

installed_for_64_bits() {
    local flags
    cat >pi.ini <<'END'
[binaries]
c = 'aarch64-linux-gnu-gcc'
ar = 'aarch64-linux-gnu-ar'
[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'
END
    meson setup arm64 "$SOURCE" --cross-file pi.ini --prefix "$PWD/prefix" --libdir lib --buildtype plain -Dwerror=true
    meson install -C arm64
    read -ra flags < <(PKG_CONFIG_LIBDIR=prefix/lib/pkgconfig pkg-config --cflags --libs glcdkit)
    aarch64-linux-gnu-gcc -std=c11 "${warnings[@]}" "$SOURCE/tests/compatibility/frozen/meter.c" "${flags[@]}" -o meter
    equal '[libc.so.6]' "$(readelf -d meter | awk '/NEEDED/ && !/ld-linux/ { print $NF }')"
    readelf -h arm64/demos/linux/greenhouse-raspberry-pi | grep 'Machine: *AArch64'
}

cmake_for_32_bits() {
    mkdir mine
    cat >mine/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.18)
project(status C)
add_subdirectory("$SOURCE/tools/cmake" glcdkit)
add_executable(status "$SOURCE/demos/linux/status.c")
target_link_libraries(status PRIVATE glcdkit::glcdkit)
END
    cmake -S mine -B arm32 -G Ninja -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_C_COMPILER=arm-linux-gnueabihf-gcc \
        -DCMAKE_C_FLAGS="${warnings[*]}"
    cmake --build arm32
    readelf -h arm32/status | grep 'Machine: *ARM'
}

# Copies of the starter compile this folder too.
is_nothing_on_an_avr() {
    avr-gcc -mmcu=atmega328p -std=c11 "${warnings[@]}" -I"$SOURCE/core" -I"$SOURCE/backends" -c "$SOURCE"/backends/linux/*.c
    equal 0 "$(avr-size -t linux_*.o | awk 'END { print $4 }')"
}

check 'Meson installs it for 64-bit ARM, and a program needs the C library alone' installed_for_64_bits
check 'CMake builds the example for 32-bit ARM' cmake_for_32_bits
check 'it adds no byte to firmware' is_nothing_on_an_avr
finish
