/*
 * An OLED with the constructors and calls of Adafruit_SSD1306. To move a sketch over, put "Glcd" in
 * front of that name, in its include and in its declaration. <GlcdAdafruit_GFX.h> has the calls
 * that draw.
 *
 *     GlcdAdafruit_SSD1306 display(128, 64, &Wire, -1);
 *     display.begin(SSD1306_SWITCHCAPVCC, 0x3C);
 *     display.setTextColor(SSD1306_WHITE);
 *     display.print("Hello");
 *     display.display();
 */
#ifndef GLCDKIT_ARDUINO_ADAFRUIT_SSD1306_H
#define GLCDKIT_ARDUINO_ADAFRUIT_SSD1306_H

#include <GlcdAdafruit_GFX.h>
#include <GlcdSsd1306.h>
#include <Wire.h>
#include <stdlib.h>

#define SSD1306_BLACK 0
#define SSD1306_WHITE 1
#define SSD1306_INVERSE 2
#ifndef NO_ADAFRUIT_SSD1306_COLOR_COMPATIBILITY
#define BLACK SSD1306_BLACK
#define WHITE SSD1306_WHITE
#define INVERSE SSD1306_INVERSE
#endif

/* For begin(): whether the module supplies its glass, or the charge pump does. */
#define SSD1306_EXTERNALVCC 0x01
#define SSD1306_SWITCHCAPVCC 0x02

/* For ssd1306_command(): the controller's commands. */
#define SSD1306_SETLOWCOLUMN 0x00
#define SSD1306_SETHIGHCOLUMN 0x10
#define SSD1306_MEMORYMODE 0x20
#define SSD1306_COLUMNADDR 0x21
#define SSD1306_PAGEADDR 0x22
#define SSD1306_RIGHT_HORIZONTAL_SCROLL 0x26
#define SSD1306_LEFT_HORIZONTAL_SCROLL 0x27
#define SSD1306_VERTICAL_AND_RIGHT_HORIZONTAL_SCROLL 0x29
#define SSD1306_VERTICAL_AND_LEFT_HORIZONTAL_SCROLL 0x2A
#define SSD1306_DEACTIVATE_SCROLL 0x2E
#define SSD1306_ACTIVATE_SCROLL 0x2F
#define SSD1306_SETSTARTLINE 0x40
#define SSD1306_SETCONTRAST 0x81
#define SSD1306_CHARGEPUMP 0x8D
#define SSD1306_SEGREMAP 0xA0
#define SSD1306_SET_VERTICAL_SCROLL_AREA 0xA3
#define SSD1306_DISPLAYALLON_RESUME 0xA4
#define SSD1306_DISPLAYALLON 0xA5
#define SSD1306_NORMALDISPLAY 0xA6
#define SSD1306_INVERTDISPLAY 0xA7
#define SSD1306_SETMULTIPLEX 0xA8
#define SSD1306_DISPLAYOFF 0xAE
#define SSD1306_DISPLAYON 0xAF
#define SSD1306_COMSCANINC 0xC0
#define SSD1306_COMSCANDEC 0xC8
#define SSD1306_SETDISPLAYOFFSET 0xD3
#define SSD1306_SETDISPLAYCLOCKDIV 0xD5
#define SSD1306_SETPRECHARGE 0xD9
#define SSD1306_SETCOMPINS 0xDA
#define SSD1306_SETVCOMDETECT 0xDB

/* For the constructors without a size. Define one of these names before the include. */
#if defined(SSD1306_128_64)
#define SSD1306_LCDWIDTH 128
#define SSD1306_LCDHEIGHT 64
#elif defined(SSD1306_96_16)
#define SSD1306_LCDWIDTH 96
#define SSD1306_LCDHEIGHT 16
#elif !defined(SSD1306_LCDHEIGHT)
#define SSD1306_LCDWIDTH 128
#define SSD1306_LCDHEIGHT 32
#endif

/* Declare it outside any function. A pin that is not wired is -1. The buffer comes from the heap.
 */
class GlcdAdafruit_SSD1306 : public GlcdGfx<glcd_private::ssd1306>
{
  public:
    /* After a frame Wire gets back the clock that it had, so the last argument is not used. */
    GlcdAdafruit_SSD1306(uint8_t w, uint8_t h, decltype(Wire) *port = &Wire, int8_t rst = -1,
                         uint32_t hertz = 400000, GLCD_UNUSED uint32_t hertz_after = 100000)
        : GlcdGfx(*port, (uint16_t)(hertz / 1000)), i2c_reset((uint8_t)rst)
    {
        set_size(w, h);
    }

    GlcdAdafruit_SSD1306(uint8_t w, uint8_t h, SPIClass *port, int8_t dc, int8_t rst, int8_t cs,
                         uint32_t hertz = 8000000)
        : GlcdGfx(*port, (uint8_t)cs, (uint8_t)dc, (uint8_t)rst,
                  (uint16_t)(hertz < 10000000 ? hertz / 1000 : 10000))
    {
        set_size(w, h);
    }

    GlcdAdafruit_SSD1306(uint8_t w, uint8_t h, int8_t data, int8_t clock, int8_t dc, int8_t rst,
                         int8_t cs)
        : GlcdGfx((uint8_t)clock, (uint8_t)data, (uint8_t)cs, (uint8_t)dc, (uint8_t)rst)
    {
        set_size(w, h);
    }

    GlcdAdafruit_SSD1306(int8_t rst = -1)
        : GlcdAdafruit_SSD1306(SSD1306_LCDWIDTH, SSD1306_LCDHEIGHT, &Wire, rst)
    {
    }

    GlcdAdafruit_SSD1306(int8_t dc, int8_t rst, int8_t cs)
        : GlcdAdafruit_SSD1306(SSD1306_LCDWIDTH, SSD1306_LCDHEIGHT, &SPI, dc, rst, cs)
    {
    }

    GlcdAdafruit_SSD1306(int8_t data, int8_t clock, int8_t dc, int8_t rst, int8_t cs)
        : GlcdAdafruit_SSD1306(SSD1306_LCDWIDTH, SSD1306_LCDHEIGHT, data, clock, dc, rst, cs)
    {
    }

    /*
     * False if RAM is short, or no module has that size. If the panel does not answer, status()
     * tells, and each display() tries again. An address of 0 is 0x3C for 32 rows, and else 0x3D.
     */
    bool begin(uint8_t supply = SSD1306_SWITCHCAPVCC, uint8_t address = 0, bool resets = true,
               bool begins_wire = true)
    {
        const size_t size = GLCD_FRAME_BYTES(frame.width, frame.height);
        uint8_t *bytes = frame.buffer ? frame.buffer : static_cast<uint8_t *>(malloc(size));
        glcd_ssd1306_options options = {};
        if (!bytes || glcd_surface_init(&frame, bytes, frame.width, frame.height) != GLCD_OK ||
            !choose_module(options)) {
            return false;
        }
        if (is_on_i2c()) {
            options.address = address != 0 ? address : frame.height == 32 ? 0x3C : 0x3D;
            if (resets) {
                i2c_reset.pulse();
            }
            if (!begins_wire) {
                take_wire_as_begun();
            }
        }
        options.external_vcc = supply == SSD1306_EXTERNALVCC;
        options.power_up_ms = millis() < 300 ? 0 : 1;
        if (start({bytes, size}, options) == GLCD_BAD_SETUP) {
            return false;
        }
        clearDisplay();
        display(); /* which lights the glass, so that no later frame undoes a command */
        return true;
    }

    void display()
    {
        show_frame();
    }

    /* The driver does not know of these commands, so healing and glcd_ssd1306_ calls undo them. */
    void ssd1306_command(uint8_t command)
    {
        send(&command, 1);
    }

    void invertDisplay(bool inverted)
    {
        ssd1306_command(inverted ? SSD1306_INVERTDISPLAY : SSD1306_NORMALDISPLAY);
    }

    void dim(bool dimmed)
    {
        const uint8_t commands[] = {SSD1306_SETCONTRAST, dimmed ? (uint8_t)0 : driver.contrast};
        send(commands, sizeof commands);
    }

    /* These move the pages from `first` to `last` until stopscroll(). */
    /* clang-format off */
    void startscrollright(uint8_t first, uint8_t last)     { scroll(SSD1306_RIGHT_HORIZONTAL_SCROLL, first, last); }
    void startscrollleft(uint8_t first, uint8_t last)      { scroll(SSD1306_LEFT_HORIZONTAL_SCROLL, first, last); }
    void startscrolldiagright(uint8_t first, uint8_t last) { climb(SSD1306_VERTICAL_AND_RIGHT_HORIZONTAL_SCROLL, first, last); }
    void startscrolldiagleft(uint8_t first, uint8_t last)  { climb(SSD1306_VERTICAL_AND_LEFT_HORIZONTAL_SCROLL, first, last); }
    void stopscroll()                                      { ssd1306_command(SSD1306_DEACTIVATE_SCROLL); }
    /* clang-format on */

  private:
    glcd_private::reset_line i2c_reset{GLCD_NOT_WIRED};

    void set_size(uint8_t w, uint8_t h)
    {
        frame.width = w;
        frame.height = h;
    }

    bool choose_module(glcd_ssd1306_options &options) const
    {
        const int w = frame.width, h = frame.height;
        if (w == 128) {
            options.height = (uint8_t)h;
            return true;
        }
        options.module = w == 64 && h == 48   ? &glcd_ssd1306_64x48
                         : w == 64 && h == 32 ? &glcd_ssd1306_64x32
                         : w == 72 && h == 40 ? &glcd_ssd1306_72x40
                         : w == 96 && h == 16 ? &glcd_ssd1306_96x16
                                              : nullptr;
        return options.module != nullptr;
    }

    void send(const uint8_t *commands, uint8_t count)
    {
        if (driver.write) {
            note(driver.write(&driver, GLCD_SPI_COMMANDS, commands, count));
        }
    }

    void scroll(uint8_t way, uint8_t first, uint8_t last)
    {
        const uint8_t commands[] = {way, 0, first, 0, last, 0, 0xFF, SSD1306_ACTIVATE_SCROLL};
        send(commands, sizeof commands);
    }

    /* All rows move up, by one for each step. */
    void climb(uint8_t way, uint8_t first, uint8_t last)
    {
        const uint8_t commands[] = {
            SSD1306_SET_VERTICAL_SCROLL_AREA, 0, (uint8_t)frame.height, way, 0, first, 0, last, 1,
            SSD1306_ACTIVATE_SCROLL};
        send(commands, sizeof commands);
    }
};

#endif
