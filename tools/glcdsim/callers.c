#include "callers.h"

#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_NAMED = 8,
    OPCODE_MAKE_ROOM = 0xD000 /* rcall to the next instruction, with which gcc grows a frame */
};

typedef struct call {
    uint32_t site;    /* the instruction that called, or that an interrupt came before */
    uint16_t pointer; /* of the stack, with the return address on it */
} call;

/* Only a call and an interrupt move the stack by the size of an address at once. */
void callers_follow(callers *self, uint16_t pointer, bool is_set)
{
    const avr_t *avr = self->chip->avr;
    bool is_call = !is_set && self->pointer - pointer == avr->address_size &&
                   mcu_opcode(self->chip) != OPCODE_MAKE_ROOM;
    self->pointer = pointer;
    while (self->count > 0 && self->list[self->count - 1].pointer < pointer + is_call) {
        self->count--;
    }
    if (!is_call) {
        return;
    }
    if (self->count == self->room) {
        self->room = 2 * self->room + MOST_NAMED;
        self->list = glcd_host_resize(self->list, self->room, sizeof *self->list);
    }
    self->list[self->count++] = (call){avr->pc, pointer};
}

/* The outermost call is that of the start-up code to main, unless its name says otherwise. */
static size_t count_of_interest(const callers *self)
{
    if (self->count == 0) {
        return 0;
    }
    const char *name = image_name_at(self->chip->firmware, self->list[0].site);
    return self->count - (!name || strncmp(name, "__", 2) == 0);
}

char *callers_describe(const callers *self)
{
    glcd_host_output text;
    FILE *out = glcd_host_output_begin(&text);
    char *place = mcu_place(self->chip, self->chip->avr->pc);
    fputs(place, out);
    free(place);

    size_t count = count_of_interest(self);
    for (size_t i = 0; i < count && i < MOST_NAMED; i++) {
        uint32_t site = self->list[self->count - 1 - i].site;
        const char *name = image_name_at(self->chip->firmware, site);
        fputs(i == 0 ? ", called from " : ", ", out);
        name ? fprintf(out, "%s (0x%x)", name, site) : fprintf(out, "0x%x", site);
    }
    if (count > MOST_NAMED) {
        fprintf(out, " and %zu more", count - MOST_NAMED);
    }
    return glcd_host_output_text(&text);
}

void callers_free(callers *self)
{
    free(self->list);
}
