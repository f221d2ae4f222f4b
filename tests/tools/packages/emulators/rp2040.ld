ENTRY(reset)
SECTIONS
{
    .text 0x10000000 : { LONG(0x20040000) LONG(reset | 1) *(.text*) *(.rodata*) }
    .ARM.exidx : { *(.ARM.exidx*) }
    ram_in_flash = ALIGN(8);
    .data 0x20000000 : AT(ram_in_flash) { ram_start = .; *(.data*) *(.bss*) }
    ram_size = SIZEOF(.data);
}
