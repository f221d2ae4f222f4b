/* Searches for a backpack, and prints the status and the address that it found. */
#include <firmware/core/output.h>
#include <glcdkit/avr_i2c.h>
#include <glcdkit/pcf8574.h>

GLCD_AVR_I2C_BUS(i2c, 100);

int main(void)
{
    static glcd_pcf8574 backpack;
    static glcd_chars lcd;
    open_output();
    glcd_pcf8574_init(&backpack, &i2c, NULL);
    glcd_chars_init(&lcd, &backpack.bus, NULL, NULL, 0);
    glcd_status status = glcd_chars_print(&lcd, "Found");
    printf("status %u address %x\n", status, glcd_pcf8574_address(&backpack));
}
