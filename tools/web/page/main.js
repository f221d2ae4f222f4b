// Takes files and text in, and converts them again whenever a setting changes.
import { add, convertAll, entries, remove, rowsOf } from './batch.js';
import { element, find } from './dom.js';
import example from './example.svg';
import { isAboutAll, paragraphOf, reword } from './messages.js';
import { setBusy, showCaveats, showOutput, showUsage } from './output.js';
import { entryAt, showList } from './preview.js';
import { ownForm, read, settingsOf, sharedForm, showSettings, sides } from './settings.js';

/** How often a long batch shows its progress. */
const PROGRESS_MS = 300;

const pasted = find('#pasted', HTMLTextAreaElement);

/**
 * The settings of the selected entry. They stand for it, as they outlast it when text is edited.
 * @type {Settings}
 */
let chosen = {};
/** @type {Source | undefined} */
let typed;
/** Counts what the user has asked for, so that a late result is known as such. */
let requests = 0;

function selected() {
  const rows = rowsOf(read(sharedForm));
  return rows.find((entry) => entry.chosen === chosen) ?? rows[0];
}

function show() {
  const shared = read(sharedForm);
  const rows = rowsOf(shared);
  const left = rows.filter(({ messages }) => messages.some(({ kind }) => kind === 'error')).length;
  const count = `${entries.length} picture${entries.length === 1 ? '' : 's'}`;
  element('#count').textContent = count + (left ? `, ${left} left out` : '');
  element('#welcome').hidden = entries.length > 0;
  element('#preview').hidden = entries.length === 0;
  element('#to-all').hidden = rows.length < 2;
  showList([...rows.filter((row) => !entries.includes(row)), ...entries], rows, selected());
  showSettings(selected());
  showUsage(selected()?.bitmaps ?? [], shared.format);
}

async function refresh() {
  const request = ++requests;
  const shared = read(sharedForm);
  let shownAt = performance.now();
  setBusy(true);
  if (entries.every(({ inspection }) => inspection)) {
    show(); // a new file has nothing to show yet, and the page would jump
  }
  const outcome = await convertAll(shared, () => {
    if (request === requests && performance.now() > shownAt + PROGRESS_MS) {
      show();
      shownAt = performance.now();
    }
    return request === requests;
  });
  if (request !== requests) {
    return;
  }
  const rows = rowsOf(shared).filter(({ bitmaps }) => bitmaps.length > 0);
  const said = rows.flatMap(({ last }) => last?.outcome.messages ?? []);
  const general =
    outcome?.messages.filter((line) => isAboutAll(line) || !said.includes(line)) ?? [];
  element('#messages').replaceChildren(...general.map((line) => paragraphOf(reword(line))));
  element('#code').hidden = outcome?.status !== 0;
  if (outcome?.status === 0) {
    showOutput(outcome, shared.format);
    showCaveats(rows);
  }
  show();
  setBusy(false);
}

/**
 * Files from two folders may have one name.
 * @param {File} file
 * @param {boolean} isOnDisk
 * @returns {Source}
 */
function sourceOf(file, isOnDisk) {
  const taken = ['', '.', '..', ...entries.map(({ sources }) => sources[0].name)];
  const own = file.name.replaceAll('/', '_');
  let name = own;
  for (let copy = 2; taken.includes(name); copy++) {
    name = own.replace(/(\.[^.]*)?$/, `_${copy}$1`);
  }
  const renamed = name === file.name ? '' : `First rename the later ${file.name} to ${name}.`;
  const caveat = isOnDisk
    ? renamed
    : `${name} is only on this page, so save it under that name first.`;
  return { name, caveat, blob: file, bytes: new Uint8Array(), isText: false, chosen: [{}] };
}

/**
 * @param {File[]} files
 * @param {boolean} isOnDisk
 */
function open(files, isOnDisk) {
  files.forEach((file, i) => {
    const source = sourceOf(file, isOnDisk);
    chosen = i === 0 ? source.chosen[0] : chosen;
    add(source);
  });
  refresh().then(reveal);
}

function reveal() {
  document
    .querySelector('.several .selected')
    ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** The text in the box takes the place of what it was before. */
function openText() {
  const text = pasted.value.trim();
  const file = new File([text], text.startsWith('<') ? 'pasted.svg' : 'pasted.c');
  const old = entries.some(({ sources }) => sources[0] === typed) ? typed : undefined;
  const isEdit = old && old.name.slice(-2) === file.name.slice(-2);
  typed = { ...(isEdit ? old : sourceOf(file, false)), blob: file, isText: true };
  chosen = typed.chosen.includes(chosen) ? chosen : typed.chosen[0];
  add(typed, old);
  entries.filter(({ sources }) => !text && sources[0] === typed).forEach(remove);
  refresh();
}

/**
 * @param {DataTransfer | null} carried
 * @param {boolean} isDropped
 */
function openCarried(carried, isDropped) {
  if (carried?.files.length) {
    open([...carried.files], isDropped);
  } else if (carried?.getData('text/plain').trim()) {
    typed = undefined;
    pasted.value = carried.getData('text/plain');
    openText();
  }
}

const chooser = find('#files', HTMLInputElement);
chooser.addEventListener('change', () => {
  open([...(chooser.files ?? [])], true);
  chooser.value = ''; // so that the same file can be chosen again, once it is edited
});
element('#choose').addEventListener('click', () => chooser.click());
element('#example').addEventListener('click', () =>
  open([new File([example], 'weather.svg')], false),
);
pasted.addEventListener('input', openText);

document.addEventListener('paste', (event) => {
  const { target, clipboardData } = event;
  const isTyping = target instanceof Element && target.matches('textarea, input:read-write');
  if (!isTyping || clipboardData?.files.length) {
    event.preventDefault();
    openCarried(clipboardData, false);
  }
});

for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
  });
}
document.addEventListener('drop', (event) => openCarried(event.dataTransfer, true));
document.addEventListener('submit', (event) => event.preventDefault());

element('#gallery').addEventListener('click', ({ target }) => {
  const entry = target instanceof Element && entryAt(target);
  if (entry && target.matches('.remove')) {
    if (entries.includes(entry)) {
      remove(entry);
    } else {
      find('[name=join]', HTMLInputElement).checked = false;
    }
    refresh();
  } else if (entry) {
    chosen = entry.chosen;
    show();
  }
});
element('#clear').addEventListener('click', () => {
  [...entries].forEach(remove);
  pasted.value = '';
  refresh();
});

sharedForm.addEventListener('input', refresh);
ownForm.addEventListener('input', ({ target }) => {
  const name = target instanceof Element ? (target.getAttribute('name') ?? '') : '';
  const pair = name.replace(/-(width|height)$/, '');
  const shown = read(ownForm);
  for (const kept of pair === name ? [name] : Object.keys(sides(pair, ''))) {
    selected().chosen[kept] = shown[kept];
  }
  Object.assign(selected().chosen, name === 'threshold' && { automatic: '' });
  refresh();
});
ownForm.addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) {
    return;
  }
  const entry = selected();
  if (target.id === 'to-all') {
    const isCommon = (/** @type {string} */ name) => !/^(name|from|size-.*|animate)$/.test(name);
    const common = Object.entries(settingsOf(entry)).filter(([name]) => isCommon(name));
    entries.forEach((other) => Object.assign(other.chosen, Object.fromEntries(common)));
  } else if (target.id === 'defaults') {
    Object.keys(entry.chosen).forEach((name) => delete entry.chosen[name]);
  } else {
    Object.assign(entry.chosen, sides(target.parentElement?.dataset.option ?? '', target.value));
  }
  refresh();
});
show();
