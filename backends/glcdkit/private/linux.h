/* The private members of the structs in <glcdkit/linux.h>. */
#ifndef GLCDKIT_PRIVATE_LINUX_H
#define GLCDKIT_PRIVATE_LINUX_H

#include <glcdkit/base.h>

/* A wiring, and its request to the kernel. Each mask has a bit for each name that a wiring has. */
typedef struct glcd_private_linux_lines {
    char chip[128]; /* a label or a path; empty for a Pi's header */
    uint16_t numbers[32];
    uint32_t given, inverted;
    uint32_t levels; /* of the outputs, before they are inverted */
    int fd;
} glcd_private_linux_lines;

/* Writes that wait to go out in one system call. */
typedef struct glcd_private_linux_i2c {
    unsigned long functions; /* of the adapter */
    int address;             /* the one that has answered, or -1 */
    bool is_holding;         /* until the frame ends */
    bool is_one_by_one;      /* the adapter refuses several writes in one call */
    bool has_lost;           /* held writes failed, and the driver has not been told */
    uint16_t count, used;
    uint16_t lengths[42]; /* the kernel takes no more */
    uint8_t bytes[4096];
} glcd_private_linux_i2c;

/* How far the edges of the contacts have been played to the glcd_controls. */
typedef struct glcd_private_linux_replay {
    uint64_t ms, edge_ms, retry_ms;
    uint32_t serial; /* of the latest edge */
    uint8_t closed, closed_after_edge;
    bool has_edge, has_gap;
} glcd_private_linux_replay;

#endif
