/*
 * Keeps a struct of settings through cuts of power and updates of the firmware.
 *
 *     static const oven_settings defaults GLCD_FLASH = {.peak = 2350, .beep = true};
 *     oven_settings settings;
 *     GLCD_SETTINGS(store, settings, defaults);
 *
 *     glcd_settings_load(&store, &glcd_eeprom, NULL);   // at the start
 *     glcd_settings_save(&store);                       // after a change
 *     glcd_settings_step(&store);                       // in the loop
 *
 * Storage holds two copies that are written in turn, so a cut leaves the old settings or the new.
 * An update may add members at the end of the struct. For any other change, raise the version.
 * None of these calls may interrupt another on the same store.
 */
#ifndef GLCDKIT_SETTINGS_H
#define GLCDKIT_SETTINGS_H

#include <glcdkit/private/settings.h>

GLCD_BEGIN_DECLS

/*
 * Defines `glcd_settings name` outside any function, with RAM for one more copy of the struct.
 * `values` is your variable, and `defaults` a GLCD_FLASH constant of the same type.
 */
#define GLCD_SETTINGS(name, values, defaults) GLCD_PRIVATE_SETTINGS(name, values, defaults)

/* What glcd_settings_load found. From GLCD_SETTINGS_BLANK on, the struct holds its defaults. */
typedef enum glcd_settings_found {
    GLCD_SETTINGS_LOADED,        /* the last save that was completed */
    GLCD_SETTINGS_RECOVERED,     /* one copy is damaged; the other may be one save older */
    GLCD_SETTINGS_MIGRATED,      /* another version, which `migrate` has taken over */
    GLCD_SETTINGS_BLANK,         /* nothing was ever saved */
    GLCD_SETTINGS_DAMAGED,       /* no copy is whole, or the bytes are another program's */
    GLCD_SETTINGS_OTHER_VERSION, /* and there is no `migrate`, or it has declined */
    GLCD_SETTINGS_NO_ROOM        /* the struct does not fit `room`, or that the storage */
} GLCD_ONE_BYTE glcd_settings_found;

#define GLCD_SETTINGS_DEFAULT_ROOM 512

/* All zeros, or NULL in its place, gives the defaults. */
typedef struct glcd_settings_options {
    uint8_t version;
    /*
     * Called if another version is stored, older or newer. The struct holds its defaults: fill it
     * in with the help of glcd_settings_read_stored, and return true to have it saved.
     */
    bool (*migrate)(const glcd_settings *store, uint8_t stored_version, void *context);
    void *context;
    /*
     * The bytes of storage that are the store's. Neither may change in an update. The struct can
     * grow to room / 2 - 7 bytes, which is 249 by default.
     */
    uint16_t address, room;
} glcd_settings_options;

/*
 * Fills the struct from storage. Members that are not stored get their defaults. It writes nothing.
 * `storage` must last; `options` need not.
 */
GLCD_INLINE glcd_settings_found glcd_settings_load(glcd_settings *store,
                                                   const glcd_storage *storage,
                                                   const glcd_settings_options *options);

/*
 * Takes the struct as it is now, and leaves the writing to the steps, so you may change it again
 * at once. It replaces a save that is under way. If nothing has changed, nothing is written.
 */
void glcd_settings_save(glcd_settings *store);

/*
 * Writes one byte at most, and never waits. GLCD_MORE until the save is complete, then GLCD_OK.
 * GLCD_BUS_ERROR if a byte did not read back: the earlier save then stands, and the error stays
 * until the next one. GLCD_BAD_SETUP before glcd_settings_load, and after GLCD_SETTINGS_NO_ROOM.
 */
glcd_status glcd_settings_step(glcd_settings *store);

/* Steps until the save is over, as before powering down. An AVR takes 3.4 ms for each byte. */
glcd_status glcd_settings_wait(glcd_settings *store);

/* A factory reset: gives the struct its defaults, and saves. What later firmware added goes too. */
void glcd_settings_reset(glcd_settings *store);

/*
 * For `migrate`: copies the stored struct to `to`, up to `size` bytes, and returns the size that it
 * was stored with. If that is less, the rest of `to` stays as it is.
 */
uint16_t glcd_settings_read_stored(const glcd_settings *store, void *to, size_t size);

/* ---- Private. It is inline so that options which are not given cost nothing. ---- */

void glcd_private_settings_trim(glcd_settings *store);
glcd_settings_found glcd_private_settings_read(glcd_settings *store, uint8_t version);
void glcd_private_settings_begin(glcd_settings *store, uint8_t version, glcd_settings_found found);

GLCD_INLINE glcd_settings_found glcd_settings_load(glcd_settings *store,
                                                   const glcd_storage *storage,
                                                   const glcd_settings_options *options)
{
    uint16_t address = options ? options->address : 0;
    uint16_t room = options && options->room ? options->room : GLCD_SETTINGS_DEFAULT_ROOM;
    uint8_t version = options ? options->version : 0;
#ifndef __AVR__
    glcd_private_settings_trim(store);
#endif
    glcd_flash_copy(store->values, store->defaults, store->size);
    if (room / 2 < store->size + GLCD_PRIVATE_SETTINGS_OVERHEAD || room > UINT16_MAX - address ||
        (storage->open && !storage->open(storage->context, (uint16_t)(address + room)))) {
        store->status = GLCD_BAD_SETUP;
        return GLCD_SETTINGS_NO_ROOM;
    }
    store->storage = storage;
    store->capacity = (uint16_t)(room / 2 - GLCD_PRIVATE_SETTINGS_OVERHEAD);
    store->in_use = (uint16_t)(address + room / 2);
    store->to_spare = store->in_use ^ address;

    glcd_settings_found found = glcd_private_settings_read(store, version);
    if (options && options->migrate && found == GLCD_SETTINGS_OTHER_VERSION) {
        if (options->migrate(store, store->head[GLCD_PRIVATE_SETTINGS_VERSION_AT],
                             options->context)) {
            glcd_private_settings_begin(store, version, GLCD_SETTINGS_MIGRATED);
            glcd_settings_save(store);
            return GLCD_SETTINGS_MIGRATED;
        }
        glcd_flash_copy(store->values, store->defaults, store->size);
    }
    glcd_private_settings_begin(store, version, found);
    return found;
}

GLCD_END_DECLS

#endif
