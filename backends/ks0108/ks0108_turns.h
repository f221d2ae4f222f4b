/*
 * Sends each chip its share of a span. The chips take turns, a write each, so that all work is done
 * while some chip is busy anyway. An address costs as much as a byte, so no gap between changes is
 * worth bridging.
 */
#ifndef KS0108_KS0108_TURNS_H
#define KS0108_KS0108_TURNS_H

#include <ks0108/ks0108_chip.h>
#include <surface/assembly.h>

#define NO_WRITE 0x80 /* in place of the lines of a write */

/* Takes the chip's next write off its share, notes it in the shadow, and returns its lines. */
GLCD_INLINE uint8_t next_write(ks0108_chip *chip, const uint8_t *pixels, uint8_t *shadow,
                               uint8_t *byte)
{
    while (shadow && chip->column != chip->end && pixels[chip->column] == shadow[chip->column]) {
        chip->lines &= (uint8_t)~GLCD_KS0108_RS;
        chip->column++;
    }
    const uint8_t lines = chip->lines;
    const uint8_t column = chip->column;
    if (column == chip->end) {
        return NO_WRITE;
    }
    if (lines & GLCD_KS0108_RS) {
        *byte = pixels[column];
        if (shadow) {
            shadow[column] = *byte;
        }
        chip->column++;
    } else if (chip->page_command != 0) {
        *byte = chip->page_command;
        chip->page_command = 0;
    } else {
        *byte = SET_COLUMN | column % CHIP_COLUMNS;
        chip->lines |= GLCD_KS0108_RS;
    }
    return lines;
}

/* Without polling, it returns GLCD_MORE after each round of writes, for the caller to wait. */
GLCD_INLINE glcd_status take_turns_in_c(glcd_ks0108 *lcd, const uint8_t *pixels, uint8_t *shadow)
{
    uint8_t latest;
    do {
        latest = NO_WRITE;
        for (ks0108_chip *chip = lcd->chips; chip != &lcd->chips[lcd->chip_count]; chip++) {
            uint8_t byte = 0;
            uint8_t lines = next_write(chip, pixels, shadow, &byte);
            if (lines != NO_WRITE) {
                latest = lines;
                glcd_status status = lcd->bus->write(lcd->bus->context, lines, byte);
                if (status != GLCD_OK) {
                    return status;
                }
            }
        }
    } while (latest & GLCD_KS0108_POLL);
    return latest == NO_WRITE ? GLCD_OK : GLCD_MORE;
}

#ifndef WITH_ASSEMBLY
#define take_turns take_turns_in_c
#else

/* The registers that the assembly names. `lines` and `byte` are where the bus takes them. */
#define COLUMN "r18"
#define LEFT "r19"
#define BYTE "r20"
#define LINES "r22"

#ifdef __AVR_HAVE_EIJMP_EICALL__
#define CALL_Z "eicall"
#else
#define CALL_Z "icall"
#endif

/* This loop sets the pace of a frame, and compilers differ by a quarter on it. */
GLCD_INLINE glcd_status take_turns(glcd_ks0108 *lcd, const uint8_t *pixels, uint8_t *shadow)
{
    const uint8_t past_chips = (uint8_t)(uintptr_t)&lcd->chips[lcd->chip_count];
    uint8_t latest; /* the lines of the round's last write, and in the end the status */
    /* clang-format off */
    __asm__ volatile(
        /* Y is the chip, X the pixels and Z the shadow. */
        "    push r28\n"
        "    push r29\n"
        ".Lround%=:\n"
        "    movw r28, %[chips]\n"
        "    ldi " LINES ", %[no_write]\n"
        "    mov %[latest], " LINES "\n"
        /* left = end - column; if (left == 0) the chip is done; byte = pixels[column] */
        ".Lchip%=:\n"
        "    ldd " COLUMN ", Y+%[at_column]\n"
        "    ldd " LEFT ", Y+%[at_end]\n"
        "    sub " LEFT ", " COLUMN "\n"
        "    breq .Lnext%=\n"
        "    ldd " LINES ", Y+%[at_lines]\n"
        "    movw r26, %[pixels]\n"
        "    add r26, " COLUMN "\n"
        "    adc r27, __zero_reg__\n"
        "    ld " BYTE ", X+\n"
        /* if (!shadow || byte != shadow[column]) the byte is to be sent */
        "    movw r30, %[shadow]\n"
        "    sbiw r30, 0\n"
        "    breq .Lplain%=\n"
        "    add r30, " COLUMN "\n"
        "    adc r31, __zero_reg__\n"
        "    ld __tmp_reg__, Z+\n"
        "    cp __tmp_reg__, " BYTE "\n"
        "    breq .Lskip%=\n"
        /* if (!(lines & RS)) an address must go first; else shadow[column++] = byte */
        "    sbrs " LINES ", %[rs_bit]\n"
        "    rjmp .Laddress%=\n"
        "    st -Z, " BYTE "\n"
        ".Ldata%=:\n"
        "    inc " COLUMN "\n"
        "    std Y+%[at_column], " COLUMN "\n"
        /* if (write(context, lines, byte) != GLCD_OK) return that */
        ".Lwrite%=:\n"
        "    mov %[latest], " LINES "\n"
        "    movw r24, %[context]\n"
        "    movw r30, %[write]\n"
        "    " CALL_Z "\n"
        "    cpse r24, __zero_reg__\n"
        "    rjmp .Lreturn%=\n"
        /* The next chip; after the last, another round if the bus polls. */
        ".Lnext%=:\n"
        "    adiw r28, %[chip_size]\n"
        "    cpse r28, %[past_chips]\n"
        "    rjmp .Lchip%=\n"
        "    sbrc %[latest], %[poll_bit]\n"
        "    rjmp .Lround%=\n"
        "    ldi r24, %[more]\n"
        "    sbrc %[latest], %[no_write_bit]\n"
        "    ldi r24, %[ok]\n"
        "    rjmp .Lreturn%=\n"
        /* Without a shadow, only the address is in question. */
        ".Lplain%=:\n"
        "    sbrc " LINES ", %[rs_bit]\n"
        "    rjmp .Ldata%=\n"
        "    rjmp .Laddress%=\n"
        /* Passes over the bytes that equal their shadow. The chip's address is then wrong. */
        ".Lskip%=:\n"
        "    andi " LINES ", lo8(~%[rs])\n"
        "    std Y+%[at_lines], " LINES "\n"
        "    add " COLUMN ", " LEFT "\n"
        ".Lsame%=:\n"
        "    dec " LEFT "\n"
        "    breq .Lskipped%=\n"
        "    ld " BYTE ", X+\n"
        "    ld __tmp_reg__, Z+\n"
        "    cp __tmp_reg__, " BYTE "\n"
        "    breq .Lsame%=\n"
        ".Lskipped%=:\n"
        "    sub " COLUMN ", " LEFT "\n"
        "    std Y+%[at_column], " COLUMN "\n"
        "    tst " LEFT "\n"
        "    breq .Lnext%=\n"
        /* The page, if that is still to be sent; otherwise the column, after which data follows. */
        ".Laddress%=:\n"
        "    ldd " BYTE ", Y+%[at_page]\n"
        "    std Y+%[at_page], __zero_reg__\n"
        "    tst " BYTE "\n"
        "    brne .Lwrite%=\n"
        "    ldi " BYTE ", %[rs]\n"
        "    or " BYTE ", " LINES "\n"
        "    std Y+%[at_lines], " BYTE "\n"
        "    mov " BYTE ", " COLUMN "\n"
        "    andi " BYTE ", %[last_column]\n"
        "    ori " BYTE ", %[set_column]\n"
        "    rjmp .Lwrite%=\n"
        ".Lreturn%=:\n"
        "    mov %[latest], r24\n"
        "    pop r29\n"
        "    pop r28"
        /* These lie in r2 to r15, which a call keeps. */
        : [latest] "=&l"(latest)
        : [chips] "l"(lcd->chips), [past_chips] "l"(past_chips), [pixels] "l"(pixels),
          [shadow] "l"(shadow), [write] "l"(lcd->bus->write), [context] "l"(lcd->bus->context),
          [at_lines] "I"(offsetof(ks0108_chip, lines)),
          [at_column] "I"(offsetof(ks0108_chip, column)),
          [at_end] "I"(offsetof(ks0108_chip, end)),
          [at_page] "I"(offsetof(ks0108_chip, page_command)), [chip_size] "I"(sizeof(ks0108_chip)),
          [rs] "M"(GLCD_KS0108_RS), [rs_bit] "I"(__builtin_ctz(GLCD_KS0108_RS)),
          [poll_bit] "I"(__builtin_ctz(GLCD_KS0108_POLL)), [no_write] "M"(NO_WRITE),
          [no_write_bit] "I"(__builtin_ctz(NO_WRITE)), [set_column] "M"(SET_COLUMN),
          [last_column] "M"(CHIP_COLUMNS - 1), [ok] "M"(GLCD_OK), [more] "M"(GLCD_MORE)
        : "r18", "r19", "r20", "r21", "r22", "r23", "r24", "r25", "r26", "r27", "r30", "r31",
          "memory");
    /* clang-format on */
    return (glcd_status)latest;
}
#endif

#endif
