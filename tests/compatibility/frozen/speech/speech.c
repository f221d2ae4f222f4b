/* Prints a few texts in each language. languages.h has version 1 of the format. */
#include "languages.h"

#include <glcdkit.h>
#include <stdio.h>

static void say(const glcd_language *language)
{
    glcd_set_language(language);
    printf("%s|%s|%s|%s|%s|%s|%s\n", GLCD_TR("Fan").bytes, GLCD_TR("Erase all settings?").bytes,
           GLCD_TR("Open").bytes, GLCD_TR_CONTEXT("valve", "Open").bytes,
           GLCD_TR_PLURAL("day", "days", 21).bytes, GLCD_TR_PLURAL("day", "days", 112).bytes,
           glcd_source_text(GLCD_TR("Back")).bytes);
}

int main(void)
{
    say(&language_de);
    say(&language_ru);
    say(NULL);
    return 0;
}
