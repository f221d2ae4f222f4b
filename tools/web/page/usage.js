// The lines that draw a bitmap. They compile as C and as C++, which has no compound literals.

/** What those lines call the user's own things, so no bitmap may have such a name. */
export const DRAWING_NAMES = 'buffer display frame i lcd page screen_width surface u8g2'.split(' ');

/**
 * @param {Bitmap} bitmap
 * @param {string} format
 */
export function drawingLines({ name, frames }, format) {
  const index = frames.length > 1 ? '[frame]' : '';
  const hasMask = frames[0].mask !== null;
  const macro = name.toUpperCase();
  const [width, height] = [`${macro}_WIDTH`, `${macro}_HEIGHT`];
  switch (format) {
    case 'gfx':
      return [
        ...(hasMask
          ? [`display.drawBitmap(0, 0, ${name}_mask${index}, ${width}, ${height}, 0);`]
          : []),
        `display.drawBitmap(0, 0, ${name}${index}, ${width}, ${height}, 1);`,
      ];
    case 'xbm':
      return [`u8g2.drawXBMP(0, 0, ${name}_width, ${name}_height, ${name}_bits${index});`];
    case 'hd44780':
      return [
        `for (uint8_t i = 0; i < ${macro}_GLYPHS; i++) lcd.createChar(i, ${name}${index} + 8 * i);`,
      ];
    case 'pages':
      return [
        `for (int page = 0; page < (${height} + 7) / 8; page++)`,
        `    memcpy_P(buffer + page * SCREEN_WIDTH, ${name}${index} + page * ${width}, ${width});`,
      ];
  }
  if (!hasMask && !index) {
    return [`glcd_blit(surface, 0, 0, &${name});`];
  }
  return [
    `static glcd_blit_options ${name}_options;`,
    ...(hasMask ? [`${name}_options.mode = GLCD_BLIT_MASKED;`] : []),
    ...(index ? [`${name}_options.frame = frame;`] : []),
    `glcd_blit_with(surface, 0, 0, &${name}, &${name}_options);`,
  ];
}
