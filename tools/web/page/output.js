// The header, the command that makes it, and the lines that draw it.
import { create, element, find } from './dom.js';

/** A longer text would make the page slow. Copy and Download have all of it. */
const MOST_SHOWN = 200000;

/** @type {Record<string, string>} */
const BINARY_EXTENSIONS = { raw: 'bin', pbm: 'pbm' };

let header = '';
let file = new File([], '');

/**
 * @param {Bitmap} bitmap
 * @param {string} format
 */
function drawingCall({ name, frames }, format) {
  const index = frames.length > 1 ? '[frame]' : '';
  const macro = name.toUpperCase();
  switch (format) {
    case 'gfx':
      return `display.drawBitmap(0, 0, ${name}${index}, ${macro}_WIDTH, ${macro}_HEIGHT, 1);`;
    case 'xbm':
      return `u8g2.drawXBMP(0, 0, ${name}_width, ${name}_height, ${name}_bits${index});`;
    case 'hd44780':
      return `for (int i = 0; i < ${macro}_GLYPHS; i++) lcd.createChar(i, ${name}${index} + 8 * i);`;
    case 'pages':
      return `memcpy_P(buffer, ${name}${index}, ${macro}_WIDTH * ((${macro}_HEIGHT + 7) / 8));`;
  }
  const options = [frames[0].mask && '.mode = GLCD_BLIT_MASKED', index && '.frame = frame'];
  const given = options.filter(Boolean).join(', ');
  return given
    ? `glcd_blit_with(surface, 0, 0, &${name}, &(glcd_blit_options){${given}});`
    : `glcd_blit(surface, 0, 0, &${name});`;
}

/**
 * A C name needs no quotes in a shell.
 * @param {Bitmap[]} bitmaps
 * @param {string} format
 */
function outputName(bitmaps, format) {
  const extension = BINARY_EXTENSIONS[format] ?? 'h';
  let stem = bitmaps.length > 1 ? 'bitmaps' : bitmaps[0].name;
  while (bitmaps.some(({ source }) => source === `${stem}.${extension}`)) {
    stem += '_new';
  }
  return `${stem}.${extension}`;
}

/**
 * The first lines are the same for every picture.
 * @param {HTMLElement} block
 */
function scrollToBytes(block) {
  const linesAbove = header.slice(0, header.indexOf('\n\n/* ') + 1).split('\n').length;
  block.scrollTop = linesAbove * parseFloat(getComputedStyle(block).lineHeight);
}

/**
 * @param {Outcome} outcome Of a conversion that has succeeded.
 * @param {string} format
 */
export function showOutput({ bitmaps, output, recipe }, format) {
  const isBinary = format in BINARY_EXTENSIONS;
  const isNew = file.name !== outputName(bitmaps, format);
  file = new File([output], outputName(bitmaps, format));
  header = isBinary ? '' : new TextDecoder().decode(output);
  const rest = header.length > MOST_SHOWN ? '\n… Copy and Download have the rest.' : '';
  element('#header').textContent = isBinary
    ? `${output.length} bytes of binary data`
    : header.slice(0, MOST_SHOWN) + rest;
  if (isNew) {
    scrollToBytes(element('#header'));
  }
  element('#output-name').textContent = file.name;
  element('#command').textContent = recipe.replace('bmp2glcd', `bmp2glcd -o ${file.name}`);
  element('#usage').textContent = `#include "${file.name}"\n${drawingCall(bitmaps[0], format)}`;
  element('#usage-part').hidden = isBinary;
  element('[data-copy="#header"]').hidden = isBinary;
}

/** @param {HTMLElement} button */
async function copy(button) {
  const block = element(button.dataset.copy ?? '');
  try {
    await navigator.clipboard.writeText(block.id === 'header' ? header : block.textContent);
    button.textContent = 'Copied';
  } catch {
    getSelection()?.selectAllChildren(block);
    button.textContent = 'Press Ctrl+C';
  }
  setTimeout(() => (button.textContent = 'Copy'), 1500);
}

for (const button of document.querySelectorAll('button')) {
  if (button.dataset.copy) {
    button.addEventListener('click', () => copy(button));
  }
}

find('#download', HTMLButtonElement).addEventListener('click', () => {
  const href = URL.createObjectURL(file);
  create('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
});
