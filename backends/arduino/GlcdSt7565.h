/*
 * A graphic LCD with an ST7565, ST7567 or UC1701. <GlcdPanel.h> has the calls that draw.
 *
 *     GlcdSt7565 lcd(SPI, cs, dc, rst);           // at 4,000 kHz, or a fifth argument
 *     GlcdSt7565 lcd(clock, data, cs, dc, rst);   // on any pins
 *     GlcdSt7565 lcd(bus);                        // as from GLCD_AVR_SPI_BUS
 *
 *     lcd.begin(glcd_st7565_dogm128);             // a module of <glcdkit/st7565.h>, or your own
 *
 * `dc` is marked A0 or RS on some modules, and `rst` may be left out. The buffer has 1,024 bytes.
 */
#ifndef GLCDKIT_ARDUINO_ST7565_H
#define GLCDKIT_ARDUINO_ST7565_H

#include <GlcdPanel.h>
#include <glcdkit/private/arduino_serial.h>
#include <glcdkit/st7565.h>

namespace glcd_private
{

class st7565 : public driven<glcd_st7565>, spi_wiring
{
  public:
    using spi_wiring::spi_wiring;

  protected:
    glcd_status start(room buffer, const glcd_st7565_module &module)
    {
        return glcd_st7565_init(&driver, bus(), &module, buffer.bytes, buffer.size);
    }
};

} // namespace glcd_private

typedef glcd_private::panel<glcd_private::st7565, GLCD_FRAME_BYTES(128, 64), 0> GlcdSt7565;

#endif
