// Takes files and text in, and converts them again whenever a setting changes.
import { runCommand } from './command.js';
import { create, element, find } from './dom.js';
import example from './example.svg';
import { showOutput } from './output.js';
import { showBitmaps } from './preview.js';
import * as settings from './settings.js';
import { svgAddress } from './svg.js';

/** Up to this size a source is shown as square pixels. */
const PIXEL_ART_SIDE = 160;
const GUESSED_FROM_BYTES = 1 << 16;

const results = element('#results');
const pasted = find('#pasted', HTMLTextAreaElement);

/** @type {Input[]} */
let inputs = [];
/** @type {Map<string, HTMLElement>} */
let sources = new Map();
/** Counts what the user has asked for, so that a late result is known as such. */
let requests = 0;
let isOpening = false;

/** @param {string[]} lines */
function showMessages(lines) {
  element('#messages').replaceChildren(
    ...lines.map((line) =>
      create('p', {
        textContent: line,
        className: line.startsWith('bmp2glcd: warning: ') ? 'warning' : 'error',
      }),
    ),
  );
}

/** @param {string[]} sizes */
function offerSizes(sizes) {
  element('#sizes').replaceChildren(
    ...sizes.map((value) => {
      const button = create('button', { type: 'button', value, textContent: value });
      button.dataset.option = 'size';
      return button;
    }),
  );
}

/**
 * @param {Outcome} outcome
 * @returns {string[]}
 */
function suggestedSizes({ status, messages }) {
  const advice = /; try --size ([\dx, or]+)(--animate.*)?$/.exec(messages[0] ?? '');
  return (status !== 0 && advice?.[1].match(/\d+x\d+/g)) || [];
}

async function convert() {
  const words = settings.optionWords();
  if (inputs.length === 0 || isOpening) {
    return;
  }
  const request = ++requests;
  const format = settings.setting('format');
  results.ariaBusy = 'true';
  const names = inputs.map(({ name }) => name);
  const outcome = await runCommand(['convert', ...words, '--', ...names], inputs);
  if (!outcome || isOpening) {
    return;
  }
  const sizes = suggestedSizes(outcome);
  if (sizes.length > 0 && request === requests) {
    offerSizes(sizes);
    if (!settings.sizeSetting('size')) {
      settings.guessSize('size', sizes[0]);
      return convert();
    }
  }
  element('#welcome').hidden = true;
  element('#made').hidden = outcome.status !== 0;
  showMessages(outcome.messages);
  showBitmaps(outcome.bitmaps, sources);
  if (outcome.status === 0) {
    showOutput(outcome, format);
  }
  results.ariaBusy = String(request !== requests);
}

/**
 * Only a file that the command has measured is given to the browser to show.
 * @param {Input} input
 * @param {Inspection} inspection
 */
async function pictureOf({ name, data }, { kind, width, height, thumbnail }) {
  const isSmall = kind !== 'SVG' && Math.max(width, height) <= PIXEL_ART_SIDE;
  const className = isSmall ? 'pixels' : '';
  if (!thumbnail) {
    const src = kind === 'SVG' ? await svgAddress(data) : URL.createObjectURL(data);
    return create('img', { src, alt: name, className, decoding: 'async' });
  }
  const size = { width: thumbnail.width, height: thumbnail.height };
  const canvas = create('canvas', { ...size, className, role: 'img', ariaLabel: name });
  canvas.getContext('2d')?.putImageData(thumbnail, 0, 0);
  return canvas;
}

/**
 * Files from two folders may have one name, and the command takes "-" for its standard input.
 * @param {File[]} files
 */
function asInputs(files) {
  const taken = new Set(['', '-', '.', '..']);
  return files.map((data) => {
    const own = data.name.replaceAll('/', '_');
    let name = own;
    for (let copy = 2; taken.has(name); copy++) {
      name = own.replace(/(\.[^.]*)?$/, `_${copy}$1`);
    }
    taken.add(name);
    return { name, data };
  });
}

/** @param {Inspection} inspection An XBM that warns is another library's array. */
function isArray({ kind, warning }) {
  return kind === 'C array' || (kind === 'XBM' && warning !== '');
}

/**
 * @param {File[]} files
 * @param {boolean} [isText] Text that is of no known kind is taken for an array.
 */
async function open(files, isText = false) {
  const request = ++requests;
  const fresh = asInputs(files);
  const pictures = new Map();
  const found = [];
  isOpening = true;
  results.ariaBusy = 'true';
  for (const input of fresh) {
    const outcome = await runCommand(['inspect', input.name], [input]);
    const inspection = outcome?.inspection ?? { kind: '', warning: '', width: 0, height: 0 };
    if (outcome?.status === 0 && !isArray(inspection)) {
      pictures.set(input.name, await pictureOf(input, inspection));
    }
    if (request !== requests) {
      return;
    }
    found.push(inspection);
  }
  const areArrays = found.every((file) => isArray(file) || (isText && !file.kind));
  const source = areArrays ? await files[0].slice(0, GUESSED_FROM_BYTES).text() : null;
  if (request !== requests) {
    return;
  }
  sources.forEach((picture) => URL.revokeObjectURL(picture.getAttribute('src') ?? ''));
  [inputs, sources, isOpening] = [fresh, pictures, false];
  settings.suit(found, source);
  offerSizes([]);
  await convert();
}

/** @param {string} text */
function openText(text) {
  if (text.trim()) {
    open([new File([text], text.trim().startsWith('<') ? 'pasted.svg' : 'pasted.c')], true);
  }
}

/** @param {DataTransfer | null} carried */
function openCarried(carried) {
  if (carried?.files.length) {
    open([...carried.files]);
  } else if (carried) {
    pasted.value = carried.getData('text/plain');
    openText(pasted.value);
  }
}

const chooser = find('#files', HTMLInputElement);
chooser.addEventListener('change', () => {
  if (chooser.files?.length) {
    open([...chooser.files]);
  }
  chooser.value = ''; // so that the same file can be chosen again, once it is edited
});
element('#choose').addEventListener('click', () => chooser.click());
element('#example').addEventListener('click', () => open([new File([example], 'weather.svg')]));
pasted.addEventListener('input', () => openText(pasted.value));

document.addEventListener('paste', (event) => {
  const { target, clipboardData } = event;
  const isTyping = target instanceof Element && target.matches('textarea, input:read-write');
  if (!isTyping || clipboardData?.files.length) {
    event.preventDefault();
    openCarried(clipboardData);
  }
});

for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
  });
}
document.addEventListener('drop', (event) => openCarried(event.dataTransfer));

settings.form.addEventListener('submit', (event) => event.preventDefault());
settings.form.addEventListener('input', ({ target }) => {
  const name = target instanceof Element ? (target.getAttribute('name') ?? '') : '';
  if (name === 'threshold') {
    find('[name=automatic]', HTMLInputElement).checked = false;
  }
  settings.keep(name);
  convert();
});
settings.form.addEventListener('click', ({ target }) => {
  if (target instanceof HTMLButtonElement) {
    if (target.dataset.option) {
      settings.setSize(target.dataset.option, target.value);
    } else {
      settings.reset();
    }
    convert();
  }
});
convert();
