// The list: each entry as the glass would show it, beside its source.
import { element, find } from './dom.js';
import { paragraphOf } from './messages.js';

/**
 * @typedef {object} Screen
 * @property {Bitmap} bitmap
 * @property {HTMLElement} part Of the page.
 * @property {number} shown The frame.
 * @property {number} due When the next one is, in milliseconds.
 */

/** The colours of a pixel that is outside the mask, off and on, and of the glass between. */
const LOOKS = {
  lcd: { pixels: ['#cfdcb0', '#b7cc8a', '#1c2618'], glass: '#c4d69c' },
  oled: { pixels: ['#05070a', '#141a21', '#d8f1ff'], glass: '#05070a' },
};
const MARGIN = 2; // of the glass, in its pixels
const UNTIMED_MS = 150; // for a frame that has no time
const MOST_SCREENS = 200; // for one entry

const gallery = element('#gallery');
const play = find('#play', HTMLInputElement);
play.checked = !matchMedia('(prefers-reduced-motion: reduce)').matches;

/** @type {Map<Entry, {figure: HTMLElement, screens: Screen[]}>} */
const cards = new Map();
const allScreens = () => [...cards.values()].flatMap(({ screens }) => screens);
let timer = 0;

function look() {
  return LOOKS[find('#oled', HTMLInputElement).checked ? 'oled' : 'lcd'];
}

/**
 * Each pixel is a whole number of the screen's, so that all are alike.
 * @param {Screen} screen
 */
function paint({ bitmap: { width, height, frames }, part, shown }) {
  const canvas = find('canvas', HTMLCanvasElement, part);
  element('.counter', part).textContent = `frame ${shown}`;
  const glass = canvas.parentElement;
  const pen = canvas.getContext('2d');
  if (!glass || !pen) {
    return;
  }
  const { pixels, glass: between } = look();
  const room = Math.min(
    glass.clientWidth / (width + 2 * MARGIN),
    glass.clientHeight / (height + 2 * MARGIN),
  );
  const step = Math.max(1, Math.floor(Math.min(room, 16) * devicePixelRatio));
  const dot = step < 4 ? step : step - Math.max(1, Math.floor(step / 10));
  canvas.width = width * step;
  canvas.height = height * step;
  canvas.style.width = `${Math.min(step / devicePixelRatio, room) * width}px`;
  glass.style.background = between;
  const { ink, mask } = frames[shown];
  pixels.forEach((colour, state) => {
    pen.fillStyle = colour;
    for (let i = 0; i < ink.length; i++) {
      if ((mask?.[i] === 0 ? 0 : 1 + ink[i]) === state) {
        pen.fillRect((i % width) * step, Math.floor(i / width) * step, dot, dot);
      }
    }
  });
}

function animate() {
  clearTimeout(timer);
  const films = allScreens().filter(({ bitmap }) => bitmap.frames.length > 1);
  element('#player').hidden = films.length === 0;
  if (films.length === 0 || !play.checked) {
    return;
  }
  const now = performance.now();
  for (const film of films.filter(({ due }) => due <= now)) {
    const { frames } = film.bitmap;
    film.shown = film.due ? (film.shown + 1) % frames.length : 0;
    film.due = now + (frames[film.shown].milliseconds || UNTIMED_MS);
    paint(film);
  }
  timer = setTimeout(animate, Math.min(...films.map(({ due }) => due)) - now);
}

/** @param {string} template */
function copyOf(template) {
  return element('*', document.importNode(find(template, HTMLTemplateElement).content, true));
}

/** @param {Bitmap} bitmap */
function newScreen(bitmap) {
  const screen = { bitmap, part: copyOf('#screen'), shown: 0, due: 0 };
  const count = bitmap.frames.length;
  element('.stepper', screen.part).hidden = count === 1;
  for (const button of screen.part.querySelectorAll('button')) {
    button.addEventListener('click', () => {
      play.checked = false;
      screen.shown = (screen.shown + count + Number(button.value)) % count;
      paint(screen);
    });
  }
  return screen;
}

/**
 * @param {Entry} entry
 * @param {boolean} isRow If not, it is one of the images that are joined.
 */
function update(entry, isRow) {
  const card = cards.get(entry) ?? { figure: copyOf('#card'), screens: [] };
  const { figure } = card;
  const bitmaps = isRow ? entry.bitmaps.slice(0, MOST_SCREENS) : [];
  const messages = isRow ? entry.messages : [];
  const isNew = bitmaps[0]?.frames !== card.screens[0]?.bitmap.frames;
  cards.set(entry, card);
  if (isNew) {
    card.screens = bitmaps.map(newScreen);
    element('.screens', figure).replaceChildren(...card.screens.map(({ part }) => part));
  }
  card.screens.forEach(({ part }, i) => {
    element('canvas', part).setAttribute(
      'aria-label',
      `${bitmaps[i].name} as the display shows it`,
    );
    element('.name', part).textContent = bitmaps[i].name;
    element('.summary', part).textContent = bitmaps[i].summary.replace('x', ' × ');
  });
  if (entry.picture && !entry.picture.isConnected) {
    element('.source', figure).append(entry.picture);
  }
  element('.file', figure).textContent = entry.label;
  element('.remove', figure).setAttribute('aria-label', `Remove ${entry.label}`);
  for (const [place, isError] of /** @type {const} */ ([
    ['.fault', true],
    ['.remarks', false],
  ])) {
    const here = messages.filter(({ kind }) => (kind === 'error') === isError);
    element(place, figure).replaceChildren(...here.map(paragraphOf));
  }
  return isNew ? card.screens : [];
}

/**
 * Keeps the cards that are there, so that the focus and the frames that are shown stay.
 * @param {Entry[]} listed
 * @param {Entry[]} rows Those of them that have a result of their own.
 * @param {Entry} [selected]
 */
export function showList(listed, rows, selected) {
  for (const [entry, { figure }] of cards) {
    if (!listed.includes(entry)) {
      figure.remove();
      cards.delete(entry);
    }
  }
  const fresh = listed.flatMap((entry) => update(entry, rows.includes(entry)));
  listed.forEach((entry, i) => {
    const figure = cards.get(entry)?.figure ?? gallery;
    element('.file', figure).setAttribute('aria-pressed', String(entry === selected));
    figure.classList.toggle('selected', entry === selected);
    if (gallery.children[i] !== figure) {
      gallery.insertBefore(figure, gallery.children[i] ?? null);
    }
  });
  const wasSeveral = gallery.classList.contains('several');
  const isSeveral = gallery.classList.toggle('several', listed.length > 1);
  (isSeveral === wasSeveral ? fresh : allScreens()).forEach(paint);
  animate();
}

/** @param {Element} target */
export function entryAt(target) {
  return [...cards].find(([, { figure }]) => figure.contains(target))?.[0];
}

element('#view').addEventListener('change', () => {
  allScreens().forEach(paint);
  animate();
});
new ResizeObserver(() => allScreens().forEach(paint)).observe(gallery);
