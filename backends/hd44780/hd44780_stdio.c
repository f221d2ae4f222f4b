#ifdef __AVR__
#include <glcdkit/hd44780_stdio.h>

static int put_byte(char byte, FILE *file)
{
    glcd_chars_stream *stream = fdev_get_udata(file);
    /* avr-libc sets no flag of its own for a failed write. */
    if (glcd_private_chars_put_byte(stream->lcd, &stream->decoder, byte) != GLCD_OK) {
        file->flags |= __SERR;
        return EOF;
    }
    return 0;
}

FILE *glcd_chars_open(glcd_chars *lcd, glcd_chars_stream *stream)
{
    *stream = (glcd_chars_stream){.lcd = lcd};
    fdev_setup_stream(&stream->file, put_byte, NULL, _FDEV_SETUP_WRITE);
    fdev_set_udata(&stream->file, stream);
    return &stream->file;
}
#endif
