// Opens the page as a user would: the one file, from the disk, with no network.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const { chromium } = createRequire(new URL('../../../tools/web/', import.meta.url))(
  'playwright-core',
);

/** CHROMIUM names another browser than the chromium on the PATH. */
export function launch() {
  const onPath = () => execFileSync('sh', ['-c', 'command -v chromium']).toString().trim();
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath() });
}

/** `trouble` gathers the page's errors, dialogs and requests. */
export async function openPage(browser, file, options = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  const page = await context.newPage();
  const address = pathToFileURL(file).href;
  const trouble = [];
  context.on('request', (request) => {
    if (request.url() !== address && !/^(blob|data):/.test(request.url())) {
      trouble.push(`request for ${request.url()}`);
    }
  });
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (line) => line.type() === 'error' && trouble.push(line.text()));
  page.on('dialog', (dialog) => trouble.push('a dialog') && dialog.dismiss());
  page.setDefaultTimeout(120000);
  await page.goto(address);
  return { page, trouble };
}

export function settled(page) {
  return page.locator('#results[aria-busy=false]').waitFor({ state: 'attached' });
}

/** Sets controls by their names: true ticks a box. */
export async function set(page, controls) {
  for (const [name, value] of Object.entries(controls)) {
    const control = page.locator(`form [name="${name}"]`);
    if (typeof value === 'boolean') {
      await control.setChecked(value);
    } else if (await control.evaluate(({ tagName }) => tagName === 'SELECT')) {
      await control.selectOption(value);
    } else {
      await control.fill(String(value));
    }
  }
  await settled(page);
}
