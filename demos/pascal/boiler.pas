{ A 16x2 character LCD: text, numbers and a glyph of its own. }
program boiler;

uses glcdkit;

{$link wiring.o}
function lcd_bus: Pglcd_hd44780_bus; cdecl; external;

const
  flame: glcd_glyph_rows = (%00100, %00100, %01010, %01010, %10001, %10101, %01110, %00000);

var
  lcd: glcd_chars;

begin
  glcd_chars_init(lcd, lcd_bus, nil, nil, 0);
  glcd_chars_define_glyph(lcd, 1, flame);
  glcd_chars_print(lcd, #1' Boiler ');
  glcd_chars_print_fixed(lcd, 615, 1);
  glcd_chars_print(lcd, '°C');
  glcd_chars_go_to(lcd, 2, 1);
  glcd_chars_print(lcd, 'Status $');
  glcd_chars_print_hex(lcd, $2F, 4);
end.
