#include "encoding.h"

#include <ctype.h>
#include <glcd_host/memory.h>
#include <glcd_host/utf8.h>
#include <glcdkit/base.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* In capitals, and with nothing but letters and digits if it is to be `bare`; free it. */
static char *capitals(const char *text, bool bare)
{
    char *copy = glcd_host_format("%s", text);
    char *to = copy;
    for (; *text; text++) {
        if (!bare || isalnum((unsigned char)*text)) {
            *to++ = (char)toupper((unsigned char)*text);
        }
    }
    *to = 0;
    return copy;
}

/* Returns the name if iconv knows it, and else frees it. An empty one would mean the locale's. */
static char *if_known(char *name)
{
    if (*name && !strchr(name, '/')) { /* no //IGNORE */
        iconv_t converter = iconv_open("UTF-8", name);
        if ((intptr_t)converter != -1 && iconv_close(converter) == 0) {
            return name;
        }
    }
    free(name);
    return NULL;
}

/* The number in a bare name such as IBM437, WIN1251, MICROSOFTCP1251 or 866; NULL in any other. */
static const char *code_page_in(const char *bare)
{
    static const char *const words[] = {"MICROSOFT", "WINDOWS", "WIN",      "MS", "DOS", "OEM",
                                        "ANSI",      "IBM",     "CODEPAGE", "CP", "PC"};
    for (size_t i = 0; i < GLCD_COUNT(words); i++) {
        bare += starts_with(bare, words[i]) ? strlen(words[i]) : 0;
    }
    return *bare && !bare[strspn(bare, DIGITS)] ? bare : NULL;
}

static char *respell(const char *bare)
{
    /* By how they start, since X11 adds a year and a part. */
    static const char *const aliases[][2] = {
        {"APPLEROMAN", "MACINTOSH"},
        {"MACROMAN", "MACINTOSH"},
        {"BIG5", "BIG5"},
        {"GB2312", "EUC-CN"},
        {"GBK", "GBK"},
        {"ISO646", "ASCII"},
        {"ISO10646", "UTF-8"},
        {"JISX0201", "SHIFT_JIS"},
        {"JISX0208", "EUC-JP"},
        {"KOI8RU", "KOI8-RU"},
        {"KOI8R", "KOI8-R"},
        {"KOI8U", "KOI8-U"},
        {"KSC5601", "EUC-KR"},
        {"KSX1001", "EUC-KR"},
        {"TIS620", "TIS-620"},
    };
    for (size_t i = 0; i < GLCD_COUNT(aliases); i++) {
        if (starts_with(bare, aliases[i][0])) {
            return glcd_host_format("%s", aliases[i][1]);
        }
    }
    const char *iso = bare + (starts_with(bare, "ISO") ? strlen("ISO") : 0);
    if (starts_with(iso, "8859")) {
        return glcd_host_format("ISO-8859-%s", iso + strlen("8859"));
    }
    const char *page = code_page_in(bare);
    return page ? glcd_host_format("CP%s", page) : glcd_host_format("%s", bare);
}

char *encoding_name(const char *spelling)
{
    char *name = if_known(capitals(spelling, false));
    if (!name && !strchr(spelling, '/')) {
        char *bare = capitals(spelling, true);
        name = if_known(respell(bare));
        free(bare);
    }
    return name;
}

char *encoding_of_x11(const char *registry, const char *part)
{
    char *whole = glcd_host_format("%s-%s", registry, part);
    char *name = encoding_name(whole);
    free(whole);
    /* Either may hold the whole name, as in CP866-0 or RAWIN-CP1251. */
    name = name ? name : encoding_name(registry);
    return name || strlen(part) < strlen("437") ? name : encoding_name(part);
}

bool encoding_is_unicode(const char *name)
{
    return starts_with(name, "UTF") || starts_with(name, "UCS") || starts_with(name, "UNICODE") ||
           strstr(name, "10646");
}

iconv_t encoding_open(const char *name)
{
    return iconv_open("UTF-32BE", name);
}

uint32_t encoding_character(iconv_t converter, const char *encoding, unsigned long code)
{
    /* EUC sets the top bit of both bytes, and its fonts do not. */
    if (code > UINT8_MAX && strncmp(encoding, "EUC", 3) == 0) {
        code |= 0x8080;
    }
    char bytes[2] = {(char)(code >> 8), (char)code};
    uint8_t unicode[4];
    size_t left = code > UINT8_MAX ? 2 : 1;
    size_t room = sizeof unicode;
    char *from = bytes + sizeof bytes - left;
    char *to = (char *)unicode;
    iconv(converter, NULL, NULL, NULL, NULL);
    /* Some converters hold a letter back, in case an accent follows. */
    if (code > UINT16_MAX || iconv(converter, &from, &left, &to, &room) != 0 ||
        iconv(converter, NULL, NULL, &to, &room) != 0 || room != 0) {
        return GLCD_HOST_UNICODE_END;
    }
    return (uint32_t)unicode[1] << 16 | (uint32_t)unicode[2] << 8 | unicode[3];
}
