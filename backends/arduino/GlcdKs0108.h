/*
 * A graphic LCD with KS0108 chips. <GlcdPanel.h> has the calls that draw. Ground RW.
 *
 *     GlcdKs0108 lcd({d0, d1, d2, d3, d4, d5, d6, d7}, rs, e, cs1, cs2);
 *     GlcdKs0108 lcd({d0, d1, d2, d3, d4, d5, d6, d7}, rs, e, cs1, cs2, cs3, rst);
 *     GlcdKs0108 lcd(bus);                // as from GLCD_KS0108_AVR_BUS
 *
 *     lcd.begin();                        // 128x64, where a high level selects a chip
 *     lcd.begin(GLCD_KS0108_ACTIVE_LOW);  // a scheme of <glcdkit/ks0108.h>; a width may follow
 *     lcd.begin(options);                 // a glcd_ks0108_options
 *
 * `cs2`, `cs3` and `rst` may be GLCD_NOT_WIRED. The buffer has 1,024 bytes, and show() on a panel
 * of 192x64 needs 1,536.
 */
#ifndef GLCDKIT_ARDUINO_KS0108_H
#define GLCDKIT_ARDUINO_KS0108_H

#include <GlcdPanel.h>
#include <glcdkit/ks0108.h>
#include <glcdkit/private/arduino_parallel.h>

namespace glcd_private
{

class ks0108 : public driven<glcd_ks0108>
{
  public:
    ks0108(data_pins data, uint8_t rs, uint8_t e, uint8_t cs1, uint8_t cs2,
           uint8_t cs3 = GLCD_NOT_WIRED, uint8_t rst = GLCD_NOT_WIRED)
        : bus(&pins), pins(data, rs, e, cs1, cs2, cs3, rst)
    {
    }

    explicit ks0108(const glcd_ks0108_bus &other) : bus(&other)
    {
    }

  protected:
    glcd_status start(room buffer, const glcd_ks0108_options &options)
    {
        return glcd_ks0108_init(&driver, bus, &options, buffer.bytes, buffer.size);
    }

    glcd_status start(room buffer, glcd_ks0108_selects selects = GLCD_KS0108_ACTIVE_HIGH,
                      int columns = 0)
    {
        glcd_ks0108_options options = {};
        options.selects = selects;
        options.width = (int16_t)columns;
        return start(buffer, options);
    }

  private:
    const glcd_ks0108_bus *bus;
    union {
        ks0108_pins pins;
    };
};

} // namespace glcd_private

typedef glcd_private::panel<glcd_private::ks0108, GLCD_FRAME_BYTES(128, 64), 0> GlcdKs0108;

#endif
