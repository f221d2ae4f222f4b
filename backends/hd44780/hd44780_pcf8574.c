/* The backpack: each change of the panel's lines is one byte to the expander's port. */
#include <glcdkit/pcf8574.h>
#include <tuning/compiler.h>

#ifdef __AVR__
#include <glcdkit/avr_i2c.h>
#endif

enum {
    MOST_PADDING = 4, /* idle bytes; a longer wait ends the transaction */
    POWER_ON_READ_US = 100,
    PORT = 4 /* the last of `ports` */
};

static const uint8_t search_order[] GLCD_FLASH = {0x27, 0x3F, 0x20, 0x21, 0x22, 0x23,
                                                  0x24, 0x25, 0x26, 0x38, 0x39, 0x3A,
                                                  0x3B, 0x3E, 0x3D, 0x3C, 0};

/* `bits` with `more` set if the condition holds: two instructions on an AVR. */
GLCD_INLINE uint8_t set_if(uint8_t bits, int condition, uint8_t more)
{
    if (condition) {
        bits |= more;
    }
    return bits;
}

static NO_INLINE glcd_status stop(void *context)
{
    glcd_pcf8574 *backpack = context;
    HOLD_IN_BASE(backpack);
    if (backpack->open && backpack->status == GLCD_OK) {
        const glcd_i2c_bus *i2c = backpack->i2c;
        backpack->status = i2c->stop(i2c->context);
    }
    backpack->open = false;
    return backpack->status;
}

/* Opens a transaction, whatever went wrong before. */
static NO_INLINE glcd_status begin(glcd_pcf8574 *backpack)
{
    HOLD_IN_BASE(backpack);
    stop(backpack);
    backpack->open = true;
    backpack->sent = 0;
    const glcd_i2c_bus *i2c = backpack->i2c;
    return backpack->status = i2c->start(i2c->context, backpack->address);
}

/* Writes the last `count` of the ports, in the open transaction while that has room. */
static NO_INLINE void emit(glcd_pcf8574 *backpack, uint8_t count)
{
    HOLD_IN_BASE(backpack);
    while (backpack->status == GLCD_OK && (backpack->open || begin(backpack) == GLCD_OK)) {
        const glcd_i2c_bus *i2c = backpack->i2c;
        uint8_t limit = backpack->max_write;
        backpack->status =
            i2c->write(i2c->context, backpack->ports + (PORT + 1) - count, limit != 0 ? 1 : count);
        if (limit != 0 && ++backpack->sent == limit) {
            stop(backpack);
        }
        if (limit == 0 || --count == 0) {
            return;
        }
    }
}

GLCD_INLINE void put(glcd_pcf8574 *backpack, uint8_t port)
{
    backpack->ports[PORT] = port;
    emit(backpack, 1);
}

/*
 * The byte that raises E next takes its own time, which at 100 kHz covers a command. A delay within
 * a transaction would be lost on a bus that holds the bytes back, so a short one is idle bytes.
 */
static NO_INLINE void wait(glcd_pcf8574 *backpack, uint16_t microseconds)
{
    HOLD_IN_BASE(backpack);
    if (microseconds / MOST_PADDING > backpack->byte_us || backpack->fresh) {
        stop(backpack);
        const glcd_i2c_bus *i2c = backpack->i2c;
        i2c->wait_us(i2c->context, microseconds);
        return;
    }
    while (microseconds > backpack->byte_us) {
        microseconds = (uint16_t)(microseconds - backpack->byte_us);
        emit(backpack, 1);
    }
}

GLCD_INLINE uint8_t with_nibble(uint8_t port, const uint8_t data[4], uint8_t byte)
{
    port = set_if(port, byte & 0x10, data[0]);
    port = set_if(port, byte & 0x20, data[1]);
    port = set_if(port, byte & 0x40, data[2]);
    return set_if(port, byte & 0x80, data[3]);
}

/* Fills in the ports for an access, and returns how many there are. */
static NO_INLINE uint8_t lay_pulses(glcd_pcf8574 *backpack, uint8_t access, uint8_t byte)
{
    HOLD_IN_BASE(backpack);
    const glcd_pcf8574_pins *pins = &backpack->pins;
    uint8_t rest = set_if(backpack->light, access & GLCD_HD44780_RS, pins->rs);
    uint8_t e = set_if(access & GLCD_HD44780_E ? pins->e : 0, access & GLCD_HD44780_E2, pins->e2);
    /* RS and RW must settle before E rises. The first write is a command, so RW falls with RS. */
    uint8_t count = (backpack->ports[PORT] ^ rest) & pins->rs ? 3 : 2;
    uint8_t port = with_nibble(rest, pins->data, byte);
    backpack->ports[0] = backpack->ports[2] = port;
    if (!(access & GLCD_HD44780_SINGLE)) {
        backpack->ports[1] = port | e;
        port = with_nibble(rest, pins->data, (uint8_t)(byte << 4));
        count = (uint8_t)(count + 2);
    }
    backpack->ports[3] = port | e;
    backpack->ports[PORT] = port;
    return count;
}

/* All lines but E stay high. */
static uint8_t port_after_power_on(const glcd_pcf8574 *backpack)
{
    const glcd_pcf8574_pins *pins = &backpack->pins;
    return (uint8_t) ~(pins->e | pins->e2 | pins->backlight) | backpack->light;
}

static glcd_status write_byte(void *context, uint8_t access, uint8_t byte, uint16_t busy_us)
{
    glcd_pcf8574 *backpack = context;
    HOLD_IN_BASE(backpack);
    if (access & (GLCD_HD44780_E | GLCD_HD44780_E2)) {
        /* At power-on every line is high, which is a read. E must fall before RS and RW do. */
        if (backpack->fresh) {
            put(backpack, port_after_power_on(backpack));
            wait(backpack, POWER_ON_READ_US);
            backpack->fresh = false;
        }
        emit(backpack, lay_pulses(backpack, access, byte));
    }
    if (busy_us > backpack->byte_us && backpack->status == GLCD_OK) {
        wait(backpack, busy_us);
    }
    return backpack->status;
}

GLCD_INLINE uint8_t light_of(const glcd_pcf8574_pins *pins, bool on)
{
    return on != pins->backlight_low ? pins->backlight : 0;
}

static glcd_status set_backlight(void *context, uint8_t level)
{
    glcd_pcf8574 *backpack = context;
    HOLD_IN_BASE(backpack);
    uint8_t change = backpack->light ^ light_of(&backpack->pins, level != 0);
    if (change != 0) {
        backpack->light ^= change;
        put(backpack, backpack->ports[PORT] ^ change);
    }
    return backpack->status;
}

static glcd_status start(void *context, uint8_t *features)
{
    glcd_pcf8574 *backpack = context;
    HOLD_IN_BASE(backpack);
    *features = backpack->pins.e2 != 0 ? GLCD_HD44780_HAS_E2 : 0;
    backpack->fresh = true;
    backpack->max_write = backpack->i2c->max_write;
    return begin(backpack);
}

#if GLCD_PRIVATE_HAS_TWI
/* The AVR's own bus is the one that can read. */
static bool can_read(const glcd_pcf8574 *backpack)
{
    return backpack->i2c->wait_us == glcd_private_twi_wait_us;
}

static bool reads_back(glcd_pcf8574 *backpack, uint8_t port)
{
    uint8_t levels = 0;
    put(backpack, port);
    return stop(backpack) == GLCD_OK &&
           glcd_private_twi_read(backpack->i2c, backpack->address, &levels) &&
           ((levels ^ port) & (backpack->pins.rs | backpack->pins.data[0])) == 0;
}
#else
static bool can_read(GLCD_UNUSED const glcd_pcf8574 *backpack)
{
    return false;
}

static bool reads_back(GLCD_UNUSED glcd_pcf8574 *backpack, GLCD_UNUSED uint8_t port)
{
    return false;
}
#endif

/*
 * An OLED takes the first byte of a transfer as neither a command nor data. So until the chip at
 * an OLED's address has read its port back, it gets one byte in each, and the search stays open.
 */
static glcd_status try_address(glcd_pcf8574 *backpack, uint8_t *features)
{
    glcd_status status = start(backpack, features);
    if (status != GLCD_OK) {
        return status;
    }
    if (backpack->address == 0x3C || backpack->address == 0x3D) {
        backpack->max_write = 1;
        if (!can_read(backpack)) {
            return GLCD_OK;
        }
        if (!reads_back(backpack, port_after_power_on(backpack)) ||
            !reads_back(backpack, backpack->light)) {
            return GLCD_NO_ANSWER;
        }
    }
    backpack->max_write = backpack->i2c->max_write;
    backpack->bus.start = start;
    return GLCD_OK;
}

static glcd_status search_and_start(void *context, uint8_t *features)
{
    glcd_pcf8574 *backpack = context;
    glcd_status status = GLCD_NO_ANSWER;
    for (const uint8_t *next = search_order;
         status == GLCD_NO_ANSWER && (backpack->address = glcd_flash_byte(next)) != 0; next++) {
        status = try_address(backpack, features);
    }
    if (status != GLCD_OK) {
        backpack->address = 0;
    }
    return status;
}

static glcd_status refuse(GLCD_UNUSED void *context, uint8_t *features)
{
    *features = 0;
    return GLCD_BAD_SETUP;
}

/* Takes a line's bit out of `left`. False unless it is one of those. */
static bool claim(uint8_t *left, uint8_t mask)
{
    bool is_free = (mask & (mask - 1)) == 0 && (*left & mask) != 0;
    *left &= (uint8_t)~mask;
    return is_free;
}

static bool are_sound(const glcd_pcf8574_pins *pins)
{
    uint8_t left = 0xFF;
    for (uint8_t i = 0; i < 4; i++) {
        if (!claim(&left, pins->data[i])) {
            return false;
        }
    }
    return claim(&left, pins->rs) && claim(&left, pins->e) &&
           (pins->e2 == 0 || claim(&left, pins->e2)) &&
           (pins->backlight == 0 || claim(&left, pins->backlight));
}

/* Code rather than a table, so that a known board costs its own bytes alone. */
GLCD_INLINE void wire(glcd_pcf8574_pins *pins, glcd_pcf8574_board board)
{
    bool is_mjkdz = board == GLCD_PCF8574_MJKDZ;
    bool data_is_low = is_mjkdz || board == GLCD_PCF8574_LCDXIO;
    uint8_t d4 = data_is_low ? 0x01 : 0x10;
    pins->rs = !data_is_low ? 0x01 : is_mjkdz ? 0x40 : 0x10;
    pins->e = !data_is_low ? 0x04 : is_mjkdz ? 0x10 : 0x40;
    pins->data[0] = d4;
    pins->data[1] = (uint8_t)(d4 << 1);
    pins->data[2] = (uint8_t)(d4 << 2);
    pins->data[3] = (uint8_t)(d4 << 3);
    pins->backlight = !data_is_low ? 0x08 : is_mjkdz ? 0x80 : 0;
    pins->backlight_low = is_mjkdz || board == GLCD_PCF8574_LCM1602;
}

glcd_status glcd_pcf8574_init(glcd_pcf8574 *backpack, const glcd_i2c_bus *i2c,
                              const glcd_pcf8574_options *options)
{
    glcd_pcf8574_options given = {0};
    if (options) {
        given = *options;
    }
    HOLD_IN_BASE(backpack);
    *backpack = (glcd_pcf8574){
        .bus = {refuse, write_byte, NULL, stop, set_backlight, backpack},
        .i2c = i2c,
        .address = given.address,
    };
    if (!i2c || i2c->khz == 0 || i2c->khz > 9000 || given.address > 0x7F ||
        given.board > GLCD_PCF8574_LCDXIO || (given.pins && !are_sound(given.pins))) {
        return GLCD_BAD_SETUP;
    }
    if (given.pins) {
        backpack->pins = *given.pins;
    } else {
        wire(&backpack->pins, given.board);
    }
    backpack->bus.start = given.address != 0 ? start : search_and_start;
    backpack->byte_us = 9000U / i2c->khz;
    backpack->light = light_of(&backpack->pins, true);
    return GLCD_OK;
}
