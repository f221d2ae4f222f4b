// A batch as a list of files, C arrays in it, and mistakes. page_test.js runs these.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { set, settled } from './browser.js';
import { add, carry, choose, command, download, expectSameAs } from './harness.js';
import { expectTrueCommand, messages, page, select, svg, text } from './harness.js';

const all = (selector) => page.locator(selector).allTextContents();
const sizes = async () => (await all('.summary')).map((line) => line.replace(/,[^,]*$/, ''));
const marked = () =>
  page.locator('[aria-invalid=true]').evaluateAll((each) => each.map(({ name }) => name));
const value = (name) => page.locator(`[name=${name}]`).inputValue();

/** Writes the sample icon in another size, and returns the file's name. */
function resized(name, size) {
  fs.writeFileSync(name, command('icon.png', '--fit', size, '--pad', size, '-f', 'pbm').stdout);
  return name;
}

/** A picture as an array that does not say how to read it. */
function arrayOf(name, file, format) {
  return `const uint8_t ${name}[] = {${[...command(file, '-f', format).stdout].join()}};\n`;
}

async function expectPictures(...files) {
  await set(page, { format: 'pbm' });
  assert.equal((await download()).bytes, command('-f', 'pbm', ...files).stdout.toString('latin1'));
}

test('only the sheet is cut, and the command line says so', async () => {
  await choose('icon.png', '24.bmp', resized('sheet.pbm', '64x16'), 'animated.webp');
  const before = await sizes();
  await select('sheet.pbm');
  await set(page, { 'sheet-width': 16, 'sheet-height': 16 });
  assert.deepEqual(await sizes(), [before[0], before[1], '16 × 16, 4 frames', before[3]]);
  await expectSameAs(
    ...'icon.png 24.bmp --plus --sheet 16x16 sheet.pbm --plus animated.webp'.split(' '),
  );
});

test('a large image is fitted, and icons keep their size', async () => {
  await choose('icon.png', resized('wide.pbm', '512x128'));
  assert.deepEqual(await sizes(), ['13 × 10', '128 × 32']);
  await expectTrueCommand();
});

test('a further drop adds to the list, and starts as it is', async () => {
  await choose(resized('sheet.pbm', '64x16'));
  await set(page, { 'fit-width': 8, 'sheet-width': 16, dither: 'ordered', format: 'gfx' });
  await add('icon.png');
  assert.deepEqual(await sizes(), ['8 × 8, 4 frames', '13 × 10']);
  assert.match(await text('#command'), /--format gfx .* sheet.pbm --plus icon.png$/);
  await set(page, { 'fit-height': 20 });
  await page.click('#to-all');
  await settled(page);
  assert.deepEqual(await sizes(), ['80 × 20', '26 × 20']);
});

test('a bad file is marked, left out, and can be removed', async () => {
  fs.writeFileSync('notes.txt', '12 apples, and some notes');
  await choose('icon.png', 'notes.txt', '24.bmp');
  assert.match(await text('figure:nth-child(2) .error'), /^This is neither an image/);
  assert.equal(await text('#count'), '3 pictures, 1 left out');
  await expectSameAs('icon.png', '24.bmp');
  await select('Remove notes.txt');
  await select('Remove icon.png');
  await settled(page);
  assert.deepEqual(await messages(), []);
  await expectSameAs('24.bmp');
});

test('files of one name get names of their own, which can be changed', async () => {
  fs.writeFileSync('icon.svgz', gzipSync(svg('<path d="M4 4h16v16H4z"/>')));
  await choose('icon.png', 'icon.svgz');
  assert.deepEqual(await all('.name'), ['icon', 'icon_2']);
  await expectTrueCommand();
  await set(page, { name: 'home' });
  assert.deepEqual(await all('.name'), ['home', 'icon']);
  await select('icon.svgz');
  await set(page, { name: 'home' });
  assert.deepEqual(await marked(), ['name']);
});

test('it says why the command line cannot make the header', async () => {
  await choose('icon.png');
  assert.equal(await text('#caveats'), '');
  await add('icon.png');
  await carry('paste', arrayOf('logo', 'icon.png', 'raw'));
  assert.match(
    await text('#caveats'),
    /rename the later icon.png to icon_2.png.*pasted.c is only on/,
  );
});

test('images can be joined', async () => {
  await choose('icon.png', '24.bmp');
  await set(page, { join: true, delay: 40 });
  assert.deepEqual(await sizes(), ['13 × 10, 2 frames']);
  await expectSameAs('--delay', '40', '--animate', 'icon.png', '24.bmp');
});

test('Download waits for the header of the new settings', async () => {
  await choose(resized('large.pbm', '3000x2000'));
  const waited = page.waitForEvent('download');
  await page.locator('[name=format]').evaluate((layout) => {
    layout.value = 'gfx';
    layout.dispatchEvent(new Event('input', { bubbles: true }));
    document.querySelector('#download').click();
  });
  assert.match(fs.readFileSync(await (await waited).path(), 'latin1'), /--format gfx/);
});

const misleading = {
  'a macro with GLCD in it': ['#define LOGO_GLCD_HEIGHT 32\n#define LOGO_GLCD_WIDTH 48\n', 'logo'],
  "XBM's names": ['#define logo_width 48\n#define logo_height 32\n', 'logo_bits'],
  'no size': ['', 'logo'],
};
for (const [what, [macros, name]] of Object.entries(misleading)) {
  test(`an array with ${what} gives the likeliest picture, as a guess`, async () => {
    const file = resized('logo.pbm', '48x32');
    for (const format of ['raw-gfx', 'raw-xbm', 'raw']) {
      await choose();
      await carry('paste', macros + arrayOf(name, file, format));
      assert.match(await text('.hint'), /a guess/);
      await expectPictures(file);
    }
  });
}

test('84x48 is offered for pages, and an edit of the text keeps the layout', async () => {
  const blank = `char blank[] = {${Array(504).fill(0)}};`;
  await carry('paste', blank);
  await set(page, { from: 'pages' });
  assert.ok((await all('#sizes button')).includes('84x48'));
  await page
    .getByLabel('Paste a C array')
    .fill(arrayOf('logo', resized('nokia.pbm', '84x48'), 'raw-gfx'));
  await settled(page);
  assert.deepEqual([await all('.name'), await value('from')], [['logo'], 'pages']);
});

test('text that is typed quickly ends in its own picture', async () => {
  await page.getByLabel('Paste a C array').pressSequentially('/* 8x8 */ 1,2,3,4,5,6,7,8');
  await settled(page);
  assert.deepEqual(await sizes(), ['8 × 8']);
});

test('two arrays with no sizes both show, and a melody does not', async () => {
  const files = [resized('one.pbm', '32x32'), resized('two.pbm', '64x24')];
  const melody = 'int beats[] = {4, 8, 8, 4, 4, 4, 4, 4};\n';
  fs.writeFileSync(
    'two.ino',
    melody + arrayOf('one', files[0], 'raw-gfx') + arrayOf('two', files[1], 'raw-gfx'),
  );
  await choose('two.ino');
  assert.deepEqual(await all('.name'), ['one', 'two']);
  await expectTrueCommand();
  await expectPictures(...files);
});

test('a height alone is enough, and "all" keeps all frames', async () => {
  await choose(resized('banner.pbm', '128x32'));
  await set(page, { 'fit-height': 16, frames: 'all' });
  assert.deepEqual(await sizes(), ['64 × 16']);
  await expectSameAs('--fit', 'x16', 'banner.pbm');
});

test("on a phone, a mistake is explained beside its field, in the page's words", async () => {
  await page.setViewportSize({ width: 390, height: 700 });
  await choose('icon.png', 'animated.gif');
  const mistakes = {
    frames: '12-4',
    'fit-width': '12-4',
    delay: '12-4',
    crop: '99x99',
    name: '2 b',
    'sheet-width': '7',
  };
  for (const [name, typed] of Object.entries(mistakes)) {
    await set(page, { [name]: typed });
    assert.equal((await marked())[0], name);
    assert.doesNotMatch((await messages()).join(), /--|bmp2glcd/);
    const field = await page.locator(`[name=${name}]`).boundingBox();
    const { y, height } = await page.locator('#field-error').boundingBox();
    const list = await page.locator('#preview').boundingBox();
    assert.ok(
      y > field.y && y < field.y + 60 && y > list.y + list.height && y + height <= 701,
      name,
    );
    await set(page, { [name]: '' });
    assert.deepEqual(await marked(), []);
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});
