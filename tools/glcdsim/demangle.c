/* Names alone need so little of the grammar that __cxa_demangle is not worth a C++ runtime. */
#include "demangle.h"

#include <ctype.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdint.h>
#include <string.h>

char *demangle(const char *symbol)
{
    if (strncmp(symbol, "_Z", 2) != 0) {
        return glcd_host_format("%s", symbol);
    }
    bool is_nested = symbol[2] == 'N';
    const char *at = symbol + 2 + strspn(symbol + 2, "NKL");
    const char *part = NULL;
    long length = 0;
    glcd_host_output name;
    FILE *out = glcd_host_output_begin(&name);
    while ((is_nested || !part) && glcd_host_scan_decimal(&at, INT16_MAX, &length) &&
           strlen(at) >= (size_t)length) {
        fprintf(out, "%s%.*s", part ? "::" : "", (int)length, at);
        part = at;
        at += length;
    }
    bool is_special = part && is_nested && (at[0] == 'C' || at[0] == 'D') && at[1] != '\0';
    if (is_special) {
        fprintf(out, "::%s%.*s", at[0] == 'D' ? "~" : "", (int)length, part);
        at += 2;
    }
    bool is_operator = part && is_nested && at == part + length && islower((unsigned char)at[0]);
    if (is_operator) {
        fputs(strncmp(at, "cvbE", 4) == 0 ? "::operator bool" : "::operator", out);
    }
    if (!part || (is_nested && !is_operator && *at != 'E')) {
        glcd_host_output_discard(&name);
        return glcd_host_format("%s", symbol);
    }
    return glcd_host_output_text(&name);
}
