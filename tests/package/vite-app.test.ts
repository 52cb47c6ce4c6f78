import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { writeFiles } from '../support/files';
import { run, start } from '../support/run.js';
import { serve } from '../support/serve.js';
import { installExample, locked, outsideFolder } from './install.js';

const POLICY = { 'content-security-policy': "default-src 'self'" };
const folder = outsideFolder();
let browser, server;

beforeAll(async () => {
  installExample(folder, 'vite');
  run('npm', ['run', 'build'], folder);
  server = await serve(join(folder, 'dist'), POLICY);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function visit(url, options) {
  const watched = await watchedPage(browser, options);
  await watched.page.goto(url);
  await watched.page.locator('h1').waitFor();
  return watched;
}

/** Changes a file of the app for the length of a test. */
function edit(path, from, to) {
  const before = readFileSync(join(folder, path), 'utf8');
  expect(before).toContain(from);
  writeFiles(folder, { [path]: before.replace(from, to) });
  onTestFinished(() => writeFiles(folder, { [path]: before }));
}

const languageOf = (page) => page.locator('html').evaluate(({ lang, dir }) => `${lang} ${dir}`);

test('its translations, ids and types are sound', () => {
  expect(run('npm', ['run', 'check'], folder)).toContain('0 errors, 0 warnings');
});

test('a review of its pages finds nothing', () => {
  run('npm', ['install', '--prefer-offline', locked('playwright-core')], folder);
  const flags = ['--catalogs', 'locales', '--pages', '/,/trips/arctic,/help', '--strict'];
  expect(run('npx', ['richtext-intl', 'review', 'dist', ...flags], folder)).toMatch(
    /saw \d\d of the catalog's[^]*0 errors, 0 warnings in 3 pages and 3 locales/,
  );
});

test('a wrong id is a type error', () => {
  edit('src/help-page.tsx', 'help.title', 'help.titel');
  expect(() => run('npx', ['tsc'], folder)).toThrow('help.titel');
});

test('switches locale and theme, under a Content-Security-Policy with nothing unsafe', async () => {
  const { page, complaints } = await visit(server.url);
  expect(await page.textContent('h1')).toBe('Fall asleep here, wake up there');
  await page.getByText('Dark').click();
  await page.getByText('العربية').click();
  await page.getByText('واستيقظ هناك').waitFor();
  expect(await languageOf(page)).toBe('ar rtl');
  const warning = page.getByText('بقي سريران فقط');
  expect(await warning.evaluate((text) => getComputedStyle(text).color)).toBe('rgb(255, 156, 146)');
  expect(await page.locator('body').evaluate((body) => getComputedStyle(body).color)).toBe(
    'rgb(238, 238, 250)',
  );
  await page.reload();
  await page.getByText('واستيقظ هناك').waitFor();
  expect(complaints).toEqual([]);
});

test("a reader gets the browser's language, and downloads no other", async () => {
  const { page } = await watchedPage(browser, { locale: 'fr-CA' });
  const bodies = [];
  page.on('response', (response) => bodies.push(response.text()));
  await page.goto(server.url);
  await page.getByText('se réveiller ailleurs').waitFor();
  expect(await languageOf(page)).toBe('fr ltr');
  const code = (await Promise.all(bodies)).join();
  expect(code).toContain('couchette');
  expect(code).not.toMatch(/wake up there|واستيقظ/);
});

test('the search ignores accents, and highlights across tags', async () => {
  const { page } = await visit(server.url);
  await page.getByRole('searchbox').fill('zurich');
  expect(await page.locator('output, mark').allTextContents()).toEqual(['1 train', 'Zürich']);
  await page.getByRole('searchbox').fill('with break');
  expect((await page.locator('mark').allTextContents()).join('')).toBe('with break');
});

test('links in messages go through the router, and times show as written in any zone', async () => {
  const { page, complaints } = await visit(server.url, { timezoneId: 'Asia/Tokyo' });
  let loads = 0;
  page.on('load', () => loads++);
  await page.getByText('how a night on board works').click();
  await page.getByText('Find your train').click();
  await page.getByText('Rome to Palermo').click();
  await page.getByLabel('One berth more').click();
  expect(await page.locator('section b, output').allTextContents()).toEqual([
    '8:30 PM',
    '9:25 AM',
    '2 berths for €105.80',
  ]);
  expect([page.url(), loads, complaints]).toEqual([`${server.url}/trips/sicily`, 0, []]);
});

test('the bundle has no parser', () => {
  const assets = join(folder, 'dist/assets');
  const code = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join();
  expect(code).toContain('couchette');
  expect(code).not.toMatch(/selectordinal|compact-short|eacute|qzjtL/);
});

/** Whether a new message shows, after the text nodes were swapped as a browser's page translation does. */
async function survivesTranslation(url) {
  const { page, complaints } = await visit(url);
  await page.locator('h1').evaluate((heading) => {
    const walker = document.createTreeWalker(heading, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
  });
  await page.getByText('français').click();
  await page.waitForFunction(() => document.documentElement.lang === 'fr' || !document.querySelector('h1'));
  const [text] = await page.locator('h1').allTextContents();
  return text === "S'endormir ici, se réveiller ailleurs" && !complaints.length;
}

test("it survives a browser's page translation, and would not without translateSafe", async () => {
  expect(await survivesTranslation(server.url)).toBe(true);
  edit('src/main.tsx', ' translateSafe', '');
  run('npx', ['vite', 'build', '--outDir', 'unsafe'], folder);
  const unsafe = await serve(join(folder, 'unsafe'), POLICY);
  onTestFinished(unsafe.close);
  expect(await survivesTranslation(unsafe.url)).toBe(false);
});

test('the dev server reloads a catalog that changes, and finds one that is added', async () => {
  const dev = await start('npm', ['run', 'dev', '--', '--host', '127.0.0.1'], folder);
  onTestFinished(dev.stop);
  const { page, complaints } = await visit(dev.url);
  expect(complaints).toEqual([]);
  edit('locales/en.json', 'Fall asleep', 'Changed');
  await page.getByText('Changed').waitFor();
  writeFiles(folder, { 'locales/en.lproj/More.strings': '"search.title" = "Added <b>title</b>";' });
  await page.getByText('Added').waitFor();
  expect(await page.textContent('h1')).toBe('Added title');
});
