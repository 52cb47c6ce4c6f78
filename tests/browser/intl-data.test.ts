// The manual's recipe for a locale that Node has and Chromium lacks, run as it is printed.
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { scratchFolder, writeFiles } from '../support/files';
import { blocksOf, readPage, sectionOf } from '../support/manual';
import { ROOT } from '../support/run.js';
import { serve } from '../support/serve.js';

const recipe = blocksOf(sectionOf(readPage('docs/reference/environments.md'), 'Locales that a browser lacks'))
  .filter(({ file }) => file)
  .map(({ file, code }) => [file, code]);

const APP = {
  'package.json': '{"type":"module"}',
  'index.html': `<meta charset="utf-8"><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/client.jsx"></script>`,
  'app.jsx': `import { useEffect } from 'react';
    import { RichText, RichTextProvider } from 'richtext-intl';
    const at = new Date('2025-03-06T14:30Z');
    const values = { at, n: 1221.5, one: 21, days: -3, names: ['Ari', 'Björk', 'Dís'] };
    const args = { days: { format: { relative: 'day' } }, names: { format: { list: {} } } };
    const messages = ['{at, date, long}', '{at, time, short}', '{n, number}', '{n, plural, one {# bók} other {# bækur}}', '{n, number, ::currency/EUR}', '{one, plural, one {{one, number, ::.0} bók} other {{one, number, ::.0} bækur}}', '{days}', '{names}'];
    export function App({ locale }) {
      useEffect(() => void (document.title = 'ready'), []);
      return (
        <RichTextProvider locale={locale} timeZone="Europe/Oslo" strict>
          {messages.map((message) => <RichText key={message} as="p" message={message} values={values} args={args} />)}
          <RichText as="p" id="untranslated" message="{at, date, long}" values={values} />
        </RichTextProvider>
      );
    }`,
  'client.jsx': `import { hydrateRoot } from 'react-dom/client';
    import { App } from './app.jsx';
    import { loadIntl } from './src/intl/load';
    const locale = location.pathname.slice(1, 3);
    if (location.search === '?polyfills') await loadIntl(locale);
    hydrateRoot(document.getElementById('root'), <App locale={locale} />);`,
  'server.jsx': `import { renderToString } from 'react-dom/server';
    import { App } from './app.jsx';
    export const render = (locale) => renderToString(<App locale={locale} />);`,
};

const root = scratchFolder();
let server;
let browser;

beforeAll(async () => {
  writeFiles(root, { ...APP, ...Object.fromEntries(recipe) });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: { 'richtext-intl': join(ROOT, 'src/index.ts') }, dedupe: ['react', 'react-dom'] },
  };
  await build(config);
  await build({ ...config, build: { ssr: 'server.jsx', outDir: 'server' } });
  const { render } = await import(join(root, 'server/server.js'));
  const template = readFileSync(join(root, 'dist/index.html'), 'utf8');
  for (const locale of ['is', 'az', 'kk', 'de'])
    writeFiles(root, { [`dist/${locale}.html`]: template.replace('"root">', `"root">${render(locale)}`) });
  server = await serve(join(root, 'dist'));
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(root, { recursive: true, force: true });
});

async function hydrate(path) {
  const { page, complaints } = await watchedPage(browser);
  onTestFinished(() => page.close());
  await page.goto(`${server.url}/${path}`);
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('ready');
  return { complaints, texts: await page.locator('p').allTextContents() };
}

test('with the polyfills, Icelandic hydrates', async () => {
  expect(await hydrate('is.html?polyfills')).toEqual({
    complaints: [],
    texts: [
      '6. mars 2025',
      '15:30',
      '1.221,5',
      '1.221,5 bækur',
      '1.221,50\u00a0EUR',
      '21,0 bók',
      'fyrir 3 dögum',
      'Ari, Björk og Dís',
      'March 6, 2025',
    ],
  });
});

test.each(['is', 'az', 'kk'])(
  'without them, %s gets one warning that says why hydration fails',
  async (locale) => {
    expect((await hydrate(`${locale}.html`)).complaints).toEqual([
      expect.stringContaining(`no date or number data for "${locale}"`),
      expect.stringContaining('Hydration failed'),
    ]);
  },
);

test('a locale that the browser has hydrates with no warning', async () => {
  expect((await hydrate('de.html')).complaints).toEqual([]);
});
