#!/usr/bin/env bash
# The widgets on a simulated AVR, where int has 16 bits, flash is apart, and the assembly runs.
# shellcheck source=tests/support/tap.sh
. "$GLCD_SOURCE/tests/support/tap.sh"

# same_pixels NAME PATTERN: the firmware prints those of the host's lines that match.
same_pixels() {
    "$BUILD/tests/firmware/widgets/widgets-digest" | grep -E "^($2)" >host.txt
    "$GLCDSIM" "$FIRMWARE/widgets-$1.elf" --mcu atmega2560 --ms 600000 --must-end </dev/null >avr.txt
    [ "$(awk '{ print $NF }' host.txt | sort -u | wc -l)" -ge 200 ]
    diff host.txt avr.txt | head -n 20
}

same_screens() {
    "$BUILD/tests/firmware/widgets/screens-digest" >host.txt
    "$GLCDSIM" "$FIRMWARE/screens-digest.elf" --mcu atmega2560 --ms 600000 --must-end </dev/null >avr.txt
    [ "$(awk '{ print $NF }' host.txt | sort -u | wc -l)" -ge 80 ]
    diff host.txt avr.txt | head -n 20
}

lists_take_equally_long() {
    "$GLCDSIM" "$FIRMWARE/list-speed.elf" --mcu atmega2560 --must-end --marks </dev/null | tee marks.txt
    awk '$1 == "scene" { cycles[$2] = $3 } END { exit !(cycles[2] > 0 && cycles[2] <= 1.1 * cycles[1]) }' marks.txt
}

# links NAME PATTERN: prints the symbols that match.
# The start-up code's own names, which begin with two underscores, do not count.
links() {
    avr-nm "$FIRMWARE/widgets-$1.elf" | awk -v pattern="$2" '$3 ~ pattern && $3 !~ /^__/ { print $3 }'
}

flash() {
    avr-size "$FIRMWARE/widgets-$1.elf" | awk 'NR == 2 { print $1 + $2 }'
}

# A look that is inlined leaves no symbol, so the sizes are compared too.
links_one_look() {
    silent links "$1" "$2"
    [ -n "$(links both "$2")" ]
    [ "$(flash "$1")" -lt $(($(flash both) - 1500)) ]
}

links_no_option() {
    local option
    for option in battery grid fit_scale bars starts_sweep plot_quickly label$ plain_number \
        show_choice show_toggle next_number show_live; do
        [ -n "$(links both "$option")" ]
        silent links plain "$option"
    done
}

check 'with a panel of each kind, seeded widgets give the same pixels as on the host' \
    same_pixels both 'pixels|cells'
check 'so they do with pixels alone' same_pixels pixels pixels
check 'so they do with cells alone' same_pixels cells cells
check 'so does each ready-made screen, with a knob and with three buttons' same_screens
check 'a frame of a list of 60,000 rows takes a tenth longer at most than of 10' lists_take_equally_long
check 'a program for pixels links no look in cells' links_one_look pixels 'in_cells|cursor'
check 'a program for cells links no look in pixels' links_one_look cells 'in_pixels|highlight|grid'
check 'options that are not used are not linked' links_no_option
finish
