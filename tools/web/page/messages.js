// The command's messages, in the words of the page.
import { create } from './dom.js';

/** @type {Record<string, string>} */
const LABELS = {
  animate: 'Cut into frames',
  background: 'Background',
  crop: 'Crop',
  delay: 'Delay',
  dither: 'Dithering',
  fit: 'Fit into',
  frames: 'Keep frames',
  from: 'Made for',
  gap: 'Gap',
  invert: 'Invert',
  'light-is-ink': 'Light is ink',
  mask: 'Add a mask',
  name: 'Name in C',
  pad: 'Pad to that size',
  rle: 'Compress',
  sheet: 'Cut sheet into',
  size: 'Its size',
  threshold: 'Threshold',
  trim: 'Trim margins',
};

/** @type {[RegExp, string][]} */
const REWORDINGS = [
  [
    /^(unknown kind of file|it holds no array).*/,
    'this is neither an image that the page can read nor a C array',
  ],
  [/, or read a C array in it with .*/, ''],
  [/, such as --fit/, ', such as'],
  [/; try --size /, '; sizes that fit are '],
  [/--pad makes them equal/, 'give --fit a size, and tick --pad'],
  [/ for --from$/, ' for C arrays'],
];

/**
 * @param {string} line As the command prints it.
 * @param {string} [path] The file that it stands beside, and so need not name.
 * @returns {Message}
 */
export function reword(line, path = '') {
  const [, warning, all] = /^(?:bmp2glcd: )?(warning: )?(.*)/s.exec(line) ?? [];
  // eslint-disable-next-line no-control-regex -- The command prints these as question marks.
  const start = `${path.replace(/[\0-\x1f\x7f]/g, '?')}: `;
  const cause = all.startsWith(start) ? all.slice(start.length) : all;
  const option = /does not divide/.test(cause) ? 'sheet' : /--([a-z-]+)/.exec(cause)?.[1];
  const text = REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), cause)
    .replace(/--([a-z-]+)/g, (word, name) => (name in LABELS ? `“${LABELS[name]}”` : word))
    .replace(
      /^(the|this|it|its|most|no|only|give|memory|all)\b/,
      (word) => word[0].toUpperCase() + word.slice(1),
    )
    .replace(/\.?$/, '.');
  return warning ? { kind: 'warning', text } : { kind: 'error', text, field: option };
}

/** @param {string} line */
export function isAboutAll(line) {
  return /^bmp2glcd: warning: \d+ bytes are too many/.test(line);
}

/** @param {Message} message */
export function paragraphOf({ kind, text }) {
  return create('p', { className: kind, textContent: text });
}
