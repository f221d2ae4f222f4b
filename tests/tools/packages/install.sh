#!/usr/bin/env bash
# `meson install` from the archive that `meson dist` makes; then only what was installed is used.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"

prefix=$PWD/prefix
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig

installs_from_archive() {
    make_repository repository
    meson setup packing repository -Ddesktop=disabled -Dconverters=disabled
    meson dist -C packing --no-tests --formats gztar
    tar -xf packing/meson-dist/glcdkit-*.tar.gz
    meson setup building glcdkit-* --prefix "$prefix" --libdir lib --buildtype plain \
        -Ddemos=disabled -Ddesktop=enabled -Dsimulator=enabled
    meson install -C building
    rm -rf repository packing building glcdkit-*
}

# compile FILE PACKAGE
compile() {
    local flags
    read -ra flags <<<"$(pkg-config --cflags --libs "$2")"
    cc -std=c11 -Wall -Wextra -Werror "$HERE/consumer/$1.c" "${flags[@]}" -o "$1"
}

core_alone() {
    PKG_CONFIG_LIBDIR=/nonexistent compile host glcdkit
    equal "-L$prefix/lib -lglcdkit" "$(pkg-config --static --libs glcdkit | xargs)"
    ./host >host.pbm
    is_the_picture host.pbm
}

desktop_package() {
    compile desktop glcdkit-desktop
    ./desktop --screenshot desktop.pbm
    is_the_picture desktop.pbm
}

# A user's program links these, and must be free to choose its own names.
names_have_the_prefix() {
    nm -g --defined-only "$prefix"/lib/*.a | awk 'NF == 3 { print $3 }' >names
    grep -qx glcd_desktop_run names
    lacks -v '^glcd_' names
}

headers_stand_alone() {
    local header
    for header in "$prefix"/include/glcdkit/*.h; do
        avr-g++ -std=c++11 -mmcu=atmega128 -DF_CPU=16000000UL -Os -Wall -Wextra -Werror \
            -fsyntax-only -I"$prefix/include" -include "$header" -x c++ /dev/null
    done
}

has_manual() {
    local option
    "$prefix/bin/$1" --version | grep -F "$(pkg-config --modversion glcdkit)"
    MANWIDTH=200 LC_ALL=C man --warnings -M "$prefix/share/man" "$1" >page 2>warnings
    silent cat warnings
    for option in $("$prefix/bin/$1" --help | grep -oE -- '--[a-z][a-z0-9-]+'); do
        grep -qF -- "$option" page || equal "$option" ''
    done
}

installed_starter() {
    cp -R "$prefix/share/glcdkit/starter" mine
    make -C mine sim ARGS='--ms 600 --screenshot sim.pbm'
    make -C mine desktop ARGS='--screenshot desktop.pbm'
    same_picture mine/sim.pbm mine/desktop.pbm
}

installed_cross_file() {
    mkdir cross
    echo "project('cross', 'c')" >cross/meson.build
    XDG_DATA_DIRS=$prefix/share meson setup cross/build cross --cross-file glcdkit-avr.ini |
        grep 'Host machine cpu family: avr'
}

check 'the archive builds and installs' installs_from_archive
check 'glcdkit draws, and needs no other package' core_alone
check 'glcdkit-desktop draws' desktop_package
check 'every exported name starts with glcd_' names_have_the_prefix
check 'each installed header compiles alone, as C++' headers_stand_alone
for tool in bmp2glcd font2glcd po2glcd glcdsim; do
    check "$tool runs, and its man page has every option" has_manual "$tool"
done
check 'the installed starter draws' installed_starter
check 'meson finds the cross file by name' installed_cross_file
finish
