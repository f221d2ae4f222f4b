/* Gathers what an ESP8266 would keep in flash, on pages of its own. */
SECTIONS
{
    .flash : ALIGN(0x10000)
    {
        flash_start = .;
        *(.irom.text.*)
        BYTE(0)
        . = ALIGN(0x10000);
        flash_end = .;
    }
}
INSERT AFTER .rodata;
