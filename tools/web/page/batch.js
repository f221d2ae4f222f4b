// The list of files. Each is converted alone, for its preview and its messages, and then those
// that worked go through one command, which makes the header.
import { runCommand } from './command.js';
import { entriesOf, newEntry } from './intake.js';
import { isAboutAll, reword } from './messages.js';
import { checkSides, optionWords, outputWords, settingsOf } from './settings.js';
import { DRAWING_NAMES } from './usage.js';

/** @type {Entry[]} */
export const entries = [];

const joined = newEntry([], { label: 'the animation' });

/** @param {Entry} entry */
const pathsOf = ({ sources }) => sources.map(({ name }) => (name[0] === '-' ? `./${name}` : name));

/** @type {(names: string[]) => string[]} */
const nameWords = (names) => names.flatMap((name) => ['--name', name]);

/**
 * Puts a file's entries at the end of the list, or where those of its earlier text were.
 * @param {Source} source
 * @param {Source} [old]
 */
export function add(source, old) {
  joined.last = undefined; // a file may come again under its old name
  const at = entries.findIndex(({ sources }) => sources[0] === old);
  entries.filter(({ sources }) => sources[0] === old).forEach(remove);
  const entry = newEntry([source], { chosen: (source.chosen[0] ??= {}) });
  entries.splice(at < 0 ? entries.length : at, 0, entry);
}

/** @param {Entry} entry */
export function remove(entry) {
  URL.revokeObjectURL(entry.picture?.getAttribute('src') ?? '');
  entries.splice(entries.indexOf(entry), 1);
}

/**
 * The entries that have settings of their own: where the images are joined, one stands for them.
 * @param {Settings} shared
 */
export function rowsOf(shared) {
  const images = entries.filter(({ picture }) => picture);
  if (!shared.join || images.length < 2) {
    return [...entries];
  }
  joined.sources = images.map(({ sources }) => sources[0]);
  joined.inspection = images[0].inspection;
  return [joined, ...entries.filter(({ picture }) => !picture)];
}

/**
 * @param {Entry} entry
 * @param {Settings} shared
 * @param {Run} run
 * @returns {Promise<boolean>} false if a newer request has taken over.
 */
async function convertAlone(entry, shared, run) {
  const settings = settingsOf(entry);
  const refusal = entry.refusal ?? checkSides(settings);
  if (refusal) {
    [entry.bitmaps, entry.messages] = [[], [refusal]];
    return true;
  }
  const names = nameWords(settings.name ? [settings.name] : []);
  const words = [
    ...outputWords(shared),
    ...optionWords(entry, shared),
    ...names,
    ...pathsOf(entry),
  ];
  const key = words.join('\0');
  const known = entry.last?.key === key ? entry.last.outcome : null;
  const outcome = known ?? (await run(['convert', ...words], entry.sources));
  if (!outcome) {
    return false;
  }
  entry.last = { key, outcome };
  entry.bitmaps = outcome.bitmaps.map((bitmap) => ({ ...bitmap }));
  entry.messages = outcome.messages
    .filter((line) => !isAboutAll(line))
    .map((line) => reword(line, entry === joined ? '' : pathsOf(entry)[0]));
  if (entry.array?.guesses[0]?.odds && !entry.chosen.from && outcome.status === 0) {
    const what =
      entry.array.guesses[0].isStated || entry.chosen['size-width']
        ? 'layout is'
        : 'layout and size are';
    const text = `Its ${what} a guess. If it looks shredded, change “Made for” or “Its size”.`;
    entry.messages.push({ kind: 'hint', text });
  }
  return true;
}

/**
 * The names that the user typed come first, and the others give way.
 * @param {Entry[]} rows
 */
function settleNames(rows) {
  const taken = new Set(DRAWING_NAMES);
  for (const entry of [...rows].sort((a, b) => Number(!a.chosen.name) - Number(!b.chosen.name))) {
    for (const bitmap of entry.bitmaps) {
      const isDrawingName = DRAWING_NAMES.includes(bitmap.name.toLowerCase());
      if (entry.chosen.name && taken.has(bitmap.name.toLowerCase())) {
        const text = `${isDrawingName ? 'The lines that draw it use' : 'Another file has'} this name.`;
        [entry.bitmaps, entry.messages] = [[], [{ kind: 'error', text, field: 'name' }]];
      }
      const stem = (bitmap.name += isDrawingName ? '_image' : '');
      for (let copy = 2; taken.has(bitmap.name.toLowerCase()); copy++) {
        bitmap.name = `${stem}_${copy}`;
      }
      taken.add(bitmap.name.toLowerCase());
    }
  }
}

/**
 * Neighbours with the same options share a part of the command.
 * @param {Entry[]} rows
 * @param {Settings} shared
 */
function commandFor(rows, shared) {
  const words = outputWords(shared);
  /** @type {string | null} */
  let open = null;
  for (const entry of rows) {
    const names = entry.bitmaps.map(({ name }) => name);
    const isNamed =
      entry.chosen.name || names.some((name, i) => name !== entry.last?.outcome.bitmaps[i].name);
    const options = [...optionWords(entry, shared), ...nameWords(isNamed ? names : [])];
    if (options.join('\0') !== open) {
      words.push(...(entry === rows[0] ? [] : ['--plus']), ...options);
    }
    open = isNamed || options.includes('--animate') ? null : options.join('\0');
    words.push(...pathsOf(entry));
  }
  return words;
}

/**
 * Brings every entry up to date, and makes the header.
 * @param {Settings} shared
 * @param {() => boolean} goesOn Is asked after each step, and may show what is done so far.
 * @returns {Promise<Outcome | null>} null if no file converts, or if it did not go on.
 */
export async function convertAll(shared, goesOn) {
  /** @type {Run} */
  const run = async (words, inputs) => {
    const outcome = goesOn() ? await runCommand(words, inputs) : null;
    return goesOn() ? outcome : null;
  };
  for (let entry; (entry = entries.find(({ inspection }) => !inspection));) {
    const found = await entriesOf(entry.sources[0], run);
    if (!found || !goesOn()) {
      return null;
    }
    entries.splice(entries.indexOf(entry), 1, ...found);
  }
  const rows = rowsOf(shared);
  for (const entry of rows) {
    if (!(await convertAlone(entry, shared, run)) || !goesOn()) {
      return null;
    }
  }
  settleNames(rows);
  const good = rows.filter(({ bitmaps }) => bitmaps.length > 0);
  const words = commandFor(good, shared);
  if (good.length === 0 || good[0].last?.key === words.join('\0')) {
    return good[0]?.last?.outcome ?? null;
  }
  return run(['convert', ...words], [...new Set(good.flatMap(({ sources }) => sources))]);
}
