/* Memory that outlasts the power, as <glcdkit/settings.h> sees it. */
#ifndef GLCDKIT_STORAGE_H
#define GLCDKIT_STORAGE_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

/* Each function is given `context`. All but `read` and `write` may be NULL. */
typedef struct glcd_storage {
    /* A byte that was never written, or cannot be read, is 0xFF. */
    uint8_t (*read)(void *context, uint16_t address);
    /* Starts to write a byte. It is read back afterwards, so a failure needs no report. */
    void (*write)(void *context, uint16_t address, uint8_t byte);
    /* GLCD_MORE while a write is under way, then GLCD_OK. Give an error if it takes too long. */
    glcd_status (*poll)(void *context);
    /*
     * For storage whose writes only go to a buffer in RAM: makes them last. As such writes take no
     * time, one step then does the whole save.
     */
    glcd_status (*commit)(void *context);
    /* Called before the first read. False unless the storage has at least `size` bytes. */
    bool (*open)(void *context, uint16_t size);
    void *context;
} glcd_storage;

/*
 * The EEPROM of whatever the program runs on: an AVR's own, the file of --eeprom on the desktop, or
 * Arduino's EEPROM in a sketch that includes <GlcdEeprom.h>. Elsewhere you may define it yourself.
 */
extern const glcd_storage glcd_eeprom;

GLCD_END_DECLS

#endif
