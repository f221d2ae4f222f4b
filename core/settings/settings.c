/* Loads and saves the two copies of a struct. docs/settings.md describes their bytes. */
#include <glcdkit/settings.h>

enum {
    SERIAL_AT,
    FORMAT_AT,
    VERSION_AT,
    LENGTH_LOW_AT,
    LENGTH_HIGH_AT,
    HEAD_SIZE,
    OVERHEAD = HEAD_SIZE + 2 /* with the CRC */
};

_Static_assert(OVERHEAD == GLCD_PRIVATE_SETTINGS_OVERHEAD &&
                   VERSION_AT == GLCD_PRIVATE_SETTINGS_VERSION_AT,
               "the header has the same format");

enum {
    FORMAT_1 = 0xA1,
    LAST_SERIAL = 0x7F,
    NOT_IN_USE = 0xFF,  /* in place of the serial number, while a copy is blank or being written */
    DAMAGED = 0xFE,     /* what check_copy gives in its place */
    READS_PER_STEP = 16 /* keeps a step short where each read is a transfer on a bus */
};

#define CRC_START 0xFFFFU
#define CRC_POLYNOMIAL 0x1021U

/* Bytes that are followed by their CRC, high byte first, have a CRC of 0. */
static uint16_t add_to_crc(uint16_t crc, uint8_t byte)
{
    crc ^= (uint16_t)((unsigned)byte << 8);
    for (uint8_t bit = 0; bit < 8; bit++) {
        crc = (uint16_t)(crc & 0x8000U ? (unsigned)crc << 1 ^ CRC_POLYNOMIAL : (unsigned)crc << 1);
    }
    return crc;
}

static uint8_t read_byte(const glcd_settings *store, unsigned address)
{
    return store->storage->read(store->storage->context, (uint16_t)address);
}

static uint16_t stored_length(const glcd_settings *store)
{
    return (uint16_t)((unsigned)store->head[LENGTH_HIGH_AT] << 8 | store->head[LENGTH_LOW_AT]);
}

static void set_length(glcd_settings *store, uint16_t length)
{
    store->head[LENGTH_LOW_AT] = (uint8_t)length;
    store->head[LENGTH_HIGH_AT] = (uint8_t)(length >> 8);
}

static uint8_t serial_after(uint8_t serial)
{
    return (uint8_t)((serial + 1) & LAST_SERIAL);
}

/* ---- Loading ---- */

#ifndef __AVR__
void glcd_private_settings_trim(glcd_settings *store)
{
    if (store->clear_padding) {
        __builtin_memset(store->snapshot, 0xFF, store->size);
        store->clear_padding(store->snapshot);
        while (store->size > 0 && store->snapshot[store->size - 1] == 0) {
            store->size--;
        }
    }
}
#endif

/* Puts the other copy in use and reads its head. Returns its serial number if it is whole. */
static uint8_t change_copy(glcd_settings *store)
{
    store->in_use ^= store->to_spare;
    uint16_t crc = CRC_START;
    set_length(store, 0);
    for (unsigned i = 0; i < (unsigned)stored_length(store) + OVERHEAD; i++) {
        uint8_t byte = read_byte(store, store->in_use + i);
        crc = add_to_crc(crc, byte);
        if (i < HEAD_SIZE) {
            store->head[i] = byte;
        }
        if (stored_length(store) > store->capacity) {
            break;
        }
    }
    uint8_t serial = store->head[SERIAL_AT];
    bool is_whole = crc == 0 && store->head[FORMAT_AT] == FORMAT_1;
    return is_whole || serial == NOT_IN_USE ? serial : DAMAGED;
}

uint16_t glcd_settings_read_stored(const glcd_settings *store, void *to, size_t size)
{
    uint16_t length = stored_length(store);
    for (unsigned i = 0; i < length && i < size; i++) {
        ((uint8_t *)to)[i] = read_byte(store, store->in_use + i + HEAD_SIZE);
    }
    return length;
}

/* Without a whole copy the second stays in use, so that the next save goes to the first. */
glcd_settings_found glcd_private_settings_read(glcd_settings *store, uint8_t version)
{
    uint8_t first = change_copy(store);
    uint8_t second = change_copy(store);
    bool has_damage = first == DAMAGED || second == DAMAGED;
    if (first <= LAST_SERIAL && second != serial_after(first)) {
        change_copy(store);
    } else if (second > LAST_SERIAL) {
        return has_damage ? GLCD_SETTINGS_DAMAGED : GLCD_SETTINGS_BLANK;
    }
    if (store->head[VERSION_AT] != version) {
        return GLCD_SETTINGS_OTHER_VERSION;
    }
    glcd_settings_read_stored(store, store->values, store->size);
    return has_damage ? GLCD_SETTINGS_RECOVERED : GLCD_SETTINGS_LOADED;
}

/* A longer struct of the same version keeps its length: what later firmware added is passed on. */
void glcd_private_settings_begin(glcd_settings *store, uint8_t version, glcd_settings_found found)
{
    if (found > GLCD_SETTINGS_RECOVERED || stored_length(store) < store->size) {
        set_length(store, store->size);
    }
    store->head[SERIAL_AT] = serial_after(store->head[SERIAL_AT]);
    store->head[FORMAT_AT] = FORMAT_1;
    store->head[VERSION_AT] = version;
    __builtin_memcpy(store->snapshot, store->values, store->size);
    store->is_stale = found != GLCD_SETTINGS_LOADED;
    store->status = GLCD_OK;
}

/* ---- Saving ---- */

void glcd_settings_save(glcd_settings *store)
{
    if (store->status == GLCD_BAD_SETUP ||
        (!store->is_stale && __builtin_memcmp(store->snapshot, store->values, store->size) == 0)) {
        return;
    }
    __builtin_memcpy(store->snapshot, store->values, store->size);
    store->position = 0;
    store->crc = CRC_START;
    store->has_written = false;
    store->is_stale = false;
    store->status = GLCD_MORE;
}

/* The byte of the new copy at `position`. */
static uint8_t next_byte(const glcd_settings *store, uint16_t position)
{
    if (position < HEAD_SIZE) {
        return store->head[position];
    }
    uint16_t offset = (uint16_t)(position - HEAD_SIZE);
    if (offset < store->size) {
        return store->snapshot[offset];
    }
    if (offset < stored_length(store)) {
        return read_byte(store, store->in_use + position);
    }
    return (uint8_t)(store->crc >> 8); /* adding this byte to the CRC moves the low one up */
}

/*
 * Brings the spare copy up to date from its first byte to its last. The first takes the copy out of
 * use, and is written once more at the very end: that one write completes the save.
 */
static glcd_status write_spare(glcd_settings *store)
{
    const glcd_storage *storage = store->storage;
    uint16_t end = (uint16_t)(stored_length(store) + OVERHEAD);
    while (store->position <= end) {
        uint16_t position = store->position < end ? store->position : 0;
        uint8_t byte = next_byte(store, position);
        uint8_t wanted = store->position == 0 ? NOT_IN_USE : byte;
        uint16_t address = (uint16_t)((store->in_use ^ store->to_spare) + position);
        if (read_byte(store, address) != wanted) {
            if (store->has_written) {
                return GLCD_BUS_ERROR;
            }
            store->has_written = true;
            storage->write(storage->context, address, wanted);
            return GLCD_MORE;
        }
        store->has_written = false;
        store->crc = add_to_crc(store->crc, byte);
        if (++store->position % READS_PER_STEP == 0) {
            return GLCD_MORE;
        }
    }
    store->in_use ^= store->to_spare;
    store->head[SERIAL_AT] = serial_after(store->head[SERIAL_AT]);
    return storage->commit ? storage->commit(storage->context) : GLCD_OK;
}

glcd_status glcd_settings_step(glcd_settings *store)
{
    const glcd_storage *storage = store->storage;
    while (store->status == GLCD_MORE) {
        glcd_status status = storage->poll ? storage->poll(storage->context) : GLCD_OK;
        if (status == GLCD_MORE) {
            break;
        }
        store->status = status == GLCD_OK ? write_spare(store) : status;
        store->is_stale = store->status > GLCD_MORE;
        if (!storage->commit) {
            break;
        }
    }
    return store->status;
}

glcd_status glcd_settings_wait(glcd_settings *store)
{
    while (glcd_settings_step(store) == GLCD_MORE) {
    }
    return store->status;
}

/* ---- Defaults ---- */

void glcd_settings_reset(glcd_settings *store)
{
    glcd_flash_copy(store->values, store->defaults, store->size);
    store->is_stale |= stored_length(store) != store->size;
    set_length(store, store->size);
    glcd_settings_save(store);
}
