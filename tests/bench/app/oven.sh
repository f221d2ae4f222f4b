# shellcheck shell=bash
# Runs any build of demos/oven. Source it after measuring.sh. The OPTIONs describe the board.

oven_keys='select*2 ccw select wait:20000 select*2 ccw select select cw select cw:20*12 select cw*5 select'
oven_keys+=' cw*9 select ccw*9 select cw select cw*4 select wait:400'

# walk_oven NAME FILE.elf PANEL OPTION...: through every screen, to the desktop's picture. It leaves
# NAME.txt.
walk_oven() {
    "${glcdsim:?}" "$2" "${@:4}" --keys "$oven_keys" --state --screenshot board.pbm >"$1.txt" </dev/null
    "$(built demos/glcd-oven)" --panel "$3" --keys "$oven_keys" --screenshot desktop.pbm
    same_picture desktop.pbm board.pbm
}

# click_time FILE.elf OPTION...: of a program with stopwatch.h. It is the mean of nine clicks, which
# take the menu's selection once round its rows.
click_time() {
    "$glcdsim" "$@" --keys "wait:300 select wait:300 $(printf 'cw wait:200 %.0s' {1..9})" </dev/null >times.txt
    awk '$1 == "click" && seen++ { sum += $2 } END { if (seen == 10) print int(sum / 9) }' times.txt
}

# longest_pass FILE.elf OPTION...: of such a program, on a shorter walk through every screen.
longest_pass() {
    "$glcdsim" "$@" --keys "${oven_keys/20000/2000}" </dev/null >times.txt
    awk '$1 == "pass" { time = $2 } END { print time }' times.txt
}
