#include "spi.h"

enum {
    SPR = 0x03, /* in SPCR */
    CPHA = 0x04,
    CPOL = 0x08,
    MSTR = 0x10,
    DORD = 0x20,
    SPE = 0x40,
    SPI2X = 0x01, /* in SPSR */
    WCOL = 0x40,
    SPIF = 0x80
};

static uint8_t control(const spi *self)
{
    return self->unit ? self->display->chip->avr->data[self->unit->r_spcr] : 0;
}

static bool unit_reaches_panel(const spi *self)
{
    return self->display->wires.bus == BUS_SPI && self->display->wires.on_unit_pins;
}

static uint64_t period(const spi *self)
{
    static const uint8_t dividers[] = {4, 16, 64, 128};
    bool doubled = self->display->chip->avr->data[self->unit->r_spsr] & SPI2X;
    return dividers[control(self) & SPR] / (doubled ? 2U : 1U);
}

static void deliver(const spi *self, uint64_t ns, uint64_t period_ns, uint8_t byte)
{
    module *display = self->display;
    ns = module_time(display, ns);
    glcd_model_check_spi_clock(display->model, ns, period_ns);
    glcd_model_spi_write(display->model, ns, byte);
    module_count_pulse(display);
}

static uint8_t reversed(uint8_t byte)
{
    unsigned result = 0;
    for (int bit = 0; bit < 8; bit++) {
        result = result << 1 | ((unsigned)byte >> bit & 1U);
    }
    return (uint8_t)result;
}

static void trace(const spi *self, uint64_t end, uint8_t byte)
{
    const mcu *chip = self->display->chip;
    vcd *file = &self->display->trace;
    uint64_t length = period(self);
    for (unsigned left = 8; left > 0 && file->spool; left--) {
        uint64_t start = end - left * length;
        vcd_set(file, mcu_ns(chip, start), WIRE_SCK, false);
        vcd_set(file, mcu_ns(chip, start), WIRE_MOSI, byte >> (left - 1) & 1);
        vcd_set(file, mcu_ns(chip, start + length / 2), WIRE_SCK, true);
    }
    vcd_set(file, mcu_ns(chip, end), WIRE_SCK, control(self) & CPOL);
}

static void send_to_panel(const spi *self, uint64_t when)
{
    module *display = self->display;
    const pin *pins = display->wires.pins;
    bool is_selected = module_is_selected(display);
    if (!pin_is_output(pins[WIRE_MOSI]) || !pin_is_output(pins[WIRE_SCK])) {
        faults_add(display->log, FAULT_SPI_PINS,
                   "a byte on SPI was lost: MOSI and SCK are not both outputs");
        return;
    }
    if (is_selected && !(control(self) & CPOL) != !(control(self) & CPHA)) {
        faults_add(display->log, FAULT_SPI_MODE, "SPI mode %d, but the panel takes mode 0 or 3",
                   control(self) >> 2 & 3);
    }
    uint8_t byte = control(self) & DORD ? reversed(self->byte) : self->byte;
    trace(self, when, byte);
    deliver(self, mcu_ns(display->chip, when), mcu_ns(display->chip, period(self)), byte);
}

static avr_cycle_count_t end_byte(avr_t *avr, avr_cycle_count_t when, void *context)
{
    spi *self = context;
    self->busy = false;
    if (unit_reaches_panel(self)) {
        send_to_panel(self, when);
    }
    avr->data[self->unit->r_spsr] |= SPIF;
    avr_raise_interrupt(avr, &self->unit->spi);
    return 0;
}

static uint8_t read_status(avr_t *avr, avr_io_addr_t address, void *context)
{
    spi *self = context;
    self->flags_seen = avr->data[address] & (SPIF | WCOL);
    return avr->data[address];
}

/* Nothing drives MISO. */
static uint8_t read_data(avr_t *avr, avr_io_addr_t address, void *context)
{
    (void)address;
    spi *self = context;
    if (self->flags_seen & SPIF) {
        avr_clear_interrupt(avr, &self->unit->spi);
    }
    avr->data[self->unit->r_spsr] &= (uint8_t)~self->flags_seen;
    self->flags_seen = 0;
    return UINT8_MAX;
}

static void write_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    spi *self = context;
    read_data(avr, address, self);
    if (self->busy) {
        avr->data[self->unit->r_spsr] |= WCOL;
        if (unit_reaches_panel(self)) {
            faults_add(self->display->log, FAULT_SPI_COLLISION,
                       "a byte on SPI was lost: the one before was not over");
        }
    } else if ((control(self) & (SPE | MSTR)) == (SPE | MSTR)) {
        self->busy = true;
        self->byte = value;
        self->selected = unit_reaches_panel(self) && module_is_selected(self->display);
        avr_cycle_timer_register(avr, 8 * period(self) + 1, end_byte, self);
    }
}

static void write_status(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)context;
    avr->data[address] = with_bits(avr->data[address], SPI2X, value & SPI2X);
}

static void follow(void *context)
{
    spi *self = context;
    module *display = self->display;
    bool sck = pin_is_high(display->wires.pins[WIRE_SCK]);
    bool mosi = pin_is_high(display->wires.pins[WIRE_MOSI]);
    bool rose = sck && !self->sck_high;
    self->sck_high = sck;
    bool cs_moved = module_is_selected(display) != self->was_selected;
    self->was_selected ^= cs_moved;
    if (self->busy && self->selected && !self->was_selected) {
        self->selected = false;
        faults_add(display->log, FAULT_SPI_SELECT,
                   "a byte on SPI was lost: CS %s before it was over",
                   display->levels & GLCD_LINE_CS1 ? "rose" : "fell");
    }
    if (unit_reaches_panel(self) && (control(self) & SPE)) {
        return;
    }
    uint64_t ns = mcu_ns(display->chip, mcu_access_end(display->chip));
    vcd_set(&display->trace, ns, WIRE_MOSI, mosi);
    vcd_set(&display->trace, ns, WIRE_SCK, sck);
    bool in_reset = !(display->levels & GLCD_LINE_RST);
    if (cs_moved || in_reset) {
        self->bits = 0;
    }
    if (rose && !in_reset && (self->was_selected || display->panel.controller->spi->overhear)) {
        uint64_t since = self->bits == 0 ? NEVER : ns - self->rose;
        self->shortest = self->bits == 0 || since < self->shortest ? since : self->shortest;
        self->rose = ns;
        self->byte = (uint8_t)(self->byte << 1 | mosi);
        self->bits = (uint8_t)((self->bits + 1) % 8);
        if (self->bits == 0) {
            deliver(self, ns, self->shortest, self->byte);
        }
    }
}

static void after_reset(void *context)
{
    spi *self = context;
    self->busy = false;
    self->flags_seen = 0;
}

void spi_attach(spi *self, module *display)
{
    mcu *chip = display->chip;
    *self = (spi){.display = display, .unit = mcu_unit(chip, "spi", NULL)};
    if (self->unit) {
        mcu_take_write(chip, self->unit->r_spdr, write_data, self);
        mcu_take_read(chip, self->unit->r_spdr, read_data, self);
        mcu_take_write(chip, self->unit->r_spsr, write_status, self);
        mcu_take_read(chip, self->unit->r_spsr, read_status, self);
        mcu_add_hook(&chip->on_reset, after_reset, self);
    }
    if (display->wires.bus != BUS_SPI) {
        return;
    }
    for (wire which = 0; which < WIRE_COUNT; which++) {
        if (display->wires.pins[which].port) {
            mcu_add_hook(&display->wires.pins[which].port->on_change, follow, self);
        }
    }
    vcd_change(&display->trace, 0, WIRE_BIT(WIRE_MOSI) | WIRE_BIT(WIRE_SCK), 0);
}
