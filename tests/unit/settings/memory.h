/* Storage that is slow, wears out and loses its power, and fails a test that misuses it. */
#ifndef TEST_SETTINGS_MEMORY_H
#define TEST_SETTINGS_MEMORY_H

#include <criterion/criterion.h>
#include <glcdkit/settings.h>
#include <string.h>

enum {
    MEMORY_SIZE = 2048,
    SECOND_COPY = GLCD_SETTINGS_DEFAULT_ROOM / 2,
    HEAD = 5,
    NEVER = -1
};

typedef struct memory {
    uint8_t bytes[MEMORY_SIZE];
    int reads, writes;
    int busy_polls; /* that are left of the last write */
    int cut_at;     /* this write leaves `torn` in its byte, and the later ones do nothing */
    uint8_t torn;
    int worn_at; /* an address that keeps its byte */
    glcd_status failure;
} memory;

extern memory chip;
extern const glcd_storage storage;

void make_blank(void);

/* The power comes back, and the counts start anew. */
void power_on(void);

void save_and_wait(glcd_settings *store);

#endif
