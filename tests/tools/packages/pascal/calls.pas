{ Makes every call of the unit, as twin.c does from C: the drawing calls if PIXELS is defined. }
program calls;

uses glcdkit;

{$link wiring.o}
function i2c_bus: Pglcd_i2c_bus; cdecl; external;

{$ifdef PIXELS}
procedure draw(var s: glcd_surface; state: Pointer); cdecl;
var
  digits: glcd_digits;
  x: SmallInt;
begin
  glcd_fill_rect(s, -5, 40, 60, 300);
  glcd_set_ink(s, GLCD_INK_XOR);
  glcd_rect(s, 1, 2, 120, 50);
  glcd_line(s, -300, 90, 400, -20);
  glcd_circle(s, 100, 30, 17);
  glcd_fill_circle(s, 50, 44, 9);
  x := glcd_text(s, 4, 5, glcd_font_5x7, glcd_format_fixed(digits, PLongInt(state)^, 2));
  x := glcd_text(s, x, 6, glcd_font_tiny, glcd_format_hex(digits, $C0FFEE, 8));
  glcd_text(s, x, 7, glcd_font_sans, 'µs');
  glcd_text(s, 4, 18, glcd_font_digits, '42');
  glcd_set_ink(s, GLCD_INK_CLEAR);
  glcd_pixel(s, 3, 60);
end;

var
  oled: glcd_ssd1306;
  buffer: array[0..255] of Byte;
  value: LongInt = -123456;

begin
  if glcd_ssd1306_init(oled, i2c_bus, nil, buffer, SizeOf(buffer)) = GLCD_OK then
    glcd_render(oled.display, @draw, @value);
end.
{$else}
const
  stairs: glcd_glyph_rows = (1, 3, 7, 15, 31, 0, 21, 10);
  format: glcd_number_format = (width: 9; decimals: 1; padding: GLCD_PAD_ZEROS; plus: True);

var
  backpack: glcd_pcf8574;
  lcd: glcd_chars;
  options: glcd_hd44780_options;
  copy: array[0..143] of Byte;

begin
  options.columns := 20;
  options.rows := 4;
  options.clear_us := 3000;
  glcd_pcf8574_init(backpack, i2c_bus, nil);
  glcd_chars_init(lcd, @backpack.bus, @options, @copy[0], SizeOf(copy));
  glcd_chars_print(lcd, 'gone'#10'gone'#10'gone'#10'all of it gone');
  glcd_chars_clear(lcd);
  glcd_chars_define_glyph(lcd, 2, stairs);
  glcd_chars_print(lcd, '.'#2'30°C cut off');
  glcd_chars_go_to(lcd, 10, 0);
  glcd_chars_clear_to_end(lcd);
  glcd_chars_go_to(lcd, 0, 1);
  glcd_chars_print_int(lcd, 70000, @format);
  glcd_chars_print_uint(lcd, 4000000000, nil);
  glcd_chars_go_to(lcd, 1, 2);
  glcd_chars_print_fixed(lcd, -123456, 3);
  glcd_chars_print_hex(lcd, $C0FFEE, 8);
  glcd_chars_home(lcd);
  if glcd_chars_go_to(lcd, 0, 4) = GLCD_BAD_SETUP then
    glcd_chars_put_code(lcd, $F4);
  glcd_chars_go_to(lcd, 5, 3);
  glcd_chars_set_cursor(lcd, GLCD_CURSOR_LINE);
  glcd_chars_set_backlight(lcd, 0);
  glcd_chars_recover(lcd);
end.
{$endif}
