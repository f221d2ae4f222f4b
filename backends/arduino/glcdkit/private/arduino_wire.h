/* An I2C bus on any Wire object. Its class is a template's argument, as cores differ in its name.
 */
#ifndef GLCDKIT_PRIVATE_ARDUINO_WIRE_H
#define GLCDKIT_PRIVATE_ARDUINO_WIRE_H

#include <glcdkit/i2c_bus.h>
#include <glcdkit/private/arduino_cores.h>

namespace glcd_private
{

class wire_bus : public glcd_i2c_bus
{
  public:
    template <class Port>
    wire_bus(Port &port, uint16_t wish_khz)
        : glcd_i2c_bus{begin_transfer<Port>,
                       add<Port>,
                       end_transfer<Port>,
                       glcd_private::wait_us,
                       this,
                       clock_for<Port>::most_khz(wish_khz),
                       wire_room()},
          wire{&port, clock_for<Port>::rate_for(wish_khz), 0}
    {
    }

    /* Leaves begin() and the time-out to the sketch. */
    void take_as_begun()
    {
        begun = true;
    }

  private:
    wire_port wire;
    bool begun = false;
    uint8_t answering = 0; /* the address of the last transfer, if that went well */

    template <class Port> void open(uint8_t address)
    {
        clock_for<Port>::take(wire);
        wire.as<Port>().beginTransmission(address);
    }

    /* Wire only gathers bytes until the end, so a new address is first tried with none. */
    template <class Port> static glcd_status begin_transfer(void *context, uint8_t address)
    {
        wire_bus *bus = static_cast<wire_bus *>(context);
        if (!bus->begun) {
            bus->begun = true;
            if (!clock_for<Port>::is_running(bus->wire)) {
                bus->wire.as<Port>().begin();
            }
            bound_waits(bus->wire.as<Port>(), 0);
        }
        if (address != bus->answering) {
            bus->answering = address;
            bus->open<Port>(address);
            glcd_status status = end_transfer<Port>(bus);
            if (status != GLCD_OK) {
                /* Cores differ in their code for an address that nothing acknowledges. */
                return status == GLCD_TIMEOUT ? status : GLCD_NO_ANSWER;
            }
        }
        bus->open<Port>(address);
        return GLCD_OK;
    }

    template <class Port> static glcd_status add(void *context, const uint8_t *bytes, uint8_t count)
    {
        wire_bus *bus = static_cast<wire_bus *>(context);
        if (gather(bus->wire.as<Port>(), bytes, count)) {
            return GLCD_OK;
        }
        bus->max_write = LEAST_ROOM; /* an older core, or the sketch has cut the buffer */
        end_transfer<Port>(bus);
        return GLCD_BUS_ERROR;
    }

    template <class Port> static glcd_status end_transfer(void *context)
    {
        wire_bus *bus = static_cast<wire_bus *>(context);
        uint8_t result = (uint8_t)bus->wire.as<Port>().endTransmission();
        clock_for<Port>::release(bus->wire);
        pause();
        if (result == 0) {
            return GLCD_OK;
        }
        bus->answering = 0;
        return result == 2 ? GLCD_NO_ANSWER : result == 5 ? GLCD_TIMEOUT : GLCD_BUS_ERROR;
    }
};

} // namespace glcd_private

#endif
