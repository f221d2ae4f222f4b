// Usage: node picture.js BUILD PICTURE. Takes the picture of the page that the docs show.
import assert from 'node:assert/strict';
import { launch, openPage, settled } from './browser.js';

const [build, path] = process.argv.slice(2);
const browser = await launch();
const viewport = { width: 1280, height: 850 };
const { page, trouble } = await openPage(browser, `${build}/bmp2glcd.html`, { viewport });
await page.getByRole('button', { name: 'Try an example' }).click();
await settled(page);
await page.screenshot({ path });
await browser.close();
assert.deepEqual(trouble, []);
