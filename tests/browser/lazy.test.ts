import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { richText } from '../../src/vite';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { scratchFolder, writeFiles } from '../support/files';
import { ROOT } from '../support/run.js';
import { serve } from '../support/serve.js';

const root = scratchFolder();
const config = () => ({
  root,
  configFile: false,
  logLevel: 'error',
  cacheDir: join(root, '.cache'),
  plugins: [richText()],
  oxc: { jsx: { runtime: 'automatic', development: false } },
  resolve: { alias: { 'richtext-intl': join(ROOT, 'src/runtime.ts') }, dedupe: ['react', 'react-dom'] },
  optimizeDeps: { include: ['react', 'react/jsx-runtime', 'react-dom/client'] },
});
const servers = {};
let browser;

const buildClient = (options) =>
  build({ ...config(), define: { 'process.env.NODE_ENV': '"production"' }, ...options });

beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'lazy-app'), root, { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
  writeFiles(root, { 'package.json': '{"type":"module"}' });
  await buildClient();
  await build({ ...config(), build: { ssr: 'server.jsx', outDir: 'server' } });
  const { render } = await import(join(root, 'server/server.js'));
  const template = readFileSync(join(root, 'dist/index.html'), 'utf8');
  writeFiles(root, { 'dist/rendered.html': template.replace('"root">', `"root">${await render('fr')}`) });
  servers.build = await serve(join(root, 'dist'), { 'content-security-policy': "default-src 'self' data:" });

  await buildClient({ build: { chunkImportMap: true, outDir: 'mapped' }, html: { cspNonce: 'abc' } });
  servers.chunkImportMap = await serve(join(root, 'mapped'), {
    'content-security-policy': "script-src 'self' 'nonce-abc'",
  });

  const dev = await (await createServer({ ...config(), server: { host: '127.0.0.1', port: 0 } })).listen();
  servers.dev = { url: `http://127.0.0.1:${dev.httpServer.address().port}`, close: () => dev.close() };
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  for (const server of Object.values(servers)) await server.close();
  rmSync(root, { recursive: true, force: true });
});

const CATALOG_URL = /\/(en|fr|de|ar)[.-][^/]*$/;

/** Runs in the page: notes each text that the reader gets to see. */
function recordTexts() {
  window.texts = [];
  new MutationObserver(() => {
    const shown = [...document.querySelectorAll('p')].findLast((paragraph) => paragraph.checkVisibility());
    if (shown && shown.textContent !== window.texts.at(-1)) window.texts.push(shown.textContent);
  }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
}

/** Opens the app. A request for a locale in `held` waits for `release`, and one in `offline` fails. */
async function visit(url, { held = [], offline = [] } = {}) {
  const { page, complaints } = await watchedPage(browser);
  onTestFinished(() => page.close());
  const requests = [];
  const waiting = new Map();
  await page.addInitScript(recordTexts);
  await page.route(CATALOG_URL, (route) => {
    const [, locale] = CATALOG_URL.exec(route.request().url());
    requests.push(locale);
    if (held.includes(locale)) return waiting.set(locale, route);
    return offline.includes(locale) ? route.abort() : route.continue();
  });
  await page.goto(url, { waitUntil: 'commit' });
  const requested = (locale) => expect.poll(() => requests, { timeout: 30_000 }).toContain(locale);
  return {
    page,
    complaints,
    requests,
    requested,
    texts: () => page.evaluate(() => window.texts),
    shows: (text) => page.getByText(text).waitFor(),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    release: async (locale) => {
      await requested(locale);
      await Promise.all([page.waitForEvent('requestfinished'), waiting.get(locale).continue()]);
    },
  };
}

describe.each(['build', 'chunkImportMap', 'dev'])('in %s', (mode) => {
  const open = (query, network) => visit(`${servers[mode].url}/?${query}`, network);

  test('a first load asks for one chunk, with the fallback messages in it', async () => {
    const { page, shows, requests, complaints } = await open('locale=fr-CA');
    await shows('Bonjour, 0 items');
    expect(await page.textContent('[lang=en]')).toBe('0 items');
    expect([requests, complaints]).toEqual([['fr'], []]);
  });

  test('a switch asks for one more, and the old language stays until it is there', async () => {
    const { page, press, release, shows, texts, requests } = await open('locale=fr', { held: ['ar'] });
    await press('ar');
    await page.locator('main[aria-busy=true][lang=fr]').waitFor();
    await press('add');
    await release('ar');
    await page.locator('main[aria-busy=false][dir=rtl]').waitFor();
    await press('fr');
    await shows('Bonjour');
    expect(requests).toEqual(['fr', 'ar']);
    expect(await texts()).toEqual([
      'Loading',
      'Bonjour, 0 items',
      'Bonjour, 1 item',
      'مرحبا, 1 item',
      'Bonjour, 1 item',
    ]);
  });

  test.each([
    ['ar', 'de'],
    ['de', 'ar'],
  ])('of two quick switches the last wins, when %s arrives before %s', async (first, second) => {
    const { press, requested, release, shows, texts } = await open('locale=en', { held: ['ar', 'de'] });
    await press('ar');
    await requested('ar');
    await press('de');
    await release(first);
    await release(second);
    await shows('Hallo');
    await press('add');
    expect(await texts()).toEqual(['Loading', 'Hello, 0 items', 'Hallo, 0 Artikel', 'Hallo, 1 Artikel']);
  });

  test.each(['', '&by-hand'])(
    'a failed request shows the fallback, and a switch tries again: %j',
    async (how) => {
      const offline = ['fr'];
      const { page, press, shows, requests, complaints } = await open(`locale=fr${how}`, { offline });
      await shows('Hello');
      expect([requests, complaints]).toEqual([['fr', 'en'], expect.arrayContaining(['load-failed'])]);
      await Promise.all([page.waitForEvent('requestfailed'), press('fr')]);
      await page.locator('main[aria-busy=false]').waitFor();
      offline.pop();
      await press('fr');
      await shows('Bonjour');
      expect(requests).toEqual(['fr', 'en', 'fr', 'fr']);
    },
  );

  test('when every chunk is gone, a switch leaves the page as it is', async () => {
    const offline = ['en', 'fr'];
    const { page, press, shows, requested, texts } = await open('locale=de', { offline });
    await press('fr');
    await requested('en');
    await page.locator('main[aria-busy=false][lang=de]').waitFor();
    await press('add');
    offline.length = 0;
    await press('fr');
    await shows('Bonjour');
    expect(await texts()).toEqual(['Loading', 'Hallo, 0 Artikel', 'Hallo, 1 Artikel', 'Bonjour, 1 item']);
  });
});

describe('build.chunkImportMap', () => {
  const TEXTS = {
    en: { hello: 'Hello', items: '{n} items' },
    fr: { hello: 'Bonjour', items: '{n} articles' },
    de: { hello: 'Hallo' },
  };
  const route = (name) =>
    `import { RichText } from 'richtext-intl'; export default () => <p>${name}: <RichText id="hello" /></p>;`;

  /** Builds an app with two routes, and gives the names of its scripts. */
  async function buildRoutes(chunkImportMap, changes) {
    for (const [locale, texts] of Object.entries(TEXTS))
      writeFiles(root, { [`routes/${locale}.json`]: JSON.stringify({ ...texts, ...changes?.[locale] }) });
    writeFiles(root, {
      'routes.html': '<div id="root"></div><script type="module" src="/routes.jsx"></script>',
      'home.jsx': route('Home'),
      'help.jsx': route('Help'),
      'routes.jsx': `import { lazy, Suspense } from 'react';
        import { createRoot } from 'react-dom/client';
        import { RichTextProvider } from 'richtext-intl';
        import catalogs from './routes?lazy';
        const Route = lazy(() => (location.hash ? import('./help.jsx') : import('./home.jsx')));
        createRoot(root).render(
          <Suspense><RichTextProvider locale="fr" catalogs={catalogs}><Route /></RichTextProvider></Suspense>,
        );`,
    });
    const rolldownOptions = { input: join(root, 'routes.html') };
    await buildClient({ build: { chunkImportMap, outDir: 'routed', rolldownOptions } });
    return readdirSync(join(root, 'routed/assets'));
  }

  async function renamedBy(changes, chunkImportMap) {
    const before = await buildRoutes(chunkImportMap);
    const after = await buildRoutes(chunkImportMap, changes);
    return after.filter((name) => !before.includes(name)).map((name) => name.split(/[.-]/)[0]);
  }

  async function openRoutes(headers, path = 'routes.html') {
    const server = await serve(join(root, 'routed'), headers);
    onTestFinished(() => server.close());
    return visit(`${server.url}/${path}`);
  }

  test('without it, an edit to a translation renames every route', async () => {
    const renamed = await renamedBy({ fr: { hello: 'Salut' } }, false);
    expect(renamed).toEqual(expect.arrayContaining(['fr', 'help', 'home', 'routes']));
  });

  test.each([
    ['an edit to a translation', { fr: { hello: 'Salut' } }, ['fr']],
    ['an edit to a source text', { en: { items: '{n} things' } }, ['de', 'en']],
    ['the last missing message', { de: { items: '{n} Artikel' } }, ['de', 'routes']],
  ])('with it, %s renames only what has changed', async (_, changes, renamed) => {
    expect(await renamedBy(changes, true)).toEqual(renamed);
  });

  test("a Content-Security-Policy must allow the import map, as the map's hash does", async () => {
    await buildRoutes(true);
    const blocked = await openRoutes({ 'content-security-policy': "script-src 'self'" });
    await expect.poll(() => blocked.complaints.join(), { timeout: 30_000 }).toMatch(/inline script.*404/s);

    const [, map] = /"importmap">(.*?)<\/script>/s.exec(
      readFileSync(join(root, 'routed/routes.html'), 'utf8'),
    );
    const hash = createHash('sha256').update(map).digest('base64');
    const allowed = await openRoutes({ 'content-security-policy': `script-src 'self' 'sha256-${hash}'` });
    await allowed.shows('Home: Bonjour');
    expect([allowed.requests, allowed.complaints]).toEqual([['fr'], []]);
  });

  test("a page that Vite did not write works with the build's importmap.json", async () => {
    const entry = (await buildRoutes(true)).find((name) => name.startsWith('routes-'));
    const map = readFileSync(join(root, 'routed/importmap.json'), 'utf8');
    writeFiles(root, {
      'routed/own.html': `<script type="importmap">${map}</script><div id="root"></div><script type="module" src="/assets/${entry}"></script>`,
    });
    const { shows, complaints } = await openRoutes({}, 'own.html#help');
    await shows('Help: Bonjour');
    expect(complaints).toEqual([]);
  });
});

test('a build has no code for hot updates', () => {
  const assets = join(root, 'dist/assets');
  expect(
    readdirSync(assets).filter((name) => readFileSync(join(assets, name), 'utf8').includes('hot-update')),
  ).toEqual([]);
});

test('hydration keeps the server’s elements while the chunk loads', async () => {
  const url = `${servers.build.url}/rendered.html?locale=fr`;
  const { page, requested, release, press, texts, requests, complaints } = await visit(url, { held: ['fr'] });
  await requested('fr');
  const paragraph = await page.$('p');
  await release('fr');
  // React holds no click for a part that it has yet to hydrate.
  await page.waitForFunction((element) => Object.keys(element).length > 0, paragraph);
  await press('add');
  await expect.poll(texts).toEqual(['Bonjour, 0 items', 'Bonjour, 1 item']);
  expect(await paragraph.evaluate((element) => element.isConnected)).toBe(true);
  expect([requests, complaints]).toEqual([['fr'], []]);
});

/** Opens a page whose entry file itself imports the catalogs, where no plugin for React could take an update. */
function visitEntry(name, declaration) {
  writeFiles(root, {
    [`${name}.html`]: `<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/${name}.jsx"></script>`,
    [`${name}.jsx`]: `import { Suspense } from 'react';
      import { createRoot } from 'react-dom/client';
      import { RichTextProvider } from 'richtext-intl';
      import { Page } from './app.jsx';
      ${declaration}
      createRoot(root).render(
        <Suspense fallback={<p>Loading</p>}><RichTextProvider catalogs={catalogs}><Page /></RichTextProvider></Suspense>,
      );`,
  });
  return visit(`${servers.dev.url}/${name}.html`);
}

test('the dev server updates a translation, a fallback and the locales in place', async () => {
  const edit = (locale, texts) => writeFiles(root, { [`edited/${locale}.json`]: JSON.stringify(texts) });
  edit('en', { hello: 'Hello', items: '{n} items' });
  edit('fr', { hello: 'Bonjour' });
  const { press, shows, texts, complaints } = await visitEntry(
    'edited',
    "import catalogs from './edited?lazy';",
  );
  await press('fr');
  await shows('Bonjour');
  await press('add');
  edit('fr', { hello: 'Salut' });
  await shows('Salut');
  edit('en', { hello: 'Hello', items: '{n} things' });
  await shows('things');
  edit('it', { hello: 'Ciao' });
  await press('it');
  await shows('Ciao');
  expect([await texts(), complaints]).toEqual([
    [
      'Loading',
      'Hello, 0 items',
      'Bonjour, 0 items',
      'Bonjour, 1 items',
      'Salut, 1 items',
      'Salut, 1 things',
      'Ciao, 1 things',
    ],
    [],
  ]);
});

test.each([
  ['folder', "import catalogs from './folder?catalogs';", 1],
  ['file', "import en from './file/en.json?catalog'; const catalogs = { en };", 1],
  // Where the app has copied the catalog, only a reload can show the change.
  ['copy', "import en from './copy/en.json?catalog'; const catalogs = { en: { ...en } };", 0],
])('the dev server shows a change to a plain import: %s', async (name, declaration, count) => {
  const edit = (hello) =>
    writeFiles(root, { [`${name}/en.json`]: JSON.stringify({ hello, items: '{n} items' }) });
  edit('Old');
  const { page, press, shows } = await visitEntry(name, declaration);
  await press('add');
  await shows('Old, 1 items');
  edit('New');
  await shows('New');
  expect(await page.textContent('p')).toBe(`New, ${count} items`);
});
