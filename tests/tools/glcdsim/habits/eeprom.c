/* The text lies in EEPROM, which a HEX user has in a separate .eep file. */
#include "hd.h"

#include <avr/eeprom.h>

static char EEMEM stored[] = "OK";

int main(void)
{
    char s[3] = {0};
    eeprom_read_block(s, stored, 2);
    start();
    text(s);
}
