// The header, the command that makes it, and the lines that draw it.
import { create, element, find } from './dom.js';
import { drawingLines } from './usage.js';

/** A longer text would make the page slow. Copy and Download have all of it. */
const MOST_SHOWN = 200000;

/** @type {Record<string, string>} */
const BINARY_EXTENSIONS = { raw: 'bin', pbm: 'pbm' };

let header = '';
let file = new File([], '');

/** Copy and Download wait for the conversion that is under way. */
let settled = Promise.resolve();
let settle = () => {};

/** @param {boolean} isBusy */
export function setBusy(isBusy) {
  const results = element('#results');
  if (!isBusy) {
    settle();
  } else if (results.getAttribute('aria-busy') !== 'true') {
    settled = new Promise((resolve) => (settle = resolve));
  }
  results.setAttribute('aria-busy', String(isBusy));
}

async function hasResult() {
  await settled;
  return !element('#code').hidden;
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
  element('[data-copy="#header"]').hidden = isBinary;
}

/**
 * @param {Bitmap[]} bitmaps Of the entry that is selected.
 * @param {string} format
 */
export function showUsage(bitmaps, format) {
  const includes = [...(format ? [] : ['#include <glcdkit.h>']), `#include "${file.name}"`];
  const lines = bitmaps.flatMap((bitmap) => drawingLines(bitmap, format));
  element('#usage').textContent = [...includes, '', ...lines].join('\n');
  element('#usage-part').hidden = format in BINARY_EXTENSIONS || bitmaps.length === 0;
}

/**
 * Says what keeps the command line from making the same file.
 * @param {Entry[]} rows Those that are in the header.
 */
export function showCaveats(rows) {
  const isByBrowser = rows.some(({ inspection }) => /JPEG|WebP|SVG/.test(inspection?.kind ?? ''));
  element('#caveats').textContent = [
    ...new Set(rows.flatMap(({ sources }) => sources.map(({ caveat }) => caveat))),
    isByBrowser ? 'Here the browser decodes JPEG, WebP and SVG, so some pixels may differ.' : '',
  ]
    .join(' ')
    .trim();
}

/** @param {HTMLElement} button */
async function copy(button) {
  if (!(await hasResult())) {
    return;
  }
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

find('#download', HTMLButtonElement).addEventListener('click', async () => {
  if (await hasResult()) {
    const href = URL.createObjectURL(file);
    create('a', { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }
});
