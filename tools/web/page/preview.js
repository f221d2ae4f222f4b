// Shows each bitmap as the glass would, beside its source.
import { create, element, find } from './dom.js';

/**
 * @typedef {object} Card
 * @property {Bitmap} bitmap
 * @property {HTMLCanvasElement} canvas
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
const MOST_CARDS = 200;

const gallery = element('#gallery');
const play = find('#play', HTMLInputElement);
play.checked = !matchMedia('(prefers-reduced-motion: reduce)').matches;

/** @type {Card[]} */
let cards = [];
let timer = 0;

function look() {
  return LOOKS[find('#oled', HTMLInputElement).checked ? 'oled' : 'lcd'];
}

/**
 * Each pixel is a whole number of the screen's, so that all are alike.
 * @param {Card} card
 */
function paint({ bitmap: { width, height, frames }, canvas, shown }) {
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
  const films = cards.filter(({ bitmap }) => bitmap.frames.length > 1);
  element('#player').hidden = films.length === 0;
  if (films.length === 0 || !play.checked) {
    return;
  }
  const now = performance.now();
  for (const card of films.filter(({ due }) => due <= now)) {
    const { frames } = card.bitmap;
    card.shown = card.due ? (card.shown + 1) % frames.length : 0;
    card.due = now + (frames[card.shown].milliseconds || UNTIMED_MS);
    paint(card);
  }
  timer = setTimeout(animate, Math.min(...films.map(({ due }) => due)) - now);
}

/**
 * @param {Bitmap[]} bitmaps
 * @param {Map<string, HTMLElement>} sources The picture of each file that has one.
 */
export function showBitmaps(bitmaps, sources) {
  const template = find('#card', HTMLTemplateElement);
  gallery.replaceChildren();
  gallery.classList.toggle('several', bitmaps.length > 1);
  cards = bitmaps.slice(0, MOST_CARDS).map((bitmap) => {
    const figure = document.importNode(template.content, true);
    const canvas = find('canvas', HTMLCanvasElement, figure);
    const source = sources.get(bitmap.source);
    canvas.ariaLabel = `${bitmap.name} as the display shows it`;
    element('.source', figure).hidden = !source;
    element('.source', figure).append(source ?? '');
    element('.name', figure).textContent = bitmap.name;
    element('.summary', figure).textContent = bitmap.summary.replace('x', ' × ');
    element('.file', figure).textContent = bitmap.source;
    gallery.append(figure);
    return { bitmap, canvas, shown: 0, due: 0 };
  });
  if (bitmaps.length > MOST_CARDS) {
    gallery.append(create('p', { textContent: `and ${bitmaps.length - MOST_CARDS} more` }));
  }
  cards.forEach(paint);
  animate();
}

element('#view').addEventListener('change', () => {
  cards.forEach(paint);
  animate();
});
new ResizeObserver(() => cards.forEach(paint)).observe(gallery);
