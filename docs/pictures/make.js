// Makes the guide's pictures from the stories: `npm run pictures`.
// Given the folder of a built Storybook, it uses that and builds none.
// The machine needs fonts for Arabic, Hindi and Japanese, such as Debian's fonts-noto-core and fonts-noto-cjk.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../../tests/support/chromium.js';
import { run } from '../../tests/support/run.js';
import { serve } from '../../tests/support/serve.js';

/** A picture's name, its story's id, the locale, the element to crop, and the window's width if it is not 800. */
const PICTURES = [
  ['journey', 'showcase--journey', 'en', '.translations', 860],
  ['getting-started', 'guide--getting-started', 'en', '.card'],
  ['migrating', 'guide--migrating', 'en', '.card', 400],
  ['messages', 'guide--messages', 'en', '.columns'],
  ['themes', 'guide--themes', 'en', '.columns'],
  ['selectors', 'guide--search', 'en', '.columns'],
  ['languages', 'arguments--bidi-isolation', 'ar', '.columns'],
  ['bundle', 'guide--bundle', 'en', '.card'],
  ['recipes', 'guide--mobile-strings', 'en', '.columns'],
  ['review-table', 'review--two-thousand-messages', 'en', '.card', 1300],
];

// The guide has the code itself, so results can stand closer together.
const RESULTS_ONLY = `
  .listing { display: none }
  .page { background: white }
  .columns { grid-auto-flow: column; grid-template-columns: none; row-gap: 0 }
`;

async function capture(page, url, [name, story, locale, selector, width = 800]) {
  await page.setViewportSize({ width, height: 620 });
  await page.goto(`${url}/iframe.html?id=${story}&globals=locale:${locale};theme:light`);
  const element = page.locator(selector).first();
  await element.waitFor();
  await page.addStyleTag({ content: RESULTS_ONLY });
  await page.evaluate(() => document.fonts.ready);
  await element.screenshot({ path: join(import.meta.dirname, `${name}.png`) });
  console.log(`${name}.png`);
}

async function captureAll(storybook) {
  const browser = await launchChromium();
  const server = await serve(storybook);
  try {
    const page = await browser.newPage();
    for (const picture of PICTURES) await capture(page, server.url, picture);
  } finally {
    server.close();
    await browser.close();
  }
}

async function buildAndCaptureAll() {
  const folder = mkdtempSync(join(tmpdir(), 'richtext-'));
  try {
    run('npx', ['storybook', 'build', '--quiet', '--output-dir', folder]);
    await captureAll(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await (process.argv[2] ? captureAll(process.argv[2]) : buildAndCaptureAll());
