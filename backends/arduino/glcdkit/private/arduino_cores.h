/* What the cores' Wire objects differ in: their buffers, their time-outs and their clocks. */
#ifndef GLCDKIT_PRIVATE_ARDUINO_CORES_H
#define GLCDKIT_PRIVATE_ARDUINO_CORES_H

#include <glcdkit/driver.h>
#include <glcdkit/private/arduino_board.h>

/* The IDE links Wire into a sketch that includes <Wire.h>, used or not, so this header does not. */
#ifdef TWBR
class TwoWire;
extern TwoWire Wire;
#endif

namespace glcd_private
{

/* For a template's argument: it drops the template unless the class is a Wire. */
template <class Port> using if_wire = decltype(static_cast<Port *>(nullptr)->setClock(0));

/* ---- Buffers. Some cores spend a byte of theirs on the address. ---- */

enum : uint8_t {
    LEAST_ROOM = 31
};

inline uint8_t wire_room()
{
#if defined(I2C_BUFFER_LENGTH)
    const size_t size = I2C_BUFFER_LENGTH;
#elif defined(BUFFER_LENGTH)
    const size_t size = BUFFER_LENGTH;
#elif defined(ARDUINO_ARCH_MBED) || defined(ARDUINO_ARCH_RP2040) || defined(ARDUINO_ARCH_RENESAS)
    const size_t size = 255;
#elif defined(ESP8266) || defined(ESP32) || defined(ARDUINO_AVR_NANO_EVERY)
    const size_t size = 128;
#elif defined(ARDUINO_ARCH_SAMD)
    const size_t size = 64; /* as in its older versions */
#else
    const size_t size = LEAST_ROOM + 1;
#endif
    return (uint8_t)(size > UINT8_MAX ? UINT8_MAX : size - 1);
}

/* False if the bytes do not fit. With write() inlined, a frame on an Uno takes 6% less time. */
template <class Port>
__attribute__((flatten)) bool gather(Port &port, const uint8_t *bytes, uint8_t count)
{
#ifdef TWBR
    /* Here the call for several bytes makes a virtual call for each, and never tells of a failure.
     */
    while (count > 0 && port.Port::write(*bytes++)) {
        count--;
    }
    return count == 0;
#else
    return port.write(bytes, count) == count;
#endif
}

/* ---- Time-outs. The first of a pair is for the cores that have the call, and is preferred. ----
 */

/* The limit holds for all devices, and some sensors stop the clock for 150 ms. */
template <class Port> auto bound_waits(Port &port, int) -> decltype(port.setWireTimeout(0, true))
{
    return port.setWireTimeout(250000, true);
}

template <class Port> void bound_waits(Port &, long)
{
}

/* ---- Clocks ---- */

template <class Port> auto clock_of(Port &port, int) -> decltype((uint32_t)port.getClock())
{
    return (uint32_t)port.getClock();
}

template <class Port> uint32_t clock_of(Port &, long)
{
    return 0;
}

struct wire_port {
    void *object;
    uint16_t rate;   /* the panel's clock, in the unit of its clock_for */
    uint32_t others; /* the clock that the other devices have */

    template <class Port> Port &as() const
    {
        return *static_cast<Port *>(object);
    }
};

/* setClock() restarts the unit on many cores, so one port may keep its clock for a whole frame. */
struct clock_lease {
    bool is_in_frame;
    wire_port *holder;
    void (*give_back)(wire_port &);

    static clock_lease &get()
    {
        static clock_lease lease;
        return lease;
    }

    static void on_frame(bool starts)
    {
        get().is_in_frame = starts;
        wire_port *port = get().holder;
        if (port && !starts) {
            get().holder = nullptr;
            get().give_back(*port);
        }
    }
};

template <class Port> struct clock_for {
    static uint16_t rate_for(uint16_t khz)
    {
        return khz;
    }

    /* Some cores have only the three standard clocks, and some run a little fast. */
    static uint16_t most_khz(uint16_t wish)
    {
        uint16_t khz = wish <= 100 ? 100 : wish <= 400 ? 400 : wish <= 1000 ? 1000 : wish;
        return (uint16_t)(khz + khz / 8);
    }

    static bool is_running(const wire_port &)
    {
        return false;
    }

    static void take(wire_port &port)
    {
        if (clock_lease::get().holder == &port) {
            return;
        }
#ifdef GLCD_PRIVATE_TELLS_FRAMES
        glcd_private_on_frame = clock_lease::on_frame;
#endif
        port.others = clock_of(port.as<Port>(), 0);
        if (port.others != port.rate * UINT32_C(1000)) {
            port.as<Port>().setClock(port.rate * UINT32_C(1000));
        }
    }

    /* After a transfer. */
    static void release(wire_port &port)
    {
        clock_lease &lease = clock_lease::get();
        if (lease.is_in_frame && !lease.holder) {
            lease.give_back = give_back;
            lease.holder = &port;
        } else if (lease.holder != &port) {
            give_back(port);
        }
    }

    static void give_back(wire_port &port)
    {
        uint32_t hertz = port.others != 0 ? port.others : 100000;
        if (hertz != port.rate * UINT32_C(1000)) {
            port.as<Port>().setClock(hertz);
        }
    }
};

#ifdef TWBR
/* A classic AVR. A period is 16 + 2 * TWBR cycles; setClock() would round up, and overflow. */
template <> struct clock_for<TwoWire> {
    static uint16_t rate_for(uint16_t khz)
    {
        uint32_t half = khz > 0 ? (F_CPU - 1) / (2000UL * khz) + 1 : UINT16_MAX;
        return (uint16_t)(half < 18 ? 10 : half > 263 ? 255 : half - 8);
    }

    static uint16_t most_khz(uint16_t wish)
    {
        return (uint16_t)((F_CPU - 1) / (1000UL * (16U + 2U * rate_for(wish))) + 1);
    }

    static bool is_running(const wire_port &port)
    {
        return unit_of(port).control & 1 << TWEN;
    }

    static void take(wire_port &port)
    {
        port.others = unit_of(port).rate;
        unit_of(port).rate = (uint8_t)port.rate;
    }

    static void release(wire_port &port)
    {
        unit_of(port).rate = (uint8_t)port.others;
    }

    struct unit {
        volatile uint8_t &rate, &control;
    };

    static unit unit_of(GLCD_UNUSED const wire_port &port)
    {
#ifdef TWCR1
        if (port.object != &Wire) {
            return {TWBR1, TWCR1};
        }
#endif
        return {TWBR, TWCR};
    }
};
#endif

} // namespace glcd_private

#endif
