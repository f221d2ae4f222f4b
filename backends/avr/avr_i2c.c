/* A polled TWI master. */
#ifdef __AVR__
#include <glcdkit/avr_i2c.h>
#endif

#if GLCD_PRIVATE_HAS_TWI
#include <util/delay_basic.h>

#define CONTROL GLCD_PRIVATE_TWI(CR)
#define STATUS GLCD_PRIVATE_TWI(SR)
#define DATA GLCD_PRIVATE_TWI(DR)
#define BIT_RATE GLCD_PRIVATE_TWI(BR)

#define LINE_LEVELS GLCD_PRIVATE_TWI_PORT(PIN)
#define LINE_DIRECTIONS GLCD_PRIVATE_TWI_PORT(DDR)
#define LINE_OUTPUTS GLCD_PRIVATE_TWI_PORT(PORT)
#define SDA GLCD_PRIVATE_SDA
#define SCL GLCD_PRIVATE_SCL

#define GO (_BV(TWINT) | _BV(TWEN))

/* What the unit's status says after a step. */
enum {
    STATE_BITS = 0xF8,
    STARTED = 0x08,
    RESTARTED = 0x10,
    ADDRESS_TAKEN = 0x18,
    ADDRESS_REFUSED = 0x20,
    DATA_TAKEN = 0x28,
    DATA_REFUSED = 0x30,
    READ_TAKEN = 0x40,
    LAST_BYTE_READ = 0x58
};

/* The unit's settings from before the open transfer. */
static struct {
    uint8_t control, prescaler, bit_rate;
} found;

/* An sbi or a cbi at any level of optimisation, so that an interrupt cannot split the write. */
#define PUT_BIT(instruction, port, bit)                                                            \
    __asm__ volatile(instruction " %0, %1" ::"I"(_SFR_IO_ADDR(port)), "I"(bit))

#define RELEASE(line)                                                                              \
    do {                                                                                           \
        PUT_BIT("cbi", LINE_DIRECTIONS, line);                                                     \
        PUT_BIT("sbi", LINE_OUTPUTS, line);                                                        \
    } while (0)

#define PULL_DOWN(line)                                                                            \
    do {                                                                                           \
        PUT_BIT("cbi", LINE_OUTPUTS, line);                                                        \
        PUT_BIT("sbi", LINE_DIRECTIONS, line);                                                     \
    } while (0)

void glcd_private_twi_wait_us(void *context, uint16_t microseconds)
{
    const glcd_private_twi *twi = context;
    uint8_t fraction = 0;
    /* clang-format off */
    __asm__ volatile(".Lturn%=:\n"
                     /* while ((left.fraction -= turn) >= 0), in 5 cycles */
                     "    sub %[fraction], %A[turn]\n"
                     "    sbc %A[left], %B[turn]\n"
                     "    sbc %B[left], __zero_reg__\n"
                     "    brcc .Lturn%="
                     : [left] "+&r"(microseconds), [fraction] "+&r"(fraction)
                     : [turn] "r"(twi->turn));
    /* clang-format on */
}

/* A 56th of the patience: over 15 us, and over a quarter of a clock period. */
static void pause(const glcd_private_twi *twi)
{
    _delay_loop_2((twi->patience >> 5) + 1);
}

/*
 * Takes the lines from the unit and clocks out what a device may be in the middle of. Every pulse
 * tries to end in a STOP, since the device may take SDA again at the next one.
 */
static bool free_bus(const glcd_private_twi *twi)
{
    CONTROL = 0;
    for (uint8_t pulses = 9; pulses > 0; pulses--) {
        PULL_DOWN(SCL);
        PULL_DOWN(SDA);
        pause(twi);
        RELEASE(SCL);
        pause(twi);
        RELEASE(SDA);
        pause(twi);
        if (LINE_LEVELS & _BV(SDA)) {
            return true;
        }
    }
    return false;
}

GLCD_INLINE bool await_step(uint16_t patience)
{
    while (!(CONTROL & _BV(TWINT))) {
        if (--patience == 0) {
            return false;
        }
    }
    return true;
}

GLCD_INLINE uint8_t state(void)
{
    return STATUS & STATE_BITS;
}

/* Ends a transfer: the unit is left as it was found, for its other users. */
static __attribute__((noinline)) glcd_status give_back(glcd_status status)
{
    BIT_RATE = found.bit_rate;
    STATUS = found.prescaler;
    CONTROL = found.control;
    return status;
}

/* Leaves the bus free after a step that went wrong, and names the cause. */
static glcd_status give_up(void *context)
{
    uint8_t last = state();
    bool stalled = !(CONTROL & _BV(TWINT));
    if (!stalled && (last == ADDRESS_REFUSED || last == DATA_REFUSED)) {
        glcd_private_twi_stop(context);
        return last == ADDRESS_REFUSED ? GLCD_NO_ANSWER : GLCD_BUS_ERROR;
    }
    free_bus(context);
    return give_back(stalled ? GLCD_TIMEOUT : GLCD_BUS_ERROR);
}

/* Returns the state that the step ends in, or 0 if it stalls. */
static uint8_t step(const glcd_private_twi *twi, uint8_t control)
{
    CONTROL = control;
    return await_step(twi->patience) ? state() : 0;
}

glcd_status glcd_private_twi_start(void *context, uint8_t address)
{
    const glcd_private_twi *twi = context;
    found.control = CONTROL & (_BV(TWEA) | _BV(TWEN) | _BV(TWIE));
    found.prescaler = STATUS | GLCD_PRIVATE_TWI_IDLE;
    found.bit_rate = BIT_RATE;
    RELEASE(SDA);
    RELEASE(SCL);
    STATUS = twi->prescaler;
    BIT_RATE = twi->bit_rate;
    if (!(LINE_LEVELS & _BV(SDA)) && !free_bus(twi)) {
        return give_back(GLCD_TIMEOUT);
    }
    if (step(twi, GO | _BV(TWSTA)) == STARTED) {
        DATA = (uint8_t)(address << 1);
        if (step(twi, GO) == ADDRESS_TAKEN) {
            return GLCD_OK;
        }
    }
    return give_up(context);
}

glcd_status glcd_private_twi_write(void *context, const uint8_t *bytes, uint8_t count)
{
    const glcd_private_twi *twi = context;
    const uint16_t patience = twi->patience;
    if (count == 0) {
        return GLCD_OK;
    }
    /* The bus stands still between two bytes, so each is fetched while the one before goes out. */
    uint8_t next = *bytes++;
    do {
        DATA = next;
        CONTROL = GO;
        if (--count != 0) {
            next = *bytes++;
        }
        if (!await_step(patience) || state() != DATA_TAKEN) {
            return give_up(context);
        }
    } while (count != 0);
    return GLCD_OK;
}

/* It goes through the bus's pointers, so that a program with another bus links none of the rest. */
bool glcd_private_twi_read(const glcd_i2c_bus *bus, uint8_t address, uint8_t *byte)
{
    const glcd_private_twi *twi = bus->context;
    if (bus->start(bus->context, address) != GLCD_OK) {
        return false;
    }
    bool is_read = false;
    if (step(twi, GO | _BV(TWSTA)) == RESTARTED) {
        DATA = (uint8_t)(address << 1 | 1);
        if (step(twi, GO) == READ_TAKEN) {
            is_read = step(twi, GO) == LAST_BYTE_READ;
            *byte = DATA;
        }
    }
    return bus->stop(bus->context) == GLCD_OK && is_read;
}

glcd_status glcd_private_twi_stop(void *context)
{
    const glcd_private_twi *twi = context;
    CONTROL = GO | _BV(TWSTO);
    for (uint16_t patience = twi->patience; CONTROL & _BV(TWSTO);) {
        if (--patience == 0) {
            free_bus(twi);
            return give_back(GLCD_TIMEOUT);
        }
    }
    return give_back(GLCD_OK);
}
#endif
