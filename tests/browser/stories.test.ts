import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { CLEAN_ENV, ROOT } from '../support/run.js';
import { serve } from '../support/serve.js';

// It stays, for `.ci/run` to review.
const folder = join(ROOT, 'storybook-static');
let build, browser, server, page, complaints;

beforeAll(async () => {
  const options = { cwd: ROOT, env: CLEAN_ENV, encoding: 'utf8' };
  build = spawnSync('npx', ['storybook', 'build', '--quiet', '--output-dir', folder], options);
  if (build.status !== 0) throw new Error(build.stdout + build.stderr);
  server = await serve(folder);
  browser = await launchChromium();
  ({ page, complaints } = await watchedPage(browser, { viewport: { width: 1000, height: 600 } }));
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

const entriesOf = (kind) =>
  Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries).filter(
    ({ type }) => type === kind,
  );

async function open(id, globals = 'theme:light', viewMode = 'story') {
  await page.goto(`${server.url}/iframe.html?id=${id}&globals=${globals}&viewMode=${viewMode}`);
  await page.locator('.page').first().waitFor();
  await page.evaluate(() => document.fonts.ready);
}

/** The boxes of some words in the first result that has them, a box for each line. */
const boxesOf = (words, within = '.result') =>
  page.evaluate(
    ([text, selector]) => {
      for (const result of document.querySelectorAll(selector)) {
        const walker = document.createTreeWalker(result, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
          const start = walker.currentNode.data.indexOf(text);
          if (start < 0) continue;
          const range = new Range();
          range.setStart(walker.currentNode, start);
          range.setEnd(walker.currentNode, start + text.length);
          const frame = result.getBoundingClientRect();
          return [...range.getClientRects()].map(({ left, right, top }) => ({
            left: left - frame.left,
            right: frame.right - right,
            top,
          }));
        }
      }
      throw new Error(`no ${text}`);
    },
    [words, within],
  );

test('the build prints no warnings', () => {
  const output = build.stdout + build.stderr;
  expect(output).toContain('built in');
  expect(output).not.toMatch(/use client|circular|cycl|warn|▲/i);
});

// Two looks cover both themes and both directions. Screenshots are taken of all four.
const LOOKS = [
  ['light', 'en'],
  ['dark', 'ar'],
  ...(process.env.SCREENSHOTS
    ? [
        ['dark', 'en'],
        ['light', 'ar'],
      ]
    : []),
];

test.each(LOOKS)(
  'every story says what to notice, and is clean and accessible: %s, %s',
  async (theme, locale) => {
    const stories = entriesOf('story');
    expect(stories.length).toBeGreaterThan(30);
    for (const { id } of stories) {
      await open(id, `theme:${theme};locale:${locale}`);
      expect
        .soft(await page.locator('header p').allTextContents(), id)
        .toEqual([expect.stringMatching(/\w.*\.$/)]);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run('#storybook-root'));
      const found = violations.map((violation) => `${violation.id}: ${violation.nodes[0].html}`);
      expect.soft([...found, ...complaints.splice(0)], id).toEqual([]);
      if (process.env.SCREENSHOTS) {
        const path = join(process.env.SCREENSHOTS, `${id}-${theme}-${locale}.png`);
        await page.screenshot({ path, fullPage: true });
      }
    }
  },
  600_000,
);

test('every docs page renders with a clean console', async () => {
  for (const { id } of entriesOf('docs')) await open(id, 'theme:light', 'docs');
  expect(complaints.splice(0)).toEqual([]);
});

test('"Show code" gives a module for an example and for a demo, in the language of the toolbar', async () => {
  await open('themes--docs', 'locale:fr', 'docs');
  const shownCode = async (story) => {
    const block = page.locator(`#anchor--themes--${story}`);
    await block.getByText('Show code').click();
    return block.locator('pre.prismjs');
  };
  const [example, demo] = [await shownCode('named-styles'), await shownCode('links')];
  await expect
    .poll(() => example.innerText())
    .toMatch(/^import \{ RichText \}.*export default.*<RichText.*retardé/s);
  await expect.poll(() => demo.innerText()).toMatch(/^import .*function Link.*tarifs.*<RichTextProvider/s);
});

test.each([
  [980, 450],
  [375, 667],
])("the playground's editors are in view in a canvas of %i by %i", async (width, height) => {
  const usual = page.viewportSize();
  onTestFinished(() => page.setViewportSize(usual));
  await page.setViewportSize({ width, height });
  await open('showcase--playground');
  const { y, height: tallness } = await page.getByLabel('Rules').boundingBox();
  expect(y + tallness).toBeLessThanOrEqual(height);
});

test('an Arabic sentence with a Latin name is laid out in the right order', async () => {
  await open('arguments--bidi-isolation');
  const leftToRight = async (card) => {
    const words = ['إلى', 'Go', '!', 'انضم'];
    const boxes = await Promise.all(words.map((word) => boxesOf(word, `.card:nth-child(${card}) .result`)));
    return words.toSorted((a, b) => boxes[words.indexOf(a)][0].left - boxes[words.indexOf(b)][0].left);
  };
  expect(await leftToRight(1)).toEqual(['إلى', 'Go', '!', 'انضم']);
  expect(await leftToRight(2)).toEqual(['إلى', '!', 'Go', 'انضم']);
});

test('paragraph properties take effect', async () => {
  await open('typography--paragraphs');
  const lines = (card, text = 'The ferry leaves the harbour at dawn, whatever the weather.') =>
    boxesOf(text, `.card:nth-child(${card}) .result`);
  const rounded = (boxes, side) => boxes.map((box) => Math.round(box[side]));
  expect(rounded(await lines(1), 'right').at(-1)).toBe(0);
  expect(rounded(await lines(2), 'left').slice(0, 2)).toEqual([32, 0]);
  expect(rounded(await lines(3), 'left').slice(0, 2)).toEqual([0, 32]);
  expect(rounded(await lines(4), 'right').at(-1)).toBeGreaterThanOrEqual(90);
  const [above, between, below] = await Promise.all(
    ['Above', 'Between', 'Below'].map(async (text) => (await lines(7, text))[0].top),
  );
  const lineHeight = 17 * 1.5;
  expect(between - above).toBeCloseTo(lineHeight + 20, 0);
  expect(below - between).toBeCloseTo(lineHeight + 8, 0);
});

test('the contact card is centred, and its address is a link', async () => {
  await open('showcase--contact');
  const [{ left, right }] = await boxesOf('Maps, travel and poetry');
  expect(left).toBeCloseTo(right, 0);
  expect(await page.locator('address a').getAttribute('href')).toBe('https://example.com/books');
});

test.each([
  [1, 'Green', 'tea'],
  [2, 'Mira', 'אל'],
])('flex button %i keeps the space between %s and %s', async (card, leftWord, rightWord) => {
  await open('cascade--in-a-flex-button');
  const within = `.card:nth-child(${card}) .result`;
  const { width } = await page.locator(within).boundingBox();
  const [[left], [right]] = [await boxesOf(leftWord, within), await boxesOf(rightWord, within)];
  expect(right.left - (width - left.right)).toBeGreaterThan(3);
});

test('an input keeps its focus while the plural around it changes', async () => {
  await open('themes--input-in-a-message');
  await page.getByLabel('Days').focus();
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await page.getByText('just', { exact: true }).waitFor();
  await page.keyboard.press('ArrowUp');
  expect(await page.getByLabel('Days').inputValue()).toBe('2');
});

test.each([
  ['en', 'To <b>Zürich</b> at nine', 'Zürich'],
  ['ar', 'القطار إلى <b>القاهرة</b> 12 غدًا', 'القاهرة'],
])("the playground's bars lie under their words in %s", async (locale, message, word) => {
  await open('showcase--playground', `locale:${locale}`);
  await page.getByLabel('Message').fill(message);
  const [inText] = await boxesOf(word, '.ranges tr:first-child');
  const [inBar] = await boxesOf(word, '.lane-tag');
  expect(inBar.left).toBeCloseTo(inText.left, 0);
  expect(inBar.right).toBeCloseTo(inText.right, 0);
});

test('a lazy locale is downloaded when it is chosen, and the old one stays until then', async () => {
  await open('in-an-app--lazy-locales');
  const request = page.waitForRequest(/\/ja-[^/]*\.js$/);
  await page.getByRole('button', { name: 'ja' }).click();
  expect(await page.locator('.result [aria-busy=true]').textContent()).toBe('Welcome back, Mira');
  await request;
  await page.locator('.result [lang=ja]').waitFor();
  expect(await page.locator('.result [lang=ja]').textContent()).toBe('おかえりなさい、Miraさん');
});
