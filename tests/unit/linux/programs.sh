#!/usr/bin/env bash
# Programs on the fake kernel, which board.c wires as their command line says.
# shellcheck source=tests/tools/packages/outside.sh
. "$GLCD_SOURCE/tests/tools/packages/outside.sh"
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER PANEL PINS
PATH=$BUILD/tests/unit/linux:$PATH
exec </dev/null

oled=(--panel ssd1306 --device /dev/i2c-1)
parallel=(--panel hd44780-20x4 --device gpio --pins 'rs=22,e=17,d4=25,d5=24,d6=23,d7=18')

fact() {
    sed -n "s/^$1 //p" device.txt
}

ended_well() {
    equal 'none 0' "$(fact fault) $(fact open)"
}

# mirrors COMMAND...: the real panel ends with the desktop's pixels.
mirrors() {
    rm -f device.pbm
    "$@" --screenshot desktop.pbm
    ended_well
    same_picture desktop.pbm device.pbm
}

while read -ra words; do
    check "linux.md: ${words[*]:1:4}" mirrors pi-oven "${words[@]:1}" --keys select,down
done < <(manual_block linux.md sh | grep glcd-oven)
check 'an OLED on SPI' mirrors pi-demo scope --panel sh1106 --device /dev/spidev0.0 --pins dc=24,reset=25 --ms 200
check 'an OLED at another address' mirrors pi-demo "${oled[@]}" --pins address=0x3D
check 'a parallel ST7920, by the label' mirrors pi-demo --panel st7920 --device pinctrl-rp1 --pins "${parallel[5]}"
check 'scrolling in hardware' mirrors pi-demo scroll "${oled[@]}" --ms 500

dims() {
    pi-demo settings "${oled[@]}" --ms 100
    equal 255 "$(fact light)"
    pi-demo settings "${oled[@]}" --keys 'select,left*3,select'
    equal 216 "$(fact light)" # 85%
}

keeps_real_time() {
    mirrors pi-demo scope --panel st7920 --device /dev/spidev0.0 --pins cs=22 --ms 3000
    [ "$(fact ms)" -ge 3000 ]
    [ "$(fact ms)" -lt 3600 ]
}

comes_back() {
    UNPLUG_MS=500 PLUG_MS=2500 mirrors pi-demo clock "${oled[@]}" --ms 4000 2>errors
    equal 2 "$(wc -l <errors)"
    grep 'warning: /dev/i2c-1 is gone' errors
    grep 'warning: the panel is back' errors
    UNPLUG_MS=500 exits 1 'is gone' pi-demo clock "${oled[@]}" --ms 2000
}

stops_safely() {
    SIGINT_MS=700 silent pi-demo marquee "${parallel[@]}"
    ended_well
    equal 0 $((0x$(fact levels) & 0x0FFF))
    [ "$(fact ms)" -lt 800 ]
}

# The program gets a terminal, and the keys once it has turned the echo off.
in_a_terminal() {
    python3 - "$@" <<'END'
import os, pty, sys, termios, time
pid, terminal = pty.fork()
if pid == 0:
    os.execvp(sys.argv[2], sys.argv[2:])
echoes = lambda: termios.tcgetattr(terminal)[3] & termios.ECHO
while echoes():
    assert os.waitpid(pid, os.WNOHANG)[0] == 0
    time.sleep(0.01)
os.write(terminal, os.fsencode(sys.argv[1]))
assert os.waitpid(pid, 0)[1] == 0 and echoes()
END
}

takes_the_terminal_s_keys() {
    pi-oven --panel ssd1306 --keys 'select,down*3,up,back,select,down' --screenshot keys.pbm
    in_a_terminal $'\r\e[B\eOB\e[5~\e[Bx\e[A\x7f \e[Bq' pi-oven "${oled[@]}"
    same_picture keys.pbm device.pbm
    in_a_terminal $'\x03' pi-oven "${parallel[@]}"
    ended_well
}

refuses() {
    exits 2 '--pins needs --device' pi-demo --pins dc=24
    exits 2 'without --device' pi-demo "${oled[@]}" --check
    exits 1 '/dev/i2c-9 does not exist' pi-demo --panel ssd1306 --device /dev/i2c-9
    exits 1 'is for an OLED or an HD44780' pi-demo --device /dev/i2c-1
    exits 1 'is for a panel with SPI' pi-demo --device /dev/spidev0.0
    exits 1 'this panel is serial' pi-demo --panel ssd1306 --device gpio
    PANEL=ssd1306 exits 1 'with a controller' pi-demo --panel 128x64 --device /dev/i2c-1
    exits 1 'the wiring lacks dc' pi-demo --panel ssd1306 --device /dev/spidev0.0
    exits 1 'does not suit' pi-demo --panel pcd8544 --device /dev/spidev0.0 --pins dc=24,khz=8000
    exits 1 'does not suit' pi-demo "${parallel[@]}" --panel hd44780-40x4
    PANEL=st7565 exits 1 'no panel answers' pi-demo "${oled[@]}"
    ended_well
}

shows_the_status() {
    PANEL=ssd1306 SIGINT_MS=5000 silent pi-status
    ended_well
    [ "$(tail -c 1024 device.pbm | tr -d '\0' | wc -c)" -gt 150 ]
    exits 1 '/dev/i2c-9 does not exist' pi-status /dev/i2c-9
}

# The first row of its menu is a check box that is saved.
runs_the_greenhouse() {
    local desktop=("$BUILD/demos/glcd-greenhouse" --panel ssd1306 --keys 'wait:4000,select,wait:500')
    PANEL=ssd1306 PRESSES_MS='4000 4500' SIGINT_MS=5000 silent pi-greenhouse
    ended_well
    "${desktop[@]}" --eeprom greenhouse.settings --screenshot saved.pbm
    same_picture saved.pbm device.pbm
    "${desktop[@]}" --screenshot defaults.pbm
    [ "$(cksum <defaults.pbm)" != "$(cksum <saved.pbm)" ]
}

# tests/compatibility/frozen/meter.c draws a pixel for each of its starts.
meter_still_works() {
    local first_byte
    for first_byte in 80 c0; do
        PANEL=ssd1306 PINS=dc=24,reset=25 SIGINT_MS=2000 silent pi-meter meter.bin
        ended_well
        equal " $first_byte" "$(tail -c 1024 device.pbm | od -An -tx1 -N1)"
    done
}

check 'the panel dims with the program' dims
check 'a slow panel does not slow the program down' keeps_real_time
check 'an unplugged adapter is reported once, and comes back' comes_back
check 'Ctrl-C leaves the lines low' stops_safely
check "the terminal's keys work, and it gets its echo back" takes_the_terminal_s_keys
check 'each mistake gets one line' refuses
check 'the status screen runs until Ctrl-C' shows_the_status
check "the greenhouse takes its button, and saves what the desktop's loads" runs_the_greenhouse
check 'the frozen meter draws, and keeps its settings' meter_still_works
finish
