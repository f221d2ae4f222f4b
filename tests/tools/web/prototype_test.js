// Usage: node prototype_test.js PAGE BUILD. Works the greenhouse's page in Chromium, beside BUILD's.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { launch, openPage } from './browser.js';

const [file, build] = process.argv.slice(2).map((name) => path.resolve(name));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'prototype-'));
const alone = path.join(scratch, 'greenhouse.html');
fs.copyFileSync(file, alone);
const browser = await launch();
const { page, trouble } = await openPage(browser, alone, {
  viewport: { width: 360, height: 640 },
  hasTouch: true,
});
after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

/** A PNG as the browser would write it, so that the same pixels give the same text. */
function normalised(png) {
  return page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const { width, height } = image;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.toDataURL();
  }, `data:image/png;base64,${fs.readFileSync(png, 'base64')}`);
}

/** Waits until the page shows what the desktop does after these keys, past the splash screen. */
async function shows(keys) {
  const png = path.join(scratch, 'desktop.png');
  const options = ['--panel', 'ks0108', '--scale', '6', '--screenshot', png];
  execFileSync(`${build}/demos/glcd-greenhouse`, [...options, '--keys', `wait:3000,${keys}`]);
  const expected = await normalised(png);
  const canvas = page.locator('canvas');
  for (let tries = 0; (await canvas.evaluate((c) => c.toDataURL())) !== expected; tries++) {
    assert.ok(tries < 100, `the page differs from the desktop after ${keys}`);
    await page.waitForTimeout(100);
  }
  return expected;
}

async function openMenu() {
  await page.waitForTimeout(5000);
  await page.keyboard.press('Enter');
}

test("the keyboard gives the desktop's pixels", async () => {
  await openMenu();
  await shows('select');
  await page.keyboard.press('ArrowDown');
  await shows('select,down');
});

test('so do a finger, the wheel and a drag of the knob', async () => {
  await page.tap('[data-key=down]');
  await shows('select,down*2');
  const { x, y, width } = await page.locator('.knob').boundingBox();
  await page.mouse.move(x + width / 2, y + 4);
  await page.mouse.wheel(0, 100);
  await shows('select,down*3');
  await page.mouse.down();
  await page.mouse.move(x + width * 0.3, y + 4);
  await page.mouse.up();
  await shows('select,down*2');
});

test('it saves the picture', async () => {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  assert.equal(await normalised(await download.path()), await shows('select,down*2'));
});

test('settings outlast the page, until they are forgotten', async () => {
  await page.tap('[data-key=up]');
  await page.tap('.knob');
  await shows('select,down,select');
  await page.reload();
  await openMenu();
  await shows('select,down,select,up');
  await Promise.all([page.waitForEvent('load'), page.click('#forget')]);
  await openMenu();
  await shows('select');
});

test('it fits a phone, and makes no request', async () => {
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.deepEqual(trouble, []);
});
