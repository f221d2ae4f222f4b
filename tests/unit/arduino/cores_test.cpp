/* A core that has the habits of both mbed on a Giga and the ESP8266. */
#include "board.h"

#include <GlcdControls.h>
#include <GlcdLiquidCrystal.h>
#include <GlcdSsd1306.h>
#include <Wire.h>

TestSuite(cores, .fini = board_stop);

static void draw(glcd_surface *s, void *)
{
    glcd_circle(s, 64, 32, 30);
}

Test(cores, pins_keep_their_pull_ups_and_may_share_a_line)
{
    board_start("ssd1306");
    board.has_pin_interrupts = true;
    static GlcdButtons buttons = GlcdButtons(PIN_INPUTS, PIN_INPUTS + 16, PIN_INPUTS + 1);
    buttons.begin();
    board_schedule(10, PIN_INPUTS + 1, true);
    board_schedule(70, PIN_INPUTS + 1, false);
    delay(200);
    cr_assert(buttons.read().button == GLCD_BUTTON_SELECT);
    cr_assert(buttons.read().button == GLCD_BUTTON_NONE);
}

Test(cores, a_ticker_may_print)
{
    board_start("hd44780-16x2");
    static GlcdLiquidCrystal lcd(PIN_RS, PIN_E, 4, 5, 6, 7);
    cr_assert(lcd.begin(16, 2) && board.longest_stretch < GLCD_MS(6));
    board.is_in_ticker = true;
    lcd.clear();
    lcd.print("tick");
    expect_text("tick|");
}

Test(cores, a_large_buffer_is_used_until_it_proves_smaller)
{
    board_start("ssd1306");
    Wire.room = 256;
    static GlcdSsd1306 oled(Wire);
    cr_assert(oled.begin() && oled.show());
    Wire.transfers = 0;
    cr_assert(oled.show() && Wire.transfers == 2 * 8);
    Wire.room = 32;
    cr_assert(!oled.render(draw) && oled.status() == GLCD_BUS_ERROR);
    cr_assert(oled.render(draw));
    expect_picture(draw);
}
