{ glcdkit for Free Pascal: the character LCD, and basic drawing on pixel panels.

  Each name means what it does in the C headers, which are the manual for it. Where C takes a
  pointer that must not be NULL, Pascal takes a var parameter. Texts are UTF-8 and lie in RAM.
  Link with libglcdkit.a, built without link-time optimisation; see docs/pascal.md. }
unit glcdkit;

{$mode fpc}
{$calling cdecl}
{$packrecords c}
{$packenum 1}

{$ifdef CPUAVR}
{ By file, since the name c would make Free Pascal look for start-up code that it lacks here. }
{$linklib libglcdkit.a}
{$linklib libc.a}
{$linklib libgcc.a}
{$else}
{$linklib glcdkit}
{$linklib c}
{$endif}

interface

type
  glcd_status = (GLCD_OK, GLCD_MORE, GLCD_BAD_SETUP, GLCD_TIMEOUT, GLCD_NO_ANSWER, GLCD_BUS_ERROR);

{ ---- Buses. On an AVR a few lines of C make one; elsewhere, fill one in with cdecl routines. ---- }

  Pglcd_hd44780_bus = ^glcd_hd44780_bus;
  glcd_hd44780_bus = record
    start: function(context: Pointer; var features: Byte): glcd_status;
    write: function(context: Pointer; access, value: Byte; busy_us: Word): glcd_status;
    read: function(context: Pointer; access: Byte): Byte;
    stop: function(context: Pointer): glcd_status;
    set_backlight: function(context: Pointer; level: Byte): glcd_status;
    context: Pointer;
  end;

  Pglcd_i2c_bus = ^glcd_i2c_bus;
  glcd_i2c_bus = record
    start: function(context: Pointer; address: Byte): glcd_status;
    write: function(context: Pointer; bytes: PByte; count: Byte): glcd_status;
    stop: function(context: Pointer): glcd_status;
    wait_us: procedure(context: Pointer; microseconds: Word);
    context: Pointer;
    khz: Word;
    max_write: Byte;
  end;

{ ---- The character LCD ---- }

  { Start from Default(glcd_hd44780_options), which is a 16x2 panel. }
  Pglcd_hd44780_options = ^glcd_hd44780_options;
  glcd_hd44780_options = record
    columns, rows: Byte;
    linear: Boolean;
    row_starts: array[0..3] of Byte;
    tall_font, long_rows: Boolean;
    command_us, clear_us: Word;
    rom, rom_font: Pointer;
  end;

  glcd_padding = (GLCD_PAD_SPACES, GLCD_PAD_ZEROS, GLCD_PAD_AFTER);

  Pglcd_number_format = ^glcd_number_format;
  glcd_number_format = record
    width, decimals: Byte;
    padding: glcd_padding;
    plus: Boolean;
  end;

  glcd_cursor = (GLCD_CURSOR_NONE, GLCD_CURSOR_BLINK, GLCD_CURSOR_LINE, GLCD_CURSOR_LINE_AND_BLINK);

  { Top row first, with bit 4 on the left. }
  glcd_glyph_rows = array[0..7] of Byte;

  { Members named room hold C's private members, with a little to spare for later releases. }
  glcd_chars = record
    pointer_room: array[1..10] of Pointer;
    room: array[1..32] of Byte;
  end;

  glcd_pcf8574 = record
    bus: glcd_hd44780_bus;
    pointer_room: array[1..2] of Pointer;
    room: array[1..24] of Byte;
  end;

{ `options` and `copy` may be nil. }
function glcd_chars_init(var lcd: glcd_chars; bus: Pglcd_hd44780_bus;
  options: Pglcd_hd44780_options; copy: PByte; size: SizeUInt): glcd_status;
  external name 'glcd_private_pascal_chars_init';

{ For an I2C backpack: pass nil as `options`, and then @backpack.bus to glcd_chars_init. }
function glcd_pcf8574_init(var backpack: glcd_pcf8574; i2c: Pglcd_i2c_bus;
  options: Pointer): glcd_status; external name 'glcd_private_pascal_pcf8574_init';

function glcd_chars_clear(var lcd: glcd_chars): glcd_status; external;
function glcd_chars_home(var lcd: glcd_chars): glcd_status; external;
function glcd_chars_go_to(var lcd: glcd_chars; column, row: Byte): glcd_status; external;
function glcd_chars_print(var lcd: glcd_chars; text: PChar): glcd_status;
  external name 'glcd_private_pascal_chars_print';
function glcd_chars_put_code(var lcd: glcd_chars; code: Byte): glcd_status; external;
function glcd_chars_clear_to_end(var lcd: glcd_chars): glcd_status; external;

{ `format` may be nil. }
function glcd_chars_print_int(var lcd: glcd_chars; value: LongInt;
  format: Pglcd_number_format): glcd_status; external;
function glcd_chars_print_uint(var lcd: glcd_chars; value: LongWord;
  format: Pglcd_number_format): glcd_status; external;
function glcd_chars_print_fixed(var lcd: glcd_chars; value: LongInt;
  decimals: Byte): glcd_status; external;
function glcd_chars_print_hex(var lcd: glcd_chars; value: LongWord;
  width: Byte): glcd_status; external;

{ In a text, #1 to #7 show those slots, and #8 shows slot 0. }
function glcd_chars_define_glyph(var lcd: glcd_chars; slot: Byte;
  constref rows: glcd_glyph_rows): glcd_status; external;

function glcd_chars_set_cursor(var lcd: glcd_chars; cursor: glcd_cursor): glcd_status; external;
function glcd_chars_set_backlight(var lcd: glcd_chars; level: Byte): glcd_status; external;
function glcd_chars_recover(var lcd: glcd_chars): glcd_status; external;

{ ---- Drawing ---- }

type
  { C owns these three; Pascal only passes them on. }
  Pglcd_display = ^glcd_display;
  glcd_display = record end;
  glcd_surface = record end;
  glcd_font = record end;

  { For another controller, call its init from C, and hand Pascal a Pglcd_display. }
  glcd_ssd1306 = record
    display: glcd_display;
    pointer_room: array[1..16] of Pointer;
    room: array[1..48] of Byte;
  end;

  glcd_ink = (GLCD_INK_SET, GLCD_INK_CLEAR, GLCD_INK_XOR);

  glcd_digits = record
    chars: array[0..21] of Char;
  end;

  { Declare yours as cdecl. }
  glcd_draw_fn = procedure(var s: glcd_surface; state: Pointer);

var
  glcd_font_5x7: glcd_font; cvar; external;
  glcd_font_tiny: glcd_font; cvar; external;
  glcd_font_sans: glcd_font; cvar; external;
  glcd_font_digits: glcd_font; cvar; external;

{ Pass nil as `options`, for the common 128x64 module. }
function glcd_ssd1306_init(var oled: glcd_ssd1306; bus: Pglcd_i2c_bus; options: Pointer;
  var buffer; size: SizeUInt): glcd_status; external name 'glcd_private_pascal_ssd1306_init';

function glcd_render(var display: glcd_display; draw: glcd_draw_fn;
  state: Pointer): glcd_status; external;

procedure glcd_set_ink(var s: glcd_surface; ink: glcd_ink); external;
procedure glcd_pixel(var s: glcd_surface; x, y: SmallInt);
  external name 'glcd_private_pascal_pixel';
procedure glcd_line(var s: glcd_surface; x0, y0, x1, y1: SmallInt); external;
procedure glcd_rect(var s: glcd_surface; x, y, width, height: SmallInt); external;
procedure glcd_fill_rect(var s: glcd_surface; x, y, width, height: SmallInt); external;
procedure glcd_circle(var s: glcd_surface; cx, cy, radius: SmallInt);
  external name 'glcd_private_pascal_circle';
procedure glcd_fill_circle(var s: glcd_surface; cx, cy, radius: SmallInt);
  external name 'glcd_private_pascal_fill_circle';

{ Returns the x at which more text would follow. }
function glcd_text(var s: glcd_surface; x, y: SmallInt; constref font: glcd_font;
  text: PChar): SmallInt; external name 'glcd_private_pascal_text';

{ Each returns a text that lies in `digits`. }
function glcd_format_fixed(var digits: glcd_digits; value: LongInt; decimals: Byte): PChar; external;
function glcd_format_hex(var digits: glcd_digits; value: LongWord; width: Byte): PChar; external;

implementation

end.
