{ A 128x64 OLED on I2C: a reading and its bar. }
program gauge;

uses glcdkit;

{$link wiring.o}
function i2c_bus: Pglcd_i2c_bus; cdecl; external;

procedure draw(var s: glcd_surface; state: Pointer); cdecl;
var
  digits: glcd_digits;
  tenths, x: SmallInt;
begin
  tenths := PSmallInt(state)^;
  glcd_text(s, 4, 2, glcd_font_5x7, 'Boiler');
  glcd_line(s, 0, 12, 127, 12);
  x := glcd_text(s, 4, 22, glcd_font_digits, glcd_format_fixed(digits, tenths, 1));
  glcd_text(s, x, 22, glcd_font_digits, '°C');
  glcd_rect(s, 4, 48, 104, 12);
  glcd_fill_rect(s, 6, 50, tenths div 10, 8);
end;

var
  oled: glcd_ssd1306;
  buffer: array[0..127] of Byte;
  temperature: SmallInt = 615;

begin
  glcd_ssd1306_init(oled, i2c_bus, nil, buffer, SizeOf(buffer));
  glcd_render(oled.display, @draw, @temperature);
end.
