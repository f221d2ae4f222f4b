/* glcd_eeprom on a classic AVR. A write runs on in the background. */
#include <glcdkit/storage.h>

#ifdef __AVR__
#include <avr/io.h>
#endif

#ifdef EECR
#include <avr/eeprom.h>

static uint8_t read_byte(GLCD_UNUSED void *context, uint16_t address)
{
    return eeprom_read_byte((const uint8_t *)address);
}

static void write_byte(GLCD_UNUSED void *context, uint16_t address, uint8_t byte)
{
    eeprom_write_byte((uint8_t *)address, byte);
}

static glcd_status poll_write(GLCD_UNUSED void *context)
{
    return eeprom_is_ready() ? GLCD_OK : GLCD_MORE;
}

static bool has_size(GLCD_UNUSED void *context, uint16_t size)
{
    return size <= E2END + 1;
}

const glcd_storage glcd_eeprom = {
    .read = read_byte, .write = write_byte, .poll = poll_write, .open = has_size};
#endif
