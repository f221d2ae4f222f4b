// The two forms, as the words of a command line. A control is named after its option.
import { create, element, find } from './dom.js';
import { paragraphOf } from './messages.js';

export const ownForm = find('#own', HTMLFormElement);
export const sharedForm = find('#shared', HTMLFormElement);

/** Beyond this, a picture is unlikely to be meant for a display as it is. */
const LARGEST = { width: 320, height: 240 };
const MAX_SIDE = 32767;
const PAIRS = ['size', 'sheet', 'fit'];

/** @param {HTMLFormElement} form */
function controlsOf(form) {
  return /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll('[name]')]);
}

/**
 * @param {HTMLFormElement} form
 * @returns {Settings}
 */
export function read(form) {
  const pairs = controlsOf(form).map(({ name, type, checked, value }) => [
    name,
    type === 'checkbox' && !checked ? '' : value.trim(),
  ]);
  return Object.fromEntries(pairs);
}

const BLANK = read(ownForm);

/**
 * @param {string} option
 * @param {string} size "16x8", or "" for none.
 */
export function sides(option, size) {
  const [width, height = ''] = size.split('x');
  return { [`${option}-width`]: width, [`${option}-height`]: height };
}

/**
 * One side alone stands for a square, except for a fit, where the other side is then free.
 * @param {Settings} settings
 * @param {string} option
 */
function sizeIn(settings, option) {
  const [width, height] = [settings[`${option}-width`], settings[`${option}-height`]];
  if (!width && !height) {
    return '';
  }
  return option === 'fit' ? `${width}x${height}` : `${width || height}x${height || width}`;
}

/**
 * What the user has chosen, over what the file needs to give a result at once.
 * @param {Entry} entry
 * @returns {Settings}
 */
export function settingsOf({ array, inspection, chosen }) {
  const start = { ...BLANK };
  if (array) {
    start.from = chosen.from ?? array.guesses[0]?.from ?? start.from;
    const guess = array.guesses.find(({ from }) => from === start.from);
    Object.assign(start, sides('size', guess && !guess.isStated ? guess.size : ''));
  } else if (
    inspection &&
    (inspection.width > LARGEST.width || inspection.height > LARGEST.height)
  ) {
    Object.assign(start, sides('fit', sizeIn(chosen, 'sheet') || chosen.crop ? '' : '128x64'));
    start.dither = inspection.kind === 'JPEG' ? 'atkinson' : '';
  }
  return { ...start, ...chosen };
}

/**
 * The command would name the pair, and not the side that is wrong.
 * @param {Settings} settings
 * @returns {Message | undefined}
 */
export function checkSides(settings) {
  const isWrong = (/** @type {string} */ side) =>
    side && !(/^\d+$/.test(side) && Number(side) >= 1 && Number(side) <= MAX_SIDE);
  const fields = PAIRS.flatMap((option) => Object.keys(sides(option, '')));
  const field = fields.find((name) => isWrong(settings[name]));
  const text = `“${settings[field ?? '']}” is no number of pixels; type one from 1 to ${MAX_SIDE}.`;
  return field ? { kind: 'error', text, field } : undefined;
}

/** @type {(option: string, value: string) => string[]} */
const valued = (option, value) => (value ? [`--${option}`, value] : []);

/** @param {Settings} shared The options that the command takes once. */
export function outputWords({ format, rle }) {
  return format ? valued('format', format) : rle ? ['--rle'] : [];
}

/**
 * All but the names and the files.
 * @param {Entry} entry
 * @param {Settings} shared
 */
export function optionWords(entry, shared) {
  const own = settingsOf(entry);
  const fit = sizeIn(own, 'fit');
  /** @type {Settings} */
  const all = {
    ...own,
    ...shared,
    from: entry.array ? own.from : '',
    pick: entry.array?.name ?? '',
    size: entry.array ? sizeIn(own, 'size') : '',
    sheet: sizeIn(own, 'sheet'),
    gap: sizeIn(own, 'sheet') && own.gap,
    fit,
    pad: own.pad && /\dx\d/.test(fit) ? fit : '',
    threshold: own.automatic ? '' : own.threshold,
    frames: own.frames.replace(/^all$/i, ''),
    animate: entry.sources.length > 1 || (entry.array && own.animate) ? 'on' : '',
  };
  const values =
    'from pick size sheet gap fit pad threshold crop rotate flip dither background frames delay';
  const flags = 'trim light-is-ink invert mask animate';
  return [
    ...values.split(' ').flatMap((option) => valued(option, all[option])),
    ...flags.split(' ').flatMap((option) => (all[option] ? [`--${option}`] : [])),
  ];
}

/** @param {Message} [error] Goes under the control that it is about. */
function mark(error) {
  const isBlamed = (/** @type {string} */ name) =>
    [name, name.replace(/-(width|height)$/, '')].includes(error?.field ?? '');
  for (const control of controlsOf(ownForm)) {
    control.setAttribute('aria-invalid', String(isBlamed(control.name)));
    control.setAttribute('aria-describedby', isBlamed(control.name) ? 'field-error' : '');
  }
  ownForm.querySelector('#field-error')?.remove();
  if (error) {
    const paragraph = Object.assign(paragraphOf(error), { id: 'field-error', role: 'alert' });
    ownForm.querySelector('[aria-invalid=true]')?.closest('.field, .row')?.after(paragraph);
    if (document.activeElement?.matches('[aria-invalid=true]')) {
      paragraph.scrollIntoView({ block: 'nearest' });
    }
  }
}

/**
 * @param {Entry} entry
 * @param {Settings} settings
 */
function offerSizes({ array }, settings) {
  const guesses = array?.guesses.filter(({ from, size }) => from === settings.from && size) ?? [];
  const sizes = guesses.map(({ size }) => size);
  const row = element('#sizes');
  if (row.textContent !== sizes.join('')) {
    row.replaceChildren(
      ...sizes.map((value) => create('button', { type: 'button', value, textContent: value })),
    );
  }
}

/** @param {Entry} [entry] The one that is selected. */
export function showSettings(entry) {
  /** @type {(name: string) => HTMLInputElement} */
  const control = (name) => find(`[name="${name}"]`, HTMLInputElement);
  control('rle').disabled = read(sharedForm).format !== '';
  ownForm.hidden = !entry?.inspection || Boolean(entry.refusal);
  if (!entry) {
    return;
  }
  const settings = settingsOf(entry);
  const shown = read(ownForm);
  for (const each of controlsOf(ownForm).filter(({ name }) => shown[name] !== settings[name])) {
    const value = settings[each.name];
    Object.assign(each, each.type === 'checkbox' ? { checked: value !== '' } : { value });
  }
  element('#selected').textContent = entry.label;
  element('#arrays').hidden = !entry.array;
  element('#level').textContent = settings.automatic ? '' : settings.threshold;
  control('name').placeholder = entry.bitmaps[0]?.name ?? '';
  control('gap').disabled = !sizeIn(settings, 'sheet');
  control('pad').disabled = !/\dx\d/.test(sizeIn(settings, 'fit'));
  control('threshold').classList.toggle('idle', settings.automatic !== '');
  offerSizes(entry, settings);
  for (const chip of ownForm.querySelectorAll('.chips button')) {
    const size = sizeIn(settings, chip.parentElement?.dataset.option ?? '');
    chip.setAttribute('aria-pressed', String(size === chip.getAttribute('value')));
  }
  mark(entry.messages.find(({ field }) => field));
}
