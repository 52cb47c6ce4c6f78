import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { writeFiles } from '../support/files';
import { install, locked, outsideFolder, REACT } from './install.js';

const APP = join(import.meta.dirname, 'react-intl-app');
const MAIN = readFileSync(join(APP, 'main.jsx'), 'utf8');

/** All that a team has to change. */
const withBridge = (props) =>
  `import { ReactIntlBridge } from 'richtext-intl/react-intl';\n${MAIN}`.replace(
    /<App .*\/>/,
    `<ReactIntlBridge ${props}>$&</ReactIntlBridge>`,
  );

const THEME = {
  tags: { b: { color: 'rgb(255, 0, 0)' }, link: { fontStyle: 'italic' } },
  args: { '*': { fontWeight: 900 } },
};

// react-intl 12 has no `injectIntl`.
const INJECTED = `
  import { createRoot } from 'react-dom/client';
  import { injectIntl, IntlProvider } from 'react-intl';
  import { ReactIntlBridge } from 'richtext-intl/react-intl';
  const Old = injectIntl(({ intl }) => <main>{intl.formatMessage({ id: 'k' })}</main>);
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <IntlProvider locale="en" messages={{ k: '<warn>Stop</warn>' }}>
      <ReactIntlBridge theme={{ tags: { warn: { as: 'em' } } }}><Old /></ReactIntlBridge>
    </IntlProvider>,
  );`;

const oldest = outsideFolder();
const newest = outsideFolder();
let browser;

beforeAll(async () => {
  install(oldest, { beside: ['react-intl@6.0.1', 'react@18', 'react-dom@18'] });
  install(newest, { beside: [locked('react-intl'), ...REACT] });
  for (const folder of [oldest, newest]) cpSync(APP, folder, { recursive: true });
  browser = await launchChromium();
});

afterAll(() => browser?.close());

/** Opens a development build, in which React warns of keys and nesting. */
async function open(folder, main) {
  const entry = join(writeFiles(folder, { 'main.jsx': main }), 'main.jsx');
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    jsx: 'automatic',
  });
  const watched = await watchedPage(browser);
  await watched.page.addScriptTag({ content: outputFiles[0].text });
  await watched.page.locator('main').waitFor();
  return watched;
}

/** What a reader and the app's `onError` get, in English and after a switch to German. */
async function visit(folder, main) {
  const { page, complaints } = await open(folder, main);
  const look = async (title) => {
    await expect.poll(() => page.title()).toBe(title);
    return page.innerHTML('main');
  };
  const english = await look('Welcome to Leaf & Co');
  await page.selectOption('select', 'de');
  const german = await look('Willkommen bei Leaf & Co');
  expect(complaints).toEqual([]);
  return { page, seen: { english, german, errors: await page.evaluate(() => [...window.errors]) } };
}

describe.each(Object.entries({ oldest, newest }))('beside the %s react-intl', (_, folder) => {
  test('with no theme the page is unchanged', async () => {
    const { seen } = await visit(folder, MAIN);
    expect(seen.german).toContain('Bis 15. März 2026: <strong>2 Tees</strong>');
    expect((await visit(folder, withBridge(''))).seen).toEqual(seen);
  });

  test('a theme restyles the old call sites, and their strings stay strings', async () => {
    const { page } = await visit(folder, withBridge(`theme={${JSON.stringify(THEME)}}`));
    const styleOf = (text, property) =>
      page.getByText(text).evaluate((element, name) => getComputedStyle(element)[name], property);
    expect(await styleOf('2 Tees', 'color')).toBe('rgb(255, 0, 0)');
    expect(await styleOf('18,50', 'fontWeight')).toBe('900');
    expect(await styleOf('AGB', 'fontStyle')).toBe('italic');
    expect(await page.getAttribute('input', 'placeholder')).toBe('1.200 Tees durchsuchen');
    expect(await page.innerHTML('option')).toBe('Englisch');
  });
});

test('injectIntl gets the bridge', async () => {
  const { page } = await open(oldest, INJECTED);
  expect(await page.innerHTML('main')).toBe('<em>Stop</em>');
});
