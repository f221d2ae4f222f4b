/* The ST7920's serial and parallel bus. Its PSB pin is taken to be wired for the one in use. */
#include <models/st7920_chip.h>

/* An opener is five ones, RW, RS and a zero. Each nibble after it is followed by four zeros. */
enum {
    SYNC_ONES = 5,
    RW_BIT = 5,
    RS_BIT = 6,
    HIGH_NIBBLE_BIT = 8,
    LAST_DATA_BIT = 19,
    LAST_BIT = 23
};

enum {
    BUSY_FLAG = 0x80
};

static void take_bit(glcd_model *model, glcd_time time, bool level)
{
    glcd_st7920_chip *chip = chip_of(model);
    chip->ones = level ? (uint8_t)(chip->ones + 1) : 0;
    if (chip->ones == SYNC_ONES) {
        chip->bit = RW_BIT;
        return;
    }
    uint8_t bit = chip->bit;
    if (bit == 0) {
        return;
    }
    chip->bit = bit == LAST_BIT ? HIGH_NIBBLE_BIT : (uint8_t)(bit + 1);
    if (bit == RW_BIT) {
        chip->is_read = level;
    } else if (bit == RS_BIT) {
        chip->is_data = level;
    } else if (bit >= HIGH_NIBBLE_BIT && bit % 8 < 4) {
        chip->held = (uint8_t)(chip->held << 1 | level);
    }
    if (bit == LAST_DATA_BIT && !chip->is_read &&
        glcd_private_model_accepts(model, &chip->busy, time)) {
        glcd_private_st7920_model_write(model, time, chip->is_data, chip->held);
        glcd_private_model_wrote(model, chip->is_data);
    }
}

static void take_bits(glcd_model *model, glcd_time time, GLCD_UNUSED bool is_data, uint8_t byte)
{
    for (int bit = 7; bit >= 0; bit--) {
        take_bit(model, time, byte >> bit & 1);
    }
}

static void overhear(glcd_model *model, glcd_time time, GLCD_UNUSED bool is_data,
                     GLCD_UNUSED uint8_t byte)
{
    if (chip_of(model)->overheard++ == 0) {
        glcd_private_model_fault(model, GLCD_FAULT_SHARED_CLOCK, time, 0, 0);
    }
}

static void follow_select(glcd_model *model, GLCD_UNUSED glcd_time time, GLCD_UNUSED bool selected)
{
    glcd_st7920_chip *chip = chip_of(model);
    chip->bit = chip->ones = 0;
    chip->overheard = 0;
}

const glcd_spi_port glcd_private_st7920_serial = {
    .shortest_period = 400,
    .lacks_dc = true,
    .is_cs_high = true,
    .write = take_bits,
    .overhear = overhear,
    .select = follow_select,
};

static const glcd_bus_timing *timing(GLCD_UNUSED const glcd_model *model)
{
    static const glcd_bus_timing at_5_volts = {1200, 140, 0, 10, 20, 40, 20, 100};
    return &at_5_volts;
}

static uint8_t data_lines(const glcd_model *model, GLCD_UNUSED int index)
{
    return chip_of(model)->eight_bit ? 0xFF : 0xF0;
}

static uint8_t output(const glcd_model *model, GLCD_UNUSED int index, glcd_time now)
{
    const glcd_st7920_chip *chip = chip_of(model);
    uint8_t status = (uint8_t)(chip->word | (now < chip->busy.until ? BUSY_FLAG : 0));
    uint8_t byte = model->lines & GLCD_LINE_RS ? chip->latch : status;
    return (uint8_t)(chip->nibbles.half_done ? byte << 4 : byte);
}

static bool end_cycle(glcd_model *model, GLCD_UNUSED int index, glcd_time time)
{
    glcd_st7920_chip *chip = chip_of(model);
    bool is_data = model->lines & GLCD_LINE_RS;
    uint8_t byte = 0;
    if (!glcd_private_model_gather(model, &chip->nibbles, chip->eight_bit, &chip->busy, time,
                                   &byte)) {
        return false;
    }
    if (!(model->lines & GLCD_LINE_RW)) {
        glcd_private_st7920_model_write(model, time, is_data, byte);
    } else if (is_data) {
        glcd_private_st7920_model_read(model, time);
    }
    return true;
}

const glcd_parallel_port glcd_private_st7920_parallel = {
    .has_four_bits = true,
    .pulls_up_data = true,
    .timing = timing,
    .data_lines = data_lines,
    .output = output,
    .end_cycle = end_cycle,
};
