import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { writeFiles } from '../support/files';
import { run, start } from '../support/run.js';
import { serve } from '../support/serve.js';
import { install, locked, outsideFolder, REACT } from './install.js';

const folder = outsideFolder();
let browser, server;

beforeAll(async () => {
  install(folder, { app: 'vite', beside: [...REACT, locked('vite')] });
  run('npx', ['vite', 'build'], folder);
  server = await serve(join(folder, 'dist'), { 'content-security-policy': "default-src 'self'" });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function visit(url) {
  const watched = await watchedPage(browser);
  await watched.page.goto(url);
  await watched.page.getByText('Oslo').waitFor();
  return watched;
}

test('switches locale and theme, under a Content-Security-Policy with nothing unsafe', async () => {
  const { page, complaints } = await visit(server.url);
  expect(await page.textContent('p')).toBe('From Oslo to Rome, today');
  await page.getByText('French').click();
  await page.getByText('Dark').click();
  expect(await page.textContent('p')).toBe('Vers Rome depuis Oslo');
  expect(await page.locator('b').evaluate((bold) => getComputedStyle(bold).color)).toBe('rgb(255, 255, 255)');
  expect(complaints).toEqual([]);
});

test('the bundle has no parser', () => {
  const assets = join(folder, 'dist/assets');
  const code = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join();
  expect(code).toContain('depuis');
  expect(code).not.toMatch(/selectordinal|compact-short|eacute|qzjtL/);
});

test.each([
  ['', true],
  ['?unsafe', false],
])("after a browser's page translation at %j, a new message shows: %s", async (query, survives) => {
  const { page, complaints } = await visit(`${server.url}/${query}`);
  await page.locator('p').evaluate((paragraph) => {
    const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
  });
  await page.getByText('French').click();
  const [text] = await page.locator('p').allTextContents();
  expect(text === 'Vers Rome depuis Oslo' && !complaints.length).toBe(survives);
});

test('the dev server reloads a catalog that changes, and finds one that is added', async () => {
  const dev = await start('npx', ['vite', '--host', '127.0.0.1'], folder);
  onTestFinished(dev.stop);
  const { page } = await visit(dev.url);
  writeFiles(folder, { 'locales/en.lproj/Localizable.strings': '"trip" = "Changed %@";' });
  await page.getByText('Changed').waitFor();
  writeFiles(folder, { 'locales/en.lproj/More.strings': '"trip" = "Added %@";' });
  await page.getByText('Added').waitFor();
  expect(await page.textContent('p')).toBe('Added Oslo');
});
