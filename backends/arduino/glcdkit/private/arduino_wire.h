/*
 * An I2C bus on any Wire object. Its class is a template's argument, since cores name it in
 * different ways, and since a sketch that includes <Wire.h> links it, used or not.
 */
#ifndef GLCDKIT_PRIVATE_ARDUINO_WIRE_H
#define GLCDKIT_PRIVATE_ARDUINO_WIRE_H

#include <glcdkit/i2c_bus.h>
#include <glcdkit/private/arduino_board.h>

namespace glcd_private
{

/* For a template's argument: it drops the template unless the class is a Wire. */
template <class Port> using if_wire = decltype(static_cast<Port *>(nullptr)->setClock(0));

/* The first of each pair is for the cores that have the call, and is preferred. */
template <class Port> auto bound_waits(Port &port, int) -> decltype(port.setWireTimeout(0, true))
{
    return port.setWireTimeout(25000, true);
}

template <class Port> void bound_waits(Port &, long)
{
}

template <class Port> auto clock_of(Port &port, int) -> decltype((uint32_t)port.getClock())
{
    return (uint32_t)port.getClock();
}

template <class Port> uint32_t clock_of(Port &, long)
{
    return 100000;
}

class wire_bus : public glcd_i2c_bus
{
  public:
    template <class Port>
    wire_bus(Port &port, uint16_t wish_khz)
        : glcd_i2c_bus{begin_transfer<Port>,  add<Port>, end_transfer<Port>,
                       glcd_private::wait_us, this,      0,
                       BUFFER_BYTES},
          wire(&port)
    {
#ifdef TWBR
        /* A period is 16 + 2 * TWBR cycles. setClock() would round the clock up, and overflow. */
        uint32_t half = wish_khz > 0 ? (F_CPU - 1) / (2000UL * wish_khz) + 1 : UINT16_MAX;
        rate = (uint16_t)constrain((int32_t)half - 8, 10, 255);
        khz = (uint16_t)((F_CPU - 1) / (1000UL * (16 + 2 * rate)) + 1);
#else
        /* Some cores run a little faster than they are asked to. */
        rate = wish_khz;
        khz = (uint16_t)(wish_khz + wish_khz / 8);
#endif
    }

    wire_bus(const wire_bus &) = delete;
    wire_bus &operator=(const wire_bus &) = delete;

  private:
    enum : uint8_t {
        BUFFER_BYTES = 32 /* the least that a core has */
    };
    void *wire;
    uint16_t rate; /* for TWBR where there is one, and otherwise in kHz */
    bool begun = false;
    uint8_t answering = 0; /* the address of the last transfer, if that went well */

    template <class Port> Port &port() const
    {
        return *static_cast<Port *>(wire);
    }

#ifdef TWBR
    uint8_t others = 0; /* the clock that the other devices have */

    static bool is_running()
    {
        return TWCR & _BV(TWEN);
    }

    template <class Port> void take_clock()
    {
        others = TWBR;
        TWBR = (uint8_t)rate;
    }

    template <class Port> void give_back_clock()
    {
        TWBR = others;
    }
#else
    uint32_t others = 0;

    static bool is_running()
    {
        return false;
    }

    template <class Port> void take_clock()
    {
        others = clock_of(port<Port>(), 0);
        port<Port>().setClock(rate * UINT32_C(1000));
    }

    template <class Port> void give_back_clock()
    {
        if (others != rate * UINT32_C(1000)) {
            port<Port>().setClock(others);
        }
    }
#endif

    template <class Port> void open(uint8_t address)
    {
        take_clock<Port>();
        port<Port>().beginTransmission(address);
    }

    /* Wire only gathers bytes until the end, so a new address is first tried with none. */
    template <class Port> static glcd_status begin_transfer(void *context, uint8_t address)
    {
        wire_bus *bus = static_cast<wire_bus *>(context);
        if (!bus->begun) {
            bus->begun = true;
            if (!is_running()) {
                bus->port<Port>().begin();
            }
            bound_waits(bus->port<Port>(), 0);
        }
        if (address != bus->answering) {
            bus->answering = address;
            bus->open<Port>(address);
            glcd_status status = end_transfer<Port>(bus);
            if (status != GLCD_OK) {
                return status;
            }
        }
        bus->open<Port>(address);
        return GLCD_OK;
    }

    template <class Port> static glcd_status add(void *context, const uint8_t *bytes, uint8_t count)
    {
        static_cast<wire_bus *>(context)->port<Port>().write(bytes, count);
        return GLCD_OK;
    }

    template <class Port> static glcd_status end_transfer(void *context)
    {
        wire_bus *bus = static_cast<wire_bus *>(context);
        uint8_t result = (uint8_t)bus->port<Port>().endTransmission();
        bus->give_back_clock<Port>();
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
