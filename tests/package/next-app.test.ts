import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { run, start } from '../support/run.js';
import { installExample, outsideFolder } from './install.js';

const folder = outsideFolder();
let browser, server, checked;

beforeAll(async () => {
  installExample(folder, 'next');
  checked = run('npm', ['run', 'check'], folder);
  // A page that passes more from server to client than the example needs to.
  cpSync(join(import.meta.dirname, 'next-boundary'), join(folder, 'app/en/boundary'), { recursive: true });
  run('npm', ['run', 'build'], folder);
  server = await start('npm', ['start', '--', '--hostname', '127.0.0.1', '--port', '0'], folder);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.stop();
});

async function visit(path) {
  const watched = await watchedPage(browser, { timezoneId: 'Asia/Tokyo', locale: 'de' });
  await watched.page.goto(server.url + path, { waitUntil: 'networkidle' });
  return watched;
}

test('its translations, ids and types are sound', () => {
  expect(checked).toContain('0 errors, 0 warnings');
});

test.each([
  ['/', 'da, fr-CH;q=0.8, en;q=0.5', '/fr'],
  ['/visit', 'ar-EG', '/ar/visit'],
  ['/', 'ja', '/en'],
])('%s with Accept-Language %s leads to %s', async (path, languages, target) => {
  const { headers } = await fetch(server.url + path, {
    headers: { 'accept-language': languages },
    redirect: 'manual',
  });
  expect(new URL(headers.get('location'), server.url).pathname).toBe(target);
});

test("the browser gets the island's messages, and no others", async () => {
  const html = await (await fetch(`${server.url}/fr`)).text();
  expect(html).toContain('{# billets}');
  expect(html).not.toMatch(/\{day|manteau|Perseids/);
  const scripts = readdirSync(join(folder, '.next/static'), { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, '.next/static', name), 'utf8'))
    .join();
  expect(scripts).toContain('tickets.total');
  expect(scripts).not.toMatch(/Perseids|billets/);
});

/** Whether the scripts of a page that the last build has rendered hold the kit. */
function sendsKit(path) {
  const html = readFileSync(join(folder, `.next/server/app${path}.html`), 'utf8');
  return [...html.matchAll(/\/_next\/(static\/[^"\\?]+\.js)/g)].some(([, script]) =>
    readFileSync(join(folder, '.next', decodeURIComponent(script)), 'utf8').includes('unbalanced-tag'),
  );
}

test('a page that formats on the server alone sends none of the kit', () => {
  expect(['/en/visit', '/en'].map(sendsKit)).toEqual([false, true]);
});

test.each([
  ['en', 'ltr', '8:45 PM', '2 tickets'],
  ['fr', 'ltr', '20:45', '2 billets'],
  ['ar', 'rtl', '8:45 م', 'تذكرتان'],
])('/%s hydrates in another zone and language', async (locale, dir, time, tickets) => {
  const { page, complaints } = await visit(`/${locale}`);
  await page.getByText('+').click();
  expect(await page.locator('.card .time, output').allTextContents()).toEqual([time, tickets]);
  expect(await page.locator('html').evaluate((html) => [html.lang, html.dir])).toEqual([locale, dir]);
  expect(complaints).toEqual([]);
});

test('a link in a message keeps the locale, and loads no new page', async () => {
  const { page } = await visit('/fr');
  let loads = 0;
  page.on('load', () => loads++);
  await page.getByText('voici quoi emporter').click();
  await page.getByText('manteau chaud').waitFor();
  expect([page.url(), loads]).toEqual([`${server.url}/fr/visit`, 0]);
});

test('server and client components render and hydrate, dates and their parts too', async () => {
  const { page, complaints } = await visit('/en/boundary');
  await page.getByRole('button').click();
  expect(await page.locator('p, button').allTextContents()).toEqual([
    'Ann leaves at 3:09 PM',
    'Go home, Al',
    'Bo leaves at 3:09 PM',
    'Cy!',
    '2 seats at 3:09:00 PM (3:09 PM)',
  ]);
  expect(await page.locator('b[style], a[href], small, i, strong').allTextContents()).toEqual([
    'Ann',
    'PM',
    'home',
    'Bo',
    'PM',
    'Cy',
    'seats',
    'PM',
  ]);
  expect(complaints).toEqual([]);
});

// Last, since it replaces the build that the server reads.
test('under --webpack too, a server-only page sends none of the kit', () => {
  run('npm', ['run', 'build', '--', '--webpack'], folder);
  expect(['/en/visit', '/en'].map(sendsKit)).toEqual([false, true]);
});
