#include "memory.h"

memory chip;

static uint8_t read_byte(void *context, uint16_t address)
{
    memory *self = context;
    if (self->busy_polls > 0) {
        cr_assert_fail("a read would wait for the write before it");
    }
    self->reads++;
    return self->bytes[address];
}

static void write_byte(void *context, uint16_t address, uint8_t byte)
{
    memory *self = context;
    if (self->busy_polls > 0 || self->bytes[address] == byte) {
        cr_assert_fail("a write to %u came too soon, or changes nothing", address);
    }
    if (self->writes == self->cut_at) {
        self->bytes[address] = self->torn;
    } else if ((self->cut_at == NEVER || self->writes < self->cut_at) && address != self->worn_at) {
        self->bytes[address] = byte;
    }
    self->writes++;
    self->busy_polls = 2;
}

static glcd_status poll_write(void *context)
{
    memory *self = context;
    if (self->busy_polls > 0) {
        self->busy_polls--;
        return GLCD_MORE;
    }
    return self->failure;
}

static bool has_size(GLCD_UNUSED void *context, uint16_t size)
{
    return size <= MEMORY_SIZE;
}

const glcd_storage storage = {
    .read = read_byte, .write = write_byte, .poll = poll_write, .open = has_size, .context = &chip};

void power_on(void)
{
    chip.reads = chip.writes = chip.busy_polls = 0;
    chip.cut_at = chip.worn_at = NEVER;
    chip.failure = GLCD_OK;
}

void make_blank(void)
{
    memset(chip.bytes, 0xFF, sizeof chip.bytes);
    power_on();
}

void save_and_wait(glcd_settings *store)
{
    glcd_settings_save(store);
    cr_assert_eq(glcd_settings_wait(store), GLCD_OK);
}
