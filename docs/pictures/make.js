// Makes the guide's pictures from the stories: `npm run pictures`.
// Given the folder of a built Storybook, it uses that and builds none. The machine needs Japanese, Hindi and Arabic fonts.
// The machine needs fonts for Arabic, Hindi and Japanese, such as Debian's fonts-noto-core and fonts-noto-cjk.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../tests/support/chromium.js';
import { ROOT, run } from '../../tests/support/run.js';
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

const TICKET = 'review--ticket-card';
const scratch = mkdtempSync(join(tmpdir(), 'richtext-'));

async function save(pageOrElement, name) {
  await pageOrElement.screenshot({ path: join(import.meta.dirname, `${name}.png`) });
  console.log(`${name}.png`);
}

async function captureStory(page, url, [name, story, locale, selector, width = 800]) {
  await page.setViewportSize({ width, height: 620 });
  await page.goto(`${url}/iframe.html?id=${story}&globals=locale:${locale};theme:light`);
  const element = page.locator(selector).first();
  await element.waitFor();
  await page.addStyleTag({ content: RESULTS_ONLY });
  await page.evaluate(() => document.fonts.ready);
  await save(element, name);
}

/** The ticket card has no fault, until the page is as narrow as this. */
async function captureReport(page, storybook) {
  const flags = ['--stories', TICKET, '--locales', 'fr', '--widths', '280', '--out', scratch];
  spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), 'review', storybook, ...flags]);
  await page.setViewportSize({ width: 1000, height: 400 });
  await page.goto(pathToFileURL(join(scratch, 'index.html')).href);
  await save(page.locator('body'), 'review-report');
}

async function capturePanel(page, url) {
  await page.setViewportSize({ width: 1100, height: 780 });
  await page.goto(`${url}/?path=/story/${TICKET}&globals=locale:fr;theme:light&nav=0`);
  await page.getByRole('tab', { name: 'Messages' }).click();
  await page.getByRole('button', { name: 'Edit ticket.berths' }).hover();
  await page.frameLocator('#storybook-preview-iframe').locator('[data-richtext-outline]').first().waitFor();
  await save(page, 'review-panel');
}

async function captureAll(storybook) {
  const browser = await launchChromium();
  const server = await serve(storybook);
  try {
    const page = await browser.newPage();
    for (const picture of PICTURES) await captureStory(page, server.url, picture);
    await capturePanel(page, server.url);
    await captureReport(page, storybook);
  } finally {
    server.close();
    await browser.close();
  }
}

try {
  const storybook = process.argv[2] ?? join(scratch, 'storybook');
  if (!process.argv[2]) run('npx', ['storybook', 'build', '--quiet', '--output-dir', storybook]);
  await captureAll(storybook);
} finally {
  rmSync(scratch, { recursive: true });
}
