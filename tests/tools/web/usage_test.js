// Every "Draw it" line compiles as C and C++, and draws the picture. page_test.js runs these.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { set } from './browser.js';
import { build, choose, command, download, page, source, text } from './harness.js';

/** Stand-ins for the other libraries draw on a surface too, whose pages are printed. */
const program = (includes, lines) => `
#include <glcdkit.h>
#include <stdio.h>
#include <string.h>
${includes}
#define SCREEN_WIDTH 32
#define memcpy_P memcpy
static uint8_t buffer[GLCD_FRAME_BYTES(32, 16)];

static void put(int x, int y, int is_ink, int colour)
{
    uint8_t *byte = &buffer[y / 8 * 32 + x];
    *byte = (uint8_t)(!is_ink ? *byte : colour ? *byte | 1 << y % 8 : *byte & ~(1 << y % 8));
}

static void gfx(int left, int top, const uint8_t *rows, int width, int height, int colour)
{
    for (int i = 0, x = 0; i < width * height; x = ++i % width)
        put(left + x, top + i / width, rows[i / width * ((width + 7) / 8) + x / 8] << x % 8 & 128, colour);
}

static void xbm(int left, int top, int width, int height, const uint8_t *rows)
{
    for (int i = 0, x = 0; i < width * height; x = ++i % width)
        put(left + x, top + i / width, rows[i / width * ((width + 7) / 8) + x / 8] >> x % 8 & 1, 1);
}

static void glyph(uint8_t slot, uint8_t *rows) /* three to a line */
{
    for (int i = 0; i < 40; i++)
        put(slot % 3 * 5 + i % 5, slot / 3 * 8 + i / 5, rows[i / 5] << i % 5 & 16, 1);
}

struct gfx_library { void (*drawBitmap)(int, int, const uint8_t *, int, int, int); } display = {gfx};
struct xbm_library { void (*drawXBMP)(int, int, int, int, const uint8_t *); } u8g2 = {xbm};
struct lcd_library { void (*createChar)(uint8_t, uint8_t *); } lcd = {glyph};

int main(void)
{
    glcd_surface all, *surface = &all;
    uint16_t frame = 1;
    (void)frame;
    glcd_surface_init(surface, buffer, 32, 16);
    ${lines}
    return fwrite(buffer, sizeof buffer, 1, stdout) != 1;
}`;

const flags = ['-Wall', '-Wextra', '-pedantic', '-Werror', '-fsanitize=address,undefined', '-I.'];
flags.push(
  `-I${source}/core`,
  `-I${source}/fonts`,
  '-',
  '-xnone',
  `${build}/libglcdkit.a`,
  '-o',
  'drawn',
);

for (const format of ['', 'pages', 'gfx', 'xbm', 'hd44780']) {
  test(`the lines for the ${format || 'glcdkit'} layout draw the picture, in C and C++`, async () => {
    fs.copyFileSync('icon.png', 'display.png');
    fs.copyFileSync('animated.webp', 'frame.webp');
    for (const [file, frame, mask] of [
      ['display.png', 0, false],
      ['icon.png', 0, true],
      ['frame.webp', 1, false],
      ['animated.webp', 1, true],
    ]) {
      await choose(file);
      await set(page, { format, mask });
      const { name, bytes } = await download();
      fs.writeFileSync(name, bytes);
      const input = program(...(await text('#usage')).split('\n\n'));
      const pages = command(
        file,
        '-f',
        'raw',
        `--frames=${frame}`,
        ...(mask ? ['--mask'] : []),
      ).stdout;
      const expected = Buffer.alloc(64).map((_, i) =>
        i % 32 < 13 ? pages[(i >> 5) * 13 + (i % 32)] : 0,
      );
      assert.ok(expected.some(Boolean));
      for (const [compiler, ...language] of [
        ['cc', '-std=c11', '-xc'],
        ['c++', '-std=c++11', '-xc++'],
      ]) {
        execFileSync(compiler, [...language, ...flags], { input });
        assert.deepEqual(execFileSync('./drawn'), expected);
      }
    }
  });
}
