// The page's side of window.c: the picture, the buttons, the knob and the settings.

/** As glcd_button numbers them. The next number is a click of the knob. */
const NAMES = ['', 'up', 'down', 'left', 'right', 'select', 'back'];
const CLOCKWISE = NAMES.length;
const CLICK_DEGREES = 18;
const CLICK_PIXELS = 40; // of scrolling
const HOLD_MS = 250; // after which a knob that has not turned counts as pressed

/** @type {Record<string, string>} */
const KEYBOARD = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  Enter: 'select',
  ' ': 'select',
  Backspace: 'back',
  Escape: 'back',
};

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
const canvas = /** @type {HTMLCanvasElement} */ (find('canvas'));
const knob = find('.knob');
const storageKey = `glcdkit ${location.pathname} ${document.title}`;

/** @type {number[]} What the program has not read yet. */
const keys = [];

/** @param {unknown} trouble */
function tell(trouble) {
  find('[role=alert]').append(`${trouble}\n`);
}

/** @param {string} name @param {boolean} isDown */
function setButton(name, isDown) {
  const { classList } = find(`[data-key=${name}]`);
  if (classList.contains('down') !== isDown) {
    classList.toggle('down');
    keys.push(NAMES.indexOf(name) * (isDown ? 1 : -1));
  }
}

let clicks = 0;

/** @param {number} count Positive is clockwise. */
function turn(count) {
  keys.push(...Array(Math.abs(count)).fill(Math.sign(count) * CLOCKWISE));
  clicks += count;
  find('.cap').style.rotate = `${clicks * CLICK_DEGREES}deg`;
}

for (const name of NAMES.slice(1)) {
  const button = find(`[data-key=${name}]`);
  button.onpointerdown = (event) => {
    button.setPointerCapture(event.pointerId);
    setButton(name, true);
  };
  button.onlostpointercapture = () => setButton(name, false);
  button.tabIndex = -1; // each has a key of its own
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const name = KEYBOARD[event.key];
  const isForTool = name === 'select' && document.querySelector('.tools :focus-visible');
  if (name && !isForTool && !(event.type === 'keydown' && (event.altKey || event.metaKey))) {
    event.preventDefault();
    setButton(name, event.type === 'keydown');
  }
}
addEventListener('keydown', onKey);
addEventListener('keyup', onKey);
addEventListener('blur', () => NAMES.slice(1).forEach((name) => setButton(name, false)));
find('.controls').oncontextmenu = (event) => event.preventDefault();

let scrolled = 0;

/** @param {WheelEvent} event */
function onWheel(event) {
  event.preventDefault();
  scrolled += event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : CLICK_PIXELS);
  if (Math.abs(scrolled) >= CLICK_PIXELS) {
    turn(Math.sign(scrolled));
    scrolled = 0;
  }
}
knob.addEventListener('wheel', onWheel);
canvas.addEventListener('wheel', onWheel);

/** @param {PointerEvent} event */
function angleOf(event) {
  const { x, y, width, height } = knob.getBoundingClientRect();
  return (Math.atan2(event.y - y - height / 2, event.x - x - width / 2) * 180) / Math.PI;
}

// A drag turns the knob. A tap presses it, and so does a finger that rests on it.
knob.addEventListener('pointerdown', (start) => {
  let angle = angleOf(start);
  let hasTurned = false;
  const hold = setTimeout(() => setButton('select', !hasTurned), HOLD_MS);
  knob.setPointerCapture(start.pointerId);
  knob.onpointermove = (event) => {
    const count = Math.trunc((((angleOf(event) - angle + 900) % 360) - 180) / CLICK_DEGREES);
    if (count !== 0 && Math.hypot(event.x - start.x, event.y - start.y) > 8) {
      angle = (angle + count * CLICK_DEGREES) % 360;
      hasTurned = true;
      turn(count);
    }
  };
  knob.onlostpointercapture = () => {
    clearTimeout(hold);
    knob.onpointermove = null;
    setButton('select', !hasTurned);
    setButton('select', false);
  };
});

/** @param {Uint8Array} pixels @param {Uint8Array} palette @param {number} width @param {number} height */
function show(pixels, palette, width, height) {
  const image = new ImageData(width, height);
  image.data.fill(255);
  for (let i = 0; i < width * height; i++) {
    for (let colour = 0; colour < 3; colour++) {
      image.data[4 * i + colour] = palette[3 * pixels[i] + colour];
    }
  }
  Object.assign(canvas, { width, height }).getContext('2d')?.putImageData(image, 0, 0);
}

/** A browser may refuse its storage, and the settings then last until the page closes. */
function withStorage(/** @type {() => void} */ action) {
  try {
    action();
  } catch {
    find('[role=alert]').textContent = 'This browser does not keep the settings.\n';
  }
}

/** @type {Record<number, number>} The bytes that have been written, by their addresses. */
const eeprom = {};
const commit = () => withStorage(() => localStorage.setItem(storageKey, JSON.stringify(eeprom)));
withStorage(() => Object.assign(eeprom, JSON.parse(localStorage.getItem(storageKey) ?? '{}')));

find('#forget').onclick = () => {
  withStorage(() => localStorage.removeItem(storageKey));
  location.reload();
};
find('#save').onclick = () => {
  const link = { href: canvas.toDataURL(), download: `${document.title}.png` };
  Object.assign(document.createElement('a'), link).click();
};

find('h1').textContent = document.title;
addEventListener('error', (event) => tell(`The program has stopped: ${event.message}`));
createModule({
  arguments: find('meta[name=options]').getAttribute('content')?.match(/\S+/g) ?? [],
  thisProgram: document.title,
  printErr: tell,
  page: { show, keys, eeprom, commit },
}).catch(tell);
