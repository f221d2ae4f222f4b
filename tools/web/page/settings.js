// The form, as the words of a command line. A control is named after its option.
import { element, find } from './dom.js';

export const form = find('#settings', HTMLFormElement);

/** Beyond this, a picture is unlikely to be meant for a display as it is. */
const LARGEST = { width: 320, height: 240 };

/**
 * The controls that the page has set for the present files, with what they held before.
 * @type {Map<string, string>}
 */
const guessed = new Map();

/** @type {{files: Inspection[], source: string | null}} */
let present = { files: [], source: null };

/** @param {string} name */
function control(name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
}

/** @param {string} name */
export function setting(name) {
  const { type, checked, value } = control(name);
  const isOff = control(name).matches(':disabled') || (type === 'checkbox' && !checked);
  return isOff ? '' : value.trim();
}

/**
 * @param {string} name
 * @param {string} value
 */
function guess(name, value) {
  guessed.set(name, guessed.get(name) ?? control(name).value);
  control(name).value = value;
}

/** @param {string} name A control that the user has set, and that now stays so for other files. */
export function keep(name) {
  const pair = name.replace(/-(width|height)$/, '');
  for (const kept of [pair, `${pair}-width`, `${pair}-height`]) {
    guessed.delete(kept);
  }
  if (pair === 'sheet' && guessed.has('fit-width')) {
    setSize('fit', '');
  }
}

/**
 * @param {string} option
 * @param {string} size "16x8", or "" for none.
 */
export function setSize(option, size) {
  const [width, height = ''] = size.split('x');
  control(`${option}-width`).value = width;
  control(`${option}-height`).value = height;
  keep(option);
}

/**
 * @param {string} option
 * @param {string} size
 */
export function guessSize(option, size) {
  const [width, height] = size.split('x');
  guess(`${option}-width`, width);
  guess(`${option}-height`, height);
}

/**
 * One side alone stands for a square.
 * @param {string} option
 */
export function sizeSetting(option) {
  const [width, height] = [setting(`${option}-width`), setting(`${option}-height`)];
  return width || height ? `${width || height}x${height || width}` : '';
}

/** @param {string} text C source. */
function likelyLayout(text) {
  const recipe = /^ \* +bmp2glcd .*--format (pages|gfx|xbm|hd44780)\b/m.exec(text);
  if (recipe || text.includes('GLCD_')) {
    return recipe?.[1] ?? 'glcd';
  }
  if (/_bits\b|XBM/.test(text)) {
    return 'xbm';
  }
  return /createChar|\b(B|0b)[01]{5}\b/.test(text) ? 'hd44780' : 'gfx';
}

/**
 * Sets what new files need to give a result at once, and takes back what earlier ones needed.
 * @param {Inspection[]} files
 * @param {string | null} source The text of the first, if they hold C arrays.
 */
export function suit(files, source) {
  present = { files, source };
  for (const [name, value] of guessed) {
    control(name).value = value;
  }
  guessed.clear();
  for (const name of ['name', 'frames', 'crop', 'size-width', 'size-height']) {
    control(name).value = '';
  }
  const arrays = find('#arrays', HTMLFieldSetElement);
  arrays.disabled = arrays.hidden = source === null;
  if (source !== null) {
    control('from').value = likelyLayout(source);
    return;
  }
  const large = files.filter((file) => file.width > LARGEST.width || file.height > LARGEST.height);
  if (large.length > 0 && !sizeSetting('fit') && !sizeSetting('sheet')) {
    guessSize('fit', '128x64');
  }
  if (large.some(({ kind }) => kind === 'JPEG') && !setting('dither')) {
    guess('dither', 'atkinson');
  }
}

export function reset() {
  form.reset();
  guessed.clear();
  suit(present.files, present.source);
}

/** Greys out the controls that would have no effect, or that the command would refuse. */
function updateControls() {
  const isAutomatic = control('automatic').checked;
  control('rle').disabled = setting('format') !== '';
  control('gap').disabled = !sizeSetting('sheet');
  control('pad').disabled = !sizeSetting('fit');
  element('#level').textContent = isAutomatic ? '' : control('threshold').value;
  control('threshold').classList.toggle('idle', isAutomatic);
  for (const button of form.querySelectorAll('button[data-option]')) {
    const option = button.getAttribute('data-option') ?? '';
    button.ariaPressed = String(sizeSetting(option) === button.getAttribute('value'));
  }
}

/** @returns {string[]} */
export function optionWords() {
  updateControls();
  /** @type {(option: string, value?: string) => string[]} */
  const valued = (option, value = setting(option)) => (value ? [`--${option}`, value] : []);
  /** @type {(option: string) => string[]} */
  const flag = (option) => (setting(option) ? [`--${option}`] : []);
  return [
    valued('from'),
    ...['size', 'sheet', 'fit'].map((option) => valued(option, sizeSetting(option))),
    valued('pad', setting('pad') && sizeSetting('fit')),
    valued('threshold', setting('automatic') ? '' : setting('threshold')),
    ...['gap', 'crop', 'rotate', 'flip', 'dither', 'background'].map((option) => valued(option)),
    ...['trim', 'light-is-ink', 'invert', 'mask', 'animate', 'rle'].map(flag),
    ...['frames', 'delay', 'format', 'name'].map((option) => valued(option)),
  ].flat();
}
