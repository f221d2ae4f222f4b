// Usage: node prototype_pictures.js BUILD FOLDER. Takes the docs' pictures of the greenhouse's pages.
import { launch, openPage } from './browser.js';

const [build, folder] = process.argv.slice(2);
const browser = await launch();
const atlas = 'tests/tools/desktop/greenhouse/ssd1306/index.html';
const { page: screens } = await openPage(browser, atlas, { viewport: { width: 1280, height: 760 } });
await screens.screenshot({ path: `${folder}/browser-atlas.png` });

const viewport = { width: 1100, height: 620 };
const { page } = await openPage(browser, `${build}/greenhouse.html`, { viewport });
await page.waitForTimeout(5000);
await page.screenshot({ path: `${folder}/browser-prototype.png` });
await browser.close();
