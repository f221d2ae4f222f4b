/* Talks 1 ms after the first instruction, as an Uno does 65 ms or more after power-on; then starts
 * properly. */
#include "hd.h"

int main(void)
{
    DDRD = LINES;
    _delay_ms(1);
    nibble(3);
    start();
    text("OK");
}
