// A small Storybook with planted faults, built for production as a user's is.
import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { writeFiles } from '../support/files';
import { CLEAN_ENV, run } from '../support/run.js';
import { serve } from '../support/serve.js';
import { install, locked, outsideFolder, REACT } from './install.js';

const app = outsideFolder();
const textOf = (path) => readFileSync(join(app, path), 'utf8');
const findingsIn = (folder) => JSON.parse(textOf(`${folder}/review.json`)).findings;
const inShort = ({ locale, story, id, code, width }) => `${locale} ${story} ${id} ${code} ${width}`;

const review = (line, env) =>
  new Promise((resolve) => {
    const args = [join(app, 'node_modules/.bin/richtext-intl'), 'review', ...line.split(' ')];
    execFile(process.execPath, args, { cwd: app, env: { ...CLEAN_ENV, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

let withoutPlaywright, first;

beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'review-app'), app, { recursive: true });
  install(app, { beside: [...REACT, ...['storybook', '@storybook/react-vite', 'vite'].map(locked)] });
  run('npx', ['storybook', 'build', '--quiet'], app);
  withoutPlaywright = await review('storybook-static');
  run('npm', ['install', '--prefer-offline', locked('playwright-core')], app);
  first = await review('storybook-static --stories shop');
});

test('the planted faults are found, and nothing else', () => {
  expect(findingsIn('review').map(inShort)).toEqual([
    'ar shop--home badge overflow 375',
    'ar shop--home badge overflow 1280',
    'de shop--dialog confirm truncated 375',
    'de shop--dialog confirm truncated 1280',
    'de shop--home banner overflow 375',
    'de shop--home greeting missing-value 375',
    'de shop--home help untranslated 375',
    'de shop--home search truncated 375',
    'de shop--home search truncated 1280',
    'de shop--markup code truncated 375',
    'de shop--markup code truncated 1280',
    'de shop--settings label overlap 375',
    'de shop--settings label overlap 1280',
    'de shop--settings save truncated 375',
    'de shop--settings save truncated 1280',
  ]);
  expect(findingsIn('review').at(-1)).toEqual({
    code: 'truncated',
    severity: 'error',
    id: 'save',
    locale: 'de',
    story: 'shop--settings',
    width: 1280,
    text: 'Benachrichtigungseinstellungen speichern',
    isNew: true,
    causes: [{ id: 'save', fits: expect.any(Number) }],
  });
  expect(JSON.parse(textOf('review/review.json'))).toMatchObject({
    version: 1,
    messages: { teaser: ['shop--settings'], confirm: ['shop--dialog'], search: ['shop--home'] },
  });
});

test('it shows its progress, ends with a summary by locale, and fails', () => {
  expect(first.stderr).toContain('24 of 24');
  expect(first.stdout).toMatch(
    /saw 11 of the catalog's 12 messages[^]*ar +1 +0\n +de +7 +1\n +en +0 +0\n+8 errors, 1 warning in 4 stories and 3 locales/,
  );
  expect(first.status).toBe(1);
});

test('a second run, of the same Storybook at a URL, gives the same file and links to the stories', async () => {
  const server = await serve(app);
  onTestFinished(() => server.close());
  await review(`${server.url}/storybook-static/index.html?path=/story/x --stories shop--* --out hosted`);
  expect(textOf('hosted/review.json')).toBe(textOf('review/review.json'));
  expect(textOf('hosted/index.html')).toContain(
    `href="${server.url}/storybook-static/?path=%2Fstory%2Fshop--home`,
  );
});

test('the findings of a baseline are not new, and a new warning fails under --strict alone', async () => {
  const earlier = JSON.parse(textOf('review/review.json'));
  const findings = earlier.findings.filter(({ severity }) => severity === 'error');
  writeFiles(app, { 'known/review.json': JSON.stringify({ ...earlier, findings }) });
  const line = 'storybook-static --stories home --locales de --widths 375 --baseline known/review.json';
  expect((await review(`${line} --strict --out strict`)).status).toBe(1);
  expect((await review(`${line} --out known`)).status).toBe(0);
  expect(findingsIn('known').map(({ id, isNew }) => [id, isNew])).toEqual([
    ['banner', false],
    ['greeting', false],
    ['help', true],
    ['search', false],
  ]);
  expect([...textOf('known/index.html').matchAll(/<h3>\s*(\w+)/g)].map(([, id]) => id)).toEqual([
    'help',
    'banner',
    'greeting',
    'search',
  ]);
});

test('a shard is a share of the stories', async () => {
  await review('storybook-static --stories shop --shard 2/2 --locales de --widths 375 --out shard');
  expect(new Set(findingsIn('shard').map(({ story }) => story))).toEqual(
    new Set(['shop--home', 'shop--markup']),
  );
});

test('a story that throws, hangs, navigates or litters costs that story alone', async () => {
  await review('storybook-static --stories broken --locales de --widths 375 --timeout 4 --out broken');
  const { findings, messages } = JSON.parse(textOf('broken/review.json'));
  expect(findings.map(({ story, code, text }) => [story, code, text])).toEqual([
    ['broken--leaves', 'story-failed', expect.stringContaining('navigation')],
    ['broken--play-throws', 'story-failed', 'No such button'],
    ['broken--spins', 'story-failed', 'The story did not finish in 4 s.'],
    ['broken--throws', 'story-failed', 'No data'],
    ['broken--throws-later', 'story-failed', 'Status 404 for no-such-file'],
    ['broken--waits', 'story-failed', 'The story did not finish in 4 s.'],
  ]);
  expect(messages.save).toEqual(['broken--survives']);
});

test('no story hides the faults of a later one, and one that is tagged no-review is left out', async () => {
  await review('storybook-static --stories meddling --locales de --widths 375 --out meddling');
  expect(findingsIn('meddling').map(inShort)).toEqual([
    'de meddling--untranslated-with-element welcome untranslated 375',
    'de meddling--victim save truncated 375',
  ]);
  expect(findingsIn('meddling')[0].text).toBe('Welcome aboard, Mira');
});

test('a Storybook with a locale global of its own needs only its catalogs', async () => {
  writeFiles(app, {
    'own/main.js':
      "export default { framework: '@storybook/react-vite', stories: ['*.stories.jsx'], core: { disableTelemetry: true } };",
    'own/preview.js': `import '../app.css';
      export default { globalTypes: { locale: { toolbar: { items: ['en_US', 'de_DE'] } } }, initialGlobals: { locale: 'en_US' } };`,
    'own/own.stories.jsx': `import de from '../locales/de.json'; import en from '../locales/en.json';
      export default { title: 'Own' };
      export const Save = (_, { globals }) => <button className="save">{(globals.locale === 'de_DE' ? de : en).save}</button>;`,
  });
  run('npx', ['storybook', 'build', '--quiet', '--config-dir', 'own', '--output-dir', 'own-static'], app);
  await review('own-static --catalogs locales --locales de --widths 375 --out own-review');
  expect(findingsIn('own-review')).toMatchObject([
    { code: 'truncated', locale: 'de_DE', causes: [{ id: 'save' }] },
  ]);
  expect(await review('own-static --catalogs locales --locales ar --widths 375')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none of its translations in ar'),
  });
});

test('a Storybook that is too old is told the oldest version that works', async () => {
  writeFiles(app, {
    'old/index.json': JSON.stringify({ entries: { a: { type: 'story', id: 'a' } } }),
    'old/iframe.html': '<script>__STORYBOOK_PREVIEW__ = {}; __STORYBOOK_MODULE_CORE_EVENTS__ = {}</script>',
    'old/node_modules/storybook/package.json': '{ "version": "8.6.14" }',
    'old/load-preset.js': `import { managerEntries } from 'richtext-intl/storybook/preset';
      managerEntries([], { configDir: process.argv[2] });`,
  });
  expect(await review('old')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs Storybook 8.5 or later'),
  });
  expect(() => run('node', ['old/load-preset.js', 'old'], app)).toThrow(
    'needs Storybook 9 or later, and this is 8.6.14',
  );
  expect(run('node', ['old/load-preset.js', '.storybook'], app)).toBe('');
});

test('the report stands alone, keeps translations as text, filters, and is accessible', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, complaints } = await watchedPage(browser);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const url = pathToFileURL(join(app, 'review/index.html')).href;
  await page.goto(url);

  const cards = page.locator('article:visible');
  expect(await cards.count()).toBe(9);
  expect(await page.locator('img').count()).toBe(17);
  expect(await cards.filter({ hasText: 'Markup' }).first().locator('.text').allTextContents()).toEqual([
    '<img src=x onerror=alert(1)> & </p>',
    'Code',
  ]);
  await page.getByLabel('overflow').check();
  expect(await cards.locator('h3').allTextContents()).toEqual(['badge', 'banner']);
  await page.getByLabel('German').check();
  expect(await cards.locator('h3').allTextContents()).toEqual(['banner']);
  expect([...requests.filter((each) => !each.startsWith('data:')), ...complaints]).toEqual([url]);

  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id }) => id)).toEqual([]);

  await page.getByLabel('Arabic').check();
  await page.getByLabel('overlap').check();
  expect(await page.locator('main').innerText()).toBe('No finding has this locale and code.');
});

test('what is missing is named, with what to do', async () => {
  writeFiles(app, { '.storybook/preview.js': 'export default {};' });
  run('npx', ['storybook', 'build', '--quiet', '--output-dir', 'bare'], app);
  const refusals = [
    [withoutPlaywright, 'npm install --save-dev playwright-core'],
    [await review('storybook-static', { CHROMIUM: join(app, 'chrome') }), 'Set it to the executable'],
    [await review('storybook-static', { CHROMIUM: process.execPath }), 'Install Chrome or Chromium'],
    [
      await review('storybook-static --stories shop --locales fr'),
      'The toolbar has no locale "fr". It has ar, de, en.',
    ],
    [await review('bare --timeout 2'), 'The stories do not use withRichText. Add it'],
  ];
  for (const [{ status, stderr }, advice] of refusals)
    expect([status, stderr]).toEqual([2, expect.stringContaining(advice)]);
});
