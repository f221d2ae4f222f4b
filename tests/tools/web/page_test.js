// Usage: node page_test.js PAGE BUILD. Drives the page in Chromium, beside BUILD's bmp2glcd.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { set, settled } from './browser.js';
import {
  canvas,
  carry,
  choose,
  command,
  download,
  expectSameAs,
  expectTrueCommand,
} from './harness.js';
import { messages, page, samples, svg, text } from './harness.js';
import './list_test.js';
import './usage_test.js';

test('with no setting touched, it shows the source, the result, the size and the header', async () => {
  await choose('icon.png');
  assert.equal(
    await page.locator('.source img').evaluate((i) => i.decode().then(() => i.naturalWidth)),
    13,
  );
  assert.equal(await text('.summary'), '13 × 10, 42 bytes');
  assert.equal(await text('#header'), command('icon.png').stdout.toString());
  await expectSameAs('icon.png');
});

test('the preview has the pixels of the result, on an LCD and on an OLED', async () => {
  await choose('icon.png');
  const light = () =>
    page.locator('.glass canvas').evaluate((glass) => {
      const step = glass.width / 13;
      const at = (i) => [(i % 13) * step, Math.floor(i / 13) * step, 1, 1];
      const green = (i) => glass.getContext('2d').getImageData(...at(i)).data[1];
      return Array.from({ length: 130 }, (_, i) => green(i) > 128);
    });
  const pages = command('icon.png', '-f', 'raw').stdout;
  const isInk = (x, y) => Boolean((pages[(y >> 3) * 13 + x] >> (y % 8)) & 1);
  const ink = Array.from({ length: 130 }, (_, i) => isInk(i % 13, Math.floor(i / 13)));
  assert.deepEqual(
    (await light()).map((isLight) => !isLight),
    ink,
  );
  await page.getByText('OLED', { exact: true }).click();
  assert.deepEqual(await light(), ink);
});

const conversions = [
  ['hello.png', {}, '--fit 128x64'],
  [
    'hello.png',
    { 'fit-width': 96, 'fit-height': 40, pad: true, dither: 'atkinson', rle: true },
    '--rle --fit 96x40 --pad 96x40 --dither atkinson',
  ],
  ['icon.png', { rotate: '90', mask: true, format: 'xbm' }, '--format xbm --rotate 90 --mask'],
  ['animated.gif', { mask: true, delay: 70 }, '--delay 70 --mask'],
  [
    'tour.gif',
    { frames: '2-9', threshold: 120, invert: true },
    '--fit 128x64 --threshold 120 --frames 2-9 --invert',
  ],
  ['rle8.bmp', { 'light-is-ink': true, format: 'raw' }, '--format raw --light-is-ink'],
  [
    '24.bmp',
    { 'sheet-width': 6, 'sheet-height': 10, gap: 1, format: 'gfx', name: 'two' },
    '--format gfx --sheet 6x10 --gap 1 --name two',
  ],
  ['animated.webp', { trim: true }, '--trim'],
];
for (const [file, controls, options] of conversions) {
  test(`${file} ${options} gives the command's bytes`, async () => {
    await choose(file);
    await set(page, controls);
    await expectSameAs(...options.split(' '), file);
  });
}

test('every sample, of every kind, gives the same bytes', async () => {
  await set(page, { format: 'pbm' });
  await choose(...samples);
  assert.equal(
    await expectTrueCommand(),
    command('-f', 'pbm', ...samples).stdout.toString('latin1'),
  );
  assert.equal(await page.locator('.source > *').count(), samples.length);
});

test('it converts where a worker can read no Blob, as in WebKit', async () => {
  await choose('24.bmp'); // until the worker has started, the browser may still add its globals
  const worker = page.workers()[0] ?? (await page.waitForEvent('worker'));
  await worker.evaluate(() => {
    self.FileReaderSync =
      self.createImageBitmap =
      self.ImageDecoder =
      Blob.prototype.arrayBuffer =
        undefined;
  });
  await choose('icon.png', 'orientation-1.jpg');
  await expectSameAs('icon.png', 'orientation-1.jpg');
  await page.evaluate(() => (self.ImageDecoder = undefined));
  await choose('animated.webp');
  assert.match((await messages()).join(), /only the first frame/);
});

test('an SVG is drawn at the size of the result, and runs nothing', async () => {
  const lines =
    '<path d="M3 3h18v18H3zM12 7v10" fill="none" stroke="currentColor" stroke-width="2"/>';
  fs.writeFileSync('box.svg', svg(`<script>alert(1)</script>${lines}`));
  await choose('box.svg');
  await page.getByRole('button', { name: '16', exact: true }).click();
  await settled(page);
  await expectSameAs('--fit', '16x16', 'box.svg');
});

test('an animation plays, stops, and can be stepped through', async () => {
  await choose('animated.webp');
  const first = await canvas();
  await page.waitForFunction(
    (old) => document.querySelector('.glass canvas').toDataURL() !== old,
    first,
  );
  await page.getByLabel('Play', { exact: true }).uncheck();
  let last = await canvas();
  for (let look = 0; look < 5; look++) {
    await page.waitForTimeout(25);
    assert.equal(await canvas(), last);
  }
  // The third frame looks like the first, so a step from there would change no pixel.
  if ((await text('.counter')) === 'frame 2') {
    await page.getByLabel('Previous frame').click();
    last = await canvas();
  }
  const counter = await text('.counter');
  await page.getByLabel('Next frame').click();
  assert.notEqual(await canvas(), last);
  assert.notEqual(await text('.counter'), counter);
  await page.getByLabel('Previous frame').click();
  assert.equal(await canvas(), last);
});

test('Copy puts the header on the clipboard', async () => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await choose('icon.png');
  await page.locator('[data-copy="#header"]').click();
  await page.getByText('Copied').waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await text('#header'));
});

test('a bad or huge file gets a message with its cause, and the page goes on', async () => {
  const spoilt = fs.readFileSync('icon.png');
  spoilt[spoilt.length - 20] ^= 1;
  spoilt.writeUInt32BE(0, 29);
  const uses = (n) => `<g id="n${n + 1}"><use href="#n${n}"/><use href="#n${n}"/></g>`;
  const files = {
    'spoilt.png': spoilt,
    'empty.png': '',
    'huge.pgm': 'P5 20000 20000 255\n',
    'huge.jpg': Buffer.from('ffd8ffc0000b08f000f00001011100ffda0008010100003f00', 'hex'),
  };
  for (const whole of ['icon.png', 'animated.gif', '24.bmp', 'orientation-1.jpg', 'lossy.webp']) {
    files[`cut-${whole}`] = fs.readFileSync(whole).subarray(0, -16);
  }
  Object.entries(files).forEach(([name, content]) => fs.writeFileSync(name, content));
  for (const name of Object.keys(files)) {
    await choose(name);
    const cause = command(name).stderr.toString().trim().replace(`bmp2glcd: ${name}: `, '');
    assert.deepEqual(
      (await messages()).map((shown) => shown.toLowerCase()),
      [`${cause.toLowerCase()}.`],
    );
    assert.equal(await page.locator('#download').isVisible(), false);
  }
  fs.writeFileSync('zeros.png', '');
  fs.truncateSync('zeros.png', 3e9);
  await choose('zeros.png');
  assert.deepEqual(await messages(), ['This page takes files of up to 500 MB.']);
  const copies = [...Array(40).keys()].map(uses).join('');
  await carry('drop', svg(`<defs><g id="n0"/>${copies}</defs><use href="#n40"/>`), 'copies.svg');
  assert.match((await messages())[1], /^The SVG is over the limit/);
  await choose('icon.png');
  await expectSameAs('icon.png');
});

test('the page answers while it converts a large photo, and a newer file takes over', async () => {
  const greys = Buffer.alloc(4000 * 3000, 'a ramp of 23 grey levels');
  fs.writeFileSync('large.pgm', Buffer.concat([Buffer.from('P5 4000 3000 255\n'), greys]));
  const turnsWhileBusy = page.evaluate(async () => {
    const isBusy = () => document.querySelector('#results').ariaBusy === 'true';
    let turns = 0;
    for (; turns === 0 || isBusy(); turns += isBusy()) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    return turns;
  });
  await choose('large.pgm');
  assert.ok((await turnsWhileBusy) > 10);
  await expectSameAs('--fit', '128x64', 'large.pgm');
  await page.click('#defaults');
  await settled(page);
  assert.match(await text('#command'), /--fit 128x64/);
  await page.locator('[name=invert]').dblclick();
  await choose('icon.png');
  await expectSameAs('icon.png');
});

test('a file name stays text', async () => {
  for (const name of ['<img src=x onerror=alert(1)>.png', `-o "'$(touch ran)&amp;*??\n é.png`]) {
    fs.copyFileSync('icon.png', name);
    await choose({ name, mimeType: 'image/png', buffer: fs.readFileSync(name) });
    assert.equal(await text('.file'), name);
    await expectSameAs(name[0] === '-' ? `./${name}` : name);
    await set(page, { frames: '5' });
    assert.deepEqual(await messages(), ['“Keep frames” asks for frame 5, but the last is 0.']);
  }
  await choose();
  assert.equal(await page.locator('img').count(), 0);
  assert.equal(fs.existsSync('ran'), false);
});

test('a pasted C array becomes a picture again', async () => {
  for (const format of ['glcd', 'gfx', 'xbm', 'pages', 'hd44780']) {
    await choose();
    await set(page, { format: 'pbm' });
    await carry('paste', command('icon.png', '-f', format).stdout.toString());
    assert.equal(
      (await download()).bytes,
      command('icon.png', '-f', 'pbm').stdout.toString('latin1'),
    );
  }
  await page.getByLabel('Paste a C array').fill(`/* <b> */ ${'0x18, 0xff, '.repeat(16)}`);
  await set(page, { from: 'gfx' });
  await settled(page);
  assert.match(await text('#command'), /--from gfx --size \d+x\d+ /);
  await page.locator('#sizes').getByRole('button', { name: '32x8' }).click();
  await settled(page);
  assert.match(await text('.summary'), /^32 × 8/);
  await carry('paste', 'char a[] = {1, "<img src=x onerror=alert(1)>"};');
  assert.match((await messages()).join(), /a has '"<img src=x/);
});

test('files can be dropped and pasted', async () => {
  for (const type of ['drop', 'paste']) {
    fs.writeFileSync(`${type}.pgm`, 'P2 2 1 9 0 9\n');
    await choose();
    await carry(type, 'P2 2 1 9 0 9\n', `${type}.pgm`);
    await expectSameAs(`${type}.pgm`);
  }
});

test('the keyboard reaches every control, and each has a name', async () => {
  await choose('animated.gif');
  const unreached = await page.evaluateHandle(() => {
    const all = document.querySelectorAll(
      'button, select, textarea, input:not([type=radio]), :checked[type=radio]',
    );
    const waiting = new Set([...all].filter((e) => e.checkVisibility() && !e.disabled));
    document.addEventListener('focusin', ({ target }) => waiting.delete(target));
    return waiting;
  });
  const count = await unreached.evaluate((waiting) => waiting.size);
  assert.ok(count > 30);
  for (let i = 0; i < count + 5; i++) {
    await page.keyboard.press('Tab');
  }
  assert.deepEqual(await unreached.evaluate((waiting) => [...waiting].map((e) => e.outerHTML)), []);
  const roles = /- (button|checkbox|combobox|radio|slider|spinbutton|textbox)\b(?! ")/;
  assert.doesNotMatch(await page.locator('body').ariaSnapshot(), roles);
});

test('it fits a phone, and follows the theme', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await choose('hello.png', 'animated.gif');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const colour = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(colour.match(/\d+/)[0] > 128, colorScheme === 'light');
  }
});
