// Finds out what a new file is, and makes its entries.
import { create } from './dom.js';
import { reword } from './messages.js';
import { svgAddress } from './svg.js';

/** Up to this size a source is shown as square pixels. */
const PIXEL_ART_SIDE = 160;
const MOST_MEGABYTES = 500;
/** A file with more arrays is one entry. */
const MOST_ARRAYS = 200;
const HINTS_FROM_BYTES = 1 << 16;

/**
 * @param {Source[]} sources
 * @param {Partial<Entry>} [more]
 * @returns {Entry}
 */
export function newEntry(sources, more) {
  return { sources, label: sources[0]?.name, chosen: {}, bitmaps: [], messages: [], ...more };
}

/**
 * Only a file that the command has measured is given to the browser to show.
 * @param {Input} input
 * @param {Inspection} inspection
 */
function pictureOf({ name, bytes }, { kind, width, height, thumbnail }) {
  const isSmall = kind !== 'SVG' && Math.max(width, height) <= PIXEL_ART_SIDE;
  const className = isSmall ? 'pixels' : '';
  if (!thumbnail) {
    const src = kind === 'SVG' ? svgAddress(bytes) : URL.createObjectURL(new Blob([bytes]));
    return create('img', { src, alt: name, className, decoding: 'async' });
  }
  const size = { width: thumbnail.width, height: thumbnail.height };
  const canvas = create('canvas', { ...size, className, role: 'img', ariaLabel: name });
  canvas.getContext('2d')?.putImageData(thumbnail, 0, 0);
  return canvas;
}

/**
 * The look of the picture counts most. What the text says only settles a close case, except for
 * the HD44780's glyphs, which look alike in any layout.
 * @param {CArray[]} arrays
 * @param {string} text
 * @returns {CArray[]}
 */
function weighed(arrays, text) {
  const own = /^ \* +bmp2glcd .*--format (pages|gfx|xbm|hd44780)\b|\bGLCD_(RLE_)?BITMAP_V1\b/m.exec(
    text,
  );
  if (own) {
    return [{ name: '', guesses: [{ from: own[1] ?? 'glcd', size: '', odds: 0, isStated: true }] }];
  }
  /** @type {Record<string, number>} */
  const weights = {
    gfx: 1,
    xbm: /_bits\b|XBM/.test(text) ? 0.98 : 1.02,
    pages: 1.04,
    hd44780: /createChar|\b(B|0b)[01]{5}\b/.test(text) ? 0.1 : 3,
  };
  for (const { guesses } of arrays) {
    guesses.sort((a, b) => a.odds * weights[a.from] - b.odds * weights[b.from]);
  }
  return arrays.length > MOST_ARRAYS ? [{ name: '', guesses: [] }] : arrays;
}

/**
 * Files are read on the page's thread, as WebKit lets no worker read them in a page from the disk.
 * @param {Source} source
 * @returns {Promise<string>} What went wrong, if anything.
 */
async function load(source) {
  const { blob } = source;
  if (blob && blob.size > MOST_MEGABYTES * 1e6) {
    return `This page takes files of up to ${MOST_MEGABYTES} MB.`;
  }
  try {
    source.bytes = blob ? new Uint8Array(await blob.arrayBuffer()) : source.bytes;
    source.blob = undefined;
    return '';
  } catch {
    return 'The browser cannot read it. If it is a folder, drop the files that are in it.';
  }
}

/**
 * @param {Source} source
 * @param {Run} run
 * @returns {Promise<Entry[] | null>} null if a newer request has taken over.
 */
export async function entriesOf(source, run) {
  const trouble = await load(source);
  const path = `./${source.name}`;
  const outcome = trouble ? undefined : await run(['inspect', path], [source]);
  if (outcome === null) {
    return null;
  }
  const inspection = outcome?.inspection ?? { kind: '', warning: '', width: 0, height: 0 };
  const { kind, warning } = inspection;
  /** @type {(index: number, more: Partial<Entry>) => Entry} */
  const entry = (index, more) =>
    newEntry([source], { inspection, chosen: (source.chosen[index] ??= {}), ...more });

  // Any C array with a width and a height passes for XBM.
  const isXbmFile = kind === 'XBM' && !warning && /\.xbm$/i.test(source.name);
  if (outcome && ['', 'C array', 'XBM'].includes(kind) && !isXbmFile) {
    const survey = await run(['survey', path], [source]);
    if (!survey) {
      return null;
    }
    const text = new TextDecoder().decode(source.bytes.subarray(0, HINTS_FROM_BYTES));
    const arrays = weighed(survey.arrays, text);
    if (arrays.length === 0 && (kind === 'C array' || (source.isText && !kind))) {
      arrays.push({ name: '', guesses: [] });
    }
    if (arrays.length > 0) {
      const labelOf = (/** @type {string} */ name) => (name ? `${name} in ` : '') + source.name;
      return arrays.map((array, index) => entry(index, { array, label: labelOf(array.name) }));
    }
  }
  if (outcome?.status === 0) {
    return [entry(0, { picture: pictureOf(source, inspection) })];
  }
  return [entry(0, { refusal: reword(outcome?.messages[0] ?? trouble, path) })];
}
