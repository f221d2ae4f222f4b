// Usage: node picture.js BUILD PICTURE. Takes the picture of the page that the docs show.
import assert from 'node:assert/strict';
import { launch, openPage, set, settled } from './browser.js';

const [build, path] = process.argv.slice(2);
const browser = await launch();
const viewport = { width: 1280, height: 984 };
const { page, trouble } = await openPage(browser, `${build}/bmp2glcd.html`, { viewport });
await page.getByRole('button', { name: 'Try an example' }).click();
await settled(page);
const icon = (name, width, path) => ({
  name,
  mimeType: 'image/svg+xml',
  buffer: Buffer.from(
    `<svg viewBox="0 0 ${width} 24"><path d="${path}" fill="none" stroke="currentColor" stroke-width="2"/></svg>`,
  ),
});
const cell = (bars, i) => `M${24 * i + 2} 6h18v12h-18zm20 3v6m-16-6${'v6m5-6'.repeat(bars)}`;
await page
  .locator('#files')
  .setInputFiles([
    icon('battery.svg', 72, [1, 2, 3].map(cell).join('')),
    icon('bell.svg', 24, 'M3 18h18l-3-4V9a6 6 0 0 0-12 0v5zM10 22h4'),
  ]);
await settled(page);
await page.getByLabel('Play', { exact: true }).evaluate((box) => (box.checked = false));
await set(page, { 'sheet-width': 24, 'sheet-height': 24, delay: 500 });
await page.getByRole('button', { name: 'Next frame' }).click();
await page.screenshot({ path });
await browser.close();
assert.deepEqual(trouble, []);
