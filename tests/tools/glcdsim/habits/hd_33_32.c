/* Starts the panel by sending 0x33 and 0x32 as whole bytes. */
#include "hd.h"

int main(void)
{
    DDRD = LINES;
    _delay_ms(50);
    byte(0, 0x33);
    byte(0, 0x32);
    modes();
    text("OK");
}
