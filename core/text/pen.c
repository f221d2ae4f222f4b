#include <text/pen.h>

bool glcd_private_open_pen(glyph_pen *pen, const glcd_surface *s, int16_t x, int16_t y,
                           const glcd_font *font)
{
    range rows = glcd_private_clip(&s->y, y, glcd_font_height(font));
    HOLD_IN_BASE(s);
    if (is_empty(rows) || x > s->x.high || s->x.low > s->x.high) {
        return false;
    }
    uint8_t from = (uint8_t)(rows.first - in_buffer(&s->y, y));
    uint8_t last_column = in_buffer(&s->x, s->x.high);
    pen->room = distance(x, s->x.high);
    pen->most_room = (uint8_t)distance(s->x.low, s->x.high);
    pen->hidden_pages = KNOWN(font->height <= 8) ? 0 : from / 8;
    pen->spacing = spacing_of(font);
    if (!KNOWN(font->reader == NULL)) {
        pen->surface = s;
        pen->y = y;
    }
    glcd_private_first_strip(&pen->strip, s, rows, from);
#ifdef WITH_ASSEMBLY
    pen->corner = (uint16_t)pen->strip.lower - pen->strip.stride + last_column;
#else
    pen->last_column = last_column;
#endif
    return true;
}

void glcd_private_draw_from(glyph_pen *pen, const glcd_font *font, glcd_char c)
{
    uint8_t place = glcd_private_seek(&pen->finder, font, c);
    if (place != NO_GLYPH) {
        draw_run(pen, font, place);
    }
}

#ifdef WITH_ASSEMBLY

/* clang-format off */

/* Lets the assembly reach a member of the pen as Y+.Lpen_name. */
#define NAME_OFFSET(name, member) __asm__ volatile(".set .Lpen_" #name ", %0" : : "I"(offsetof(glyph_pen, member)))

/* Shifts the glyph's next byte into r0 for the upper page, and r1 for the lower. */
#define FETCH_SHIFTED \
        "lpm  r0, Z+\n" \
        "and  r0, %[rows]\n" \
        "mul  r0, %[factor]\n"

#define SET_BITS(at, bits) \
        "ld   %[byte], " at "\n" \
        "or   %[byte], " bits "\n" \
        "st   " at "+, %[byte]\n"

/* Clears the bits with T set, and else inverts them. A page outside the buffer gets no bits. */
#define FLIP_BITS(at, at_low, bits) \
        "tst  " bits "\n" \
        "breq .Lkept" bits "_%=\n" \
        "ld   %[byte], " at "\n" \
        "brtc .Lflip" bits "_%=\n" \
        "or   %[byte], " bits "\n" \
        ".Lflip" bits "_%=:\n" \
        "eor  %[byte], " bits "\n" \
        "st   " at ", %[byte]\n" \
        ".Lkept" bits "_%=:\n" \
        "adiw " at_low ", 1\n"

/* From flash if `count` is 1, and else from RAM. */
#define FETCH_STRING(to) \
        "sbrc %[count], 0\n" \
        "lpm  " to ", Z+\n" \
        "sbrs %[count], 0\n" \
        "ld   " to ", Z+\n"

#define NEXT_COLUMN(label) \
        "subi %[count], 1\n" \
        "brcc " label "\n"

/* A program whose only font is known to be low or plain leaves out `tall` or `general` parts. */
NO_INLINE void glcd_private_draw_run(glyph_pen *pen, const glcd_font *font, uint8_t place)
{
    NAME_OFFSET(in_flash, finder.rest.in_flash);
    NAME_OFFSET(first, finder.first);
    NAME_OFFSET(count, finder.count);
    NAME_OFFSET(ascii_count, finder.ascii_count);
    NAME_OFFSET(pages, finder.pages);
    NAME_OFFSET(columns, finder.run_columns);
    NAME_OFFSET(starts, finder.starts);
    NAME_OFFSET(width, finder.width);
    NAME_OFFSET(stride, strip.stride);
    NAME_OFFSET(factor, strip.factor);
    NAME_OFFSET(rows, strip.rows);
    NAME_OFFSET(set, strip.set);
    NAME_OFFSET(flip, strip.flip);
    NAME_OFFSET(more, strip.more);
    NAME_OFFSET(last_rows, strip.last_rows);
    NAME_OFFSET(hidden_pages, hidden_pages);
    NAME_OFFSET(spacing, spacing);
    NAME_OFFSET(most_room, most_room);
    NAME_OFFSET(corner, corner);
    NAME_OFFSET(room, room);
    NAME_OFFSET(bytes, finder.rest.bytes);

    const char *bytes;
    uint16_t room;
    uint16_t at;   /* the glyph's first column that shows, in the upper page */
    uint8_t width;
    uint8_t shown; /* how many columns show after that one */
    uint8_t strips;
    uint8_t rows;
    uint8_t factor;
    uint8_t count;
    register glyph_pen *held __asm__("r24") = pen;
    __asm__ volatile(
        /* Y may be the frame pointer, so it is borrowed, and no operand can lie in it. */
        "push r28\n"
        "push r29\n"
        "movw r28, %[pen]\n"
        "ldd  %A[bytes], Y+.Lpen_bytes\n"
        "ldd  %B[bytes], Y+.Lpen_bytes+1\n"
        "ldd  %A[room], Y+.Lpen_room\n"
        "ldd  %B[room], Y+.Lpen_room+1\n"
        "ldd  %[factor], Y+.Lpen_factor\n"
        "ldd  %[width], Y+.Lpen_width\n"

        /* The glyph's place is in `byte`. Z = the number of its first column, and then its address. */
        ".Lglyph%=:\n"
        ".if %[general]\n"
        "ldd  r30, Y+.Lpen_starts\n"
        "ldd  r31, Y+.Lpen_starts+1\n"
        "sbiw r30, 0\n"
        "breq .Lone_width%=\n"
        "ldi  %[count], 2\n"
        "mul  %[byte], %[count]\n"
        "add  r30, r0\n"
        "adc  r31, r1\n"
        "lpm  r0, Z+\n"
        "lpm  r1, Z+\n"
        "lpm  %[width], Z\n"
        "sub  %[width], r0\n"
        "rjmp .Lnumbered%=\n"
        ".endif\n"
        ".Lone_width%=:\n"
        "mul  %[byte], %[width]\n"
        ".Lnumbered%=:\n"
        "ldd  r30, Y+.Lpen_columns\n"
        "ldd  r31, Y+.Lpen_columns+1\n"
        ".if %[tall]\n"
        "ldd  %[count], Y+.Lpen_pages\n"
        "cpi  %[count], 1\n"
        "breq .Lone_page%=\n"
        "mov  %[byte], r1\n"
        "mul  r0, %[count]\n"
        "add  r30, r0\n"
        "adc  r31, r1\n"
        "mul  %[byte], %[count]\n"
        "add  r31, r0\n"
        "ldd  %[byte], Y+.Lpen_hidden_pages\n"
        "mul  %[byte], %[width]\n"
        ".endif\n"
        ".Lone_page%=:\n"
        "add  r30, r0\n"
        "adc  r31, r1\n"
        "clr  r1\n"

        /* Cut off the X columns before the window. `count` of its columns follow the first one left. */
        "mov  %[shown], %[width]\n"
        "ldd  %[count], Y+.Lpen_most_room\n"
        "movw r26, %[room]\n"
        "sub  r26, %[count]\n"
        "sbci r27, 0\n"
        "brcs .Linside%=\n"
        "cpse r27, r1\n"
        "rjmp .Ladvance%=\n"
        "sub  %[shown], r26\n"
        "brcs .Lunseen%=\n"
        "add  r30, r26\n"
        "adc  r31, r1\n"
        "clr  r26\n"
        ".Linside%=:\n"
        "add  %[count], r26\n"

        /* Cut off those after the window. */
        "subi %[shown], 1\n"
        "brcc .Lseen%=\n"
        ".Lunseen%=:\n"
        "rjmp .Ladvance%=\n"
        ".Lseen%=:\n"
        "cp   %[count], %[shown]\n"
        "brsh .Lwhole%=\n"
        "mov  %[shown], %[count]\n"
        ".Lwhole%=:\n"
        "ldd  %A[at], Y+.Lpen_corner\n"
        "ldd  %B[at], Y+.Lpen_corner+1\n"
        "sub  %A[at], %[count]\n"
        "sbc  %B[at], r1\n"
        "ldd  %[rows], Y+.Lpen_rows\n"
        ".if %[tall]\n"
        "ldd  %[strips], Y+.Lpen_more\n"
        ".endif\n"

        /* The strip's rows, shifted into r0 and r1, tell which pages it shows on. */
        ".Lstrip%=:\n"
        "mov  %[count], %[shown]\n"
        "mul  %[rows], %[factor]\n"
        "ldd  %[byte], Y+.Lpen_flip\n"
        "or   r1, %[byte]\n"
        "brne .Lwith_lower%=\n"
        "movw r26, %[at]\n"
        "inc  r0\n"
        "brne .Lset_one%=\n"

        /* Plain ink on the page grid. */
        ".Lset_whole%=:\n"
        "lpm  r0, Z+\n"
        SET_BITS("X", "r0")
        NEXT_COLUMN(".Lset_whole%=")
        "rjmp .Lpainted%=\n"

        ".Lwith_lower%=:\n"
        "ldd  r26, Y+.Lpen_stride\n"
        "ldd  r27, Y+.Lpen_stride+1\n"
        "add  r26, %A[at]\n"
        "adc  r27, %B[at]\n"
        "tst  %[byte]\n"
        "brne .Lother_ink%=\n"
        "tst  r0\n"
        "brne .Lboth%=\n"

        /* Plain ink on the one page at X. */
        ".Lset_one%=:\n"
        FETCH_SHIFTED
        "or   r0, r1\n"
        SET_BITS("X", "r0")
        NEXT_COLUMN(".Lset_one%=")
        "rjmp .Lpainted%=\n"

        /* The other inks, on the upper page at Y and the lower at X. */
        ".Lother_ink%=:\n"
        "ldd  %[byte], Y+.Lpen_set\n"
        "bst  %[byte], 0\n"
        "movw r28, %[at]\n"
        ".Lflip_both%=:\n"
        FETCH_SHIFTED
        FLIP_BITS("Y", "r28", "r0")
        FLIP_BITS("X", "r26", "r1")
        NEXT_COLUMN(".Lflip_both%=")
        "rjmp .Lboth_done%=\n"

        /* Plain ink on both. */
        ".Lboth%=:\n"
        "movw r28, %[at]\n"
        ".Lset_both%=:\n"
        FETCH_SHIFTED
        SET_BITS("Y", "r0")
        SET_BITS("X", "r1")
        NEXT_COLUMN(".Lset_both%=")
        ".Lboth_done%=:\n"
        "movw r28, %[pen]\n"

        /* On to the glyph's next page, if that shows. */
        ".Lpainted%=:\n"
        "clr  r1\n"
        ".if %[tall]\n"
        "subi %[strips], 1\n"
        "brcs .Ladvance%=\n"
        "ldi  %[rows], 0xFF\n"
        "brne .Lall_rows%=\n"
        "ldd  %[rows], Y+.Lpen_last_rows\n"
        ".Lall_rows%=:\n"
        "add  %[count], %[width]\n"
        "sub  %[count], %[shown]\n"
        "add  r30, %[count]\n"
        "adc  r31, r1\n"
        "ldd  r26, Y+.Lpen_stride\n"
        "ldd  r27, Y+.Lpen_stride+1\n"
        "add  %A[at], r26\n"
        "adc  %B[at], r27\n"
        "rjmp .Lstrip%=\n"
        ".endif\n"

        /* Move the pen, and end the string once that has left the window. */
        ".Ladvance%=:\n"
        "ldd  %[byte], Y+.Lpen_spacing\n"
        "add  %[byte], %[width]\n"
        "sub  %A[room], %[byte]\n"
        "sbc  %B[room], r1\n"
        "brcc .Lnext%=\n"
        "clr  %A[bytes]\n"
        "clr  %B[bytes]\n"
        "rjmp .Ldone%=\n"

        /* Take the next character, if it lies in the run. */
        ".Lnext%=:\n"
        "movw r30, %[bytes]\n"
        "ldd  %[count], Y+.Lpen_in_flash\n"
        FETCH_STRING("%[byte]")
        "ldd  %[rows], Y+.Lpen_first\n"
        "sub  %[byte], %[rows]\n"
        "ldd  r0, Y+.Lpen_ascii_count\n"
        "cp   %[byte], r0\n"
        "brsh .Lnot_ascii%=\n"
        ".Ltake%=:\n"
        "movw %[bytes], r30\n"
        "rjmp .Lglyph%=\n"

        /* The same for two bytes, as in Greek or Cyrillic: the code is 64 * (lead - 0xC2) + the second. */
        ".Lnot_ascii%=:\n"
        ".if %[general]\n"
        "add  %[rows], %[byte]\n"
        "subi %[rows], 0xC2\n"
        "cpi  %[rows], 0xE0 - 0xC2\n"
        "brsh .Ldone%=\n"
        FETCH_STRING("r26")
        "cpi  r26, 0xC0\n"
        "brge .Ldone%=\n"
        "clr  r27\n"
        "ldi  %[count], 64\n"
        "mul  %[rows], %[count]\n"
        "add  r26, r0\n"
        "adc  r27, r1\n"
        "clr  r1\n"
        "ldd  r0, Y+.Lpen_first\n"
        "sub  r26, r0\n"
        "ldd  r0, Y+.Lpen_first+1\n"
        "sbc  r27, r0\n"
        "mov  %[byte], r26\n"
        "ldd  r0, Y+.Lpen_count\n"
        "cp   r26, r0\n"
        "cpc  r27, r1\n"
        "brlo .Ltake%=\n"
        ".endif\n"

        ".Ldone%=:\n"
        "std  Y+.Lpen_bytes, %A[bytes]\n"
        "std  Y+.Lpen_bytes+1, %B[bytes]\n"
        "std  Y+.Lpen_room, %A[room]\n"
        "std  Y+.Lpen_room+1, %B[room]\n"
        "pop  r29\n"
        "pop  r28\n"
        : [byte] "+&a"(place), [bytes] "=&l"(bytes), [room] "=&l"(room), [at] "=&l"(at),
          [width] "=&a"(width), [shown] "=&a"(shown), [strips] "=&a"(strips), [rows] "=&a"(rows),
          [factor] "=&l"(factor), [count] "=&a"(count)
        : [pen] "r"(held), [tall] "n"(!KNOWN(font->height <= 8)), [general] "n"(!IS_PLAIN(font))
        : "r26", "r27", "r30", "r31", "memory");
}

/* clang-format on */

#else

static void draw_glyph(const glyph_pen *pen, const uint8_t *source)
{
    uint8_t width = pen->finder.width;
    uint8_t follow = (uint8_t)(pen->room < pen->most_room ? pen->room : pen->most_room);
    uint16_t hidden = (uint16_t)(pen->room - follow);
    if (hidden >= width) {
        return;
    }
    uint8_t shown = (uint8_t)(width - hidden - 1);
    source += pen->hidden_pages * (uint16_t)width + hidden;
    for (strip t = pen->strip;; source += width) {
        glcd_private_paint_flash(&t, (uint8_t)(pen->last_column - follow), source,
                                 shown < follow ? shown : follow);
        if (!next_strip(&t)) {
            return;
        }
    }
}

void glcd_private_draw_run(glyph_pen *pen, const glcd_font *font, uint8_t place)
{
    glyph_finder *finder = &pen->finder;
    for (;; finder->rest.bytes++) {
        draw_glyph(pen, pick_glyph(finder, font, place));
        if (!advance_pen(pen)) {
            return;
        }
        place = next_place(finder);
        if (place >= finder->ascii_count) {
            return;
        }
    }
}

#endif
