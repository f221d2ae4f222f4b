/* A classic AVR with two I2C units, as MiniCore's ATmega328PB. */
#include "board.h"

#include <GlcdSsd1306.h>
#include <Wire.h>

TestSuite(units, .fini = board_stop);

Test(units, each_wire_is_begun_and_has_its_own_clock)
{
    board_start("ssd1306");
    Wire.begin();
    TWBR = 152;
    static GlcdSsd1306 first(Wire), second(Wire1);
    cr_assert(second.begin() && second.show() && Wire1.clock == 400000 && TWBR1 == 72);
    cr_assert(first.begin() && first.show() && Wire.clock == 400000 && TWBR == 152);
}
