// What the tests of the page share. Each starts with a fresh page, in a folder of samples.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, afterEach, before, beforeEach } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launch, openPage, settled } from './browser.js';

export const source = fileURLToPath(new URL('../../..', import.meta.url));
export const [html, build] = process.argv.slice(2).map((given) => path.resolve(given));
const scratch = fs.mkdtempSync(path.join(tmpdir(), 'web-'));
process.chdir(scratch);
process.env.PATH = `${build}/tools/bmp2glcd:${process.env.PATH}`;
execFileSync(`${build}/tests/tools/bmp2glcd/make-samples`, ['.']);
export const samples = fs.readdirSync('.');
fs.copyFileSync(`${source}/docs/pictures/hello.png`, 'hello.png');
fs.copyFileSync(`${source}/docs/pictures/tour.gif`, 'tour.gif');
fs.mkdirSync('alone');
fs.copyFileSync(html, 'alone/bmp2glcd.html');

export let page;
let browser, trouble;
before(async () => (browser = await launch()));
beforeEach(async () => ({ page, trouble } = await openPage(browser, 'alone/bmp2glcd.html')));
afterEach(async () => {
  await page.context().close();
  assert.deepEqual(trouble, []);
});
after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

export const command = (...words) => spawnSync('bmp2glcd', words, { maxBuffer: 1 << 26 });
export const text = (selector) => page.locator(selector).textContent();
export const messages = () => page.locator('#results :is(.error, .warning)').allTextContents();
export const canvas = () =>
  page
    .locator('.glass canvas')
    .first()
    .evaluate((glass) => glass.toDataURL());
export const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${content}</svg>`;

export async function add(...files) {
  await page.locator('#files').setInputFiles(files);
  await settled(page);
}

/** In place of what is in the list. */
export async function choose(...files) {
  await page.locator('#clear').dispatchEvent('click');
  await add(...files);
}

export async function select(label) {
  await page.getByRole('button', { name: label, exact: true }).click();
}

export async function download() {
  const [file] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
  return { name: file.suggestedFilename(), bytes: fs.readFileSync(await file.path(), 'latin1') };
}

/** The command line that is shown makes the download, which is returned. */
export async function expectTrueCommand() {
  const { name, bytes } = await download();
  execFileSync('bash', ['-c', await text('#command')], { stdio: 'ignore' });
  assert.equal(fs.readFileSync(name, 'latin1'), bytes);
  fs.rmSync(name);
  return bytes;
}

/** And so do these arguments. */
export async function expectSameAs(...words) {
  assert.equal(await expectTrueCommand(), command(...words).stdout.toString('latin1'));
}

/** Sends a "drop" or a "paste" with some text, or with a file of that text. */
export async function carry(type, content, name) {
  await page.evaluate(
    ([type, content, name]) => {
      const data = new DataTransfer();
      data.items.add(...(name ? [new File([content], name)] : [content, 'text/plain']));
      const Event = type === 'drop' ? DragEvent : ClipboardEvent;
      const init = { dataTransfer: data, clipboardData: data, bubbles: true };
      document.body.dispatchEvent(new Event(type, init));
    },
    [type, content, name],
  );
  await settled(page);
}
