import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { ROOT } from '../support/run.js';
import { FAULTY, FINE, LONG } from './layouts';

let browser, page;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { findLayoutProblems } from './src/storybook.ts'`,
      resolveDir: ROOT,
    },
    bundle: true,
    write: false,
    globalName: 'kit',
  });
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 375, height: 600 } });
  await page.setContent('<!doctype html><body style="margin:8px;font:16px/1.4 sans-serif"><main></main>');
  await page.addScriptTag({ content: outputFiles[0].text });
});

afterAll(() => browser?.close());

/** Shows some HTML, and gives the problems under the element that `selector` names. */
const problemsOf = (html, { dir = 'ltr', selector = 'main' } = {}) =>
  page.evaluate(
    async (given) => {
      document.dir = given.dir;
      document.querySelector('main').setHTMLUnsafe(given.html);
      document.querySelector('dialog')?.showModal();
      document.querySelector('[data-scrolled]')?.scrollTo(given.dir === 'rtl' ? -70 : 70, 22);
      const problems = await window.kit.findLayoutProblems(document.querySelector(given.selector));
      return problems.map((problem) => ({ ...problem, element: problem.element.localName }));
    },
    { html, dir, selector },
  );

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  describe.each(Object.entries(FAULTY))('%s', (code, layouts) => {
    test.each(Object.entries(layouts))('%s', async (_, [html, ...texts]) => {
      const expected = (texts.length ? texts : [LONG]).map((text) => ({ code, text }));
      expect(await problemsOf(html, { dir })).toMatchObject(expected);
    });
  });

  test.each(Object.entries(FINE))('no problem: %s', async (_, html) => {
    expect(await problemsOf(html, { dir })).toEqual([]);
  });
});

const label = (style) => `<p style="overflow:hidden;white-space:nowrap;${style}">${LONG}</p>`;

test('a problem is its code, its text and its element', async () => {
  expect(await problemsOf(`${label('width:90px')}<input size="4" placeholder="${LONG}">`)).toEqual([
    { code: 'truncated', text: LONG, element: 'p' },
    { code: 'truncated', text: LONG, element: 'input' },
  ]);
});

test('only the text under the element is measured, against all the boxes around it', async () => {
  const html = `${label('width:90px')}<div style="width:90px;border:1px solid"><b>${LONG}</b></div>`;
  expect(await problemsOf(html, { selector: 'b' })).toEqual([{ code: 'overflow', text: LONG, element: 'b' }]);
});

test('a page that is scrolled has the same problems', async () => {
  const html = `${label('')}<p style="width:900px;height:3000px">Konto</p>${label('width:90px')}`;
  const before = await problemsOf(html);
  const after = await page.evaluate(async () => {
    scrollTo(30, 20);
    const problems = await window.kit.findLayoutProblems(document.body);
    scrollTo(0, 0);
    return problems.length;
  });
  expect([before.length, after]).toEqual([1, 1]);
});

test.each([
  ['wider', '300%', 'font-size:10px', ['truncated']],
  ['narrower', '30%', 'font-size:30px', []],
])('text is measured in a %s font that loads late', async (name, size, style, codes) => {
  const body = readFileSync(join(ROOT, 'node_modules/inter-ui/variable/InterVariable.woff2'));
  await page.route(`https://fonts.test/${name}`, async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    await route.fulfill({ body, headers: { 'access-control-allow-origin': '*' } });
  });
  const face = `@font-face{font-family:${name};src:url(https://fonts.test/${name});size-adjust:${size};font-display:swap}`;
  const problems = await problemsOf(`<style>${face}</style>${label(`font-family:${name};${style}`)}`);
  expect(problems.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ['opens', 'from{width:90px}', []],
  ['closes', 'to{width:90px}', ['truncated']],
])('a box that %s is measured when it has done so', async (_, frames, codes) => {
  const problems = await problemsOf(
    `<style>@keyframes move{${frames}}</style>${label('width:359px;animation:move .2s both')}`,
  );
  expect(problems.map(({ code }) => code)).toEqual(codes);
});
