/*
 * The Nokia 5110's LCD, with a PCD8544. <GlcdPanel.h> has the calls that draw.
 *
 *     GlcdPcd8544 lcd(SPI, cs, dc, rst);           // at 4,000 kHz, or a fifth argument
 *     GlcdPcd8544 lcd(clock, data, cs, dc, rst);   // on any pins
 *     GlcdPcd8544 lcd(bus);                        // as from GLCD_AVR_SPI_BUS
 *
 *     lcd.begin();
 *     lcd.begin(contrast);                         // from 1 to 127; it is 64 otherwise
 *     lcd.begin(options);                          // a glcd_pcd8544_options
 *
 * `cs` is marked CE or SCE. The chip does not start without `rst`. The buffer has 504 bytes.
 */
#ifndef GLCDKIT_ARDUINO_PCD8544_H
#define GLCDKIT_ARDUINO_PCD8544_H

#include <GlcdPanel.h>
#include <glcdkit/pcd8544.h>
#include <glcdkit/private/arduino_serial.h>

namespace glcd_private
{

class pcd8544 : public driven<glcd_pcd8544>
{
  public:
    pcd8544(SPIClass &port, uint8_t cs, uint8_t dc, uint8_t rst, uint16_t khz = 4000)
        : spi(port, cs, dc, rst, khz)
    {
    }

    pcd8544(uint8_t clock, uint8_t data, uint8_t cs, uint8_t dc, uint8_t rst)
        : spi(clock, data, cs, dc, rst)
    {
    }

    explicit pcd8544(const glcd_spi_bus &bus) : spi(bus)
    {
    }

  protected:
    glcd_status start(room buffer, const glcd_pcd8544_options &options)
    {
        return glcd_pcd8544_init(&driver, spi.bus(), &options, buffer.bytes, buffer.size);
    }

    glcd_status start(room buffer, int contrast = 0)
    {
        glcd_pcd8544_options options = {};
        options.contrast = (uint8_t)contrast;
        return start(buffer, options);
    }

  private:
    spi_wiring spi;
};

} // namespace glcd_private

typedef glcd_private::panel<glcd_private::pcd8544, GLCD_FRAME_BYTES(84, 48), 0> GlcdPcd8544;

#endif
