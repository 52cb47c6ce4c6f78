import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { writeFiles } from '../support/files';
import { run } from '../support/run.js';
import { serve } from '../support/serve.js';
import { install, locked, outsideFolder, REACT } from './install.js';

/** An app for react-i18next alone, with a backend, a formatter, a post-processor and a global `t`. */
const APP = {
  'index.html': '<!doctype html><div id="root"></div><script type="module" src="/main.jsx"></script>',
  'main.jsx': `
    import i18next from 'i18next';
    import { Suspense } from 'react';
    import { createRoot } from 'react-dom/client';
    import { initReactI18next } from 'react-i18next';
    import { Page } from './page.jsx';

    const read = (language, namespace, done) =>
      fetch(\`/\${language}/\${namespace}.json\`).then((response) => response.json()).then((texts) => done(null, texts));
    i18next
      .use({ type: 'backend', init() {}, read })
      .use({ type: 'postProcessor', name: 'dots', process: (text) => text.replace('...', '…') })
      .use(initReactI18next)
      .init({ lng: 'en', fallbackLng: 'en', postProcess: 'dots', interpolation: { escapeValue: false } });
    i18next.services.formatter.add('shout', (text) => text.toUpperCase());
    i18next.on('languageChanged', () => (document.title = i18next.t('title')));

    createRoot(document.getElementById('root')).render(<Suspense><Page /></Suspense>);`,
  'page.jsx': `
    import { useState } from 'react';
    import { useTranslation } from 'react-i18next';
    import { Trans } from 'react-i18next';

    export function Page() {
      const { t, i18n } = useTranslation(['translation', 'loans']);
      const [count, setCount] = useState(1);
      const name = '<Ada & Bo>';
      return (
        <main>
          <h1 title={t('title')}><Trans i18nKey="hello">Hello, <em>{{ name }}</em>...</Trans></h1>
          <Trans t={t} ns="loans" i18nKey="due" parent="p" count={count} values={{ fine: 2.5, branch: 'east' }}
            components={{ renew: <button id="more" onClick={() => setCount(count + 1)} /> }} />
          <Trans>Press <span className="keys"><kbd>Ctrl</kbd> <kbd>K</kbd></span> or <a href="#help">ask us</a></Trans>
          <button id="german" onClick={() => i18n.changeLanguage('de')}>Deutsch</button>
        </main>
      );
    }`,
  'public/en/translation.json': JSON.stringify({
    title: 'Library',
    hello: 'Welcome back, <1>{{name}}</1>...',
  }),
  'public/en/loans.json': JSON.stringify({
    due_one: '<strong>One book</strong> is due at $t(branch.{{branch}}).\n<renew>Borrow more</renew>',
    due_other:
      '<strong>{{count}} books</strong> are due, for {{fine, currency(EUR)}}.\n<renew>Borrow more</renew>',
    branch: { east: 'the {{branch, shout}} branch' },
  }),
  'public/de/translation.json': JSON.stringify({
    title: 'Bücherei',
    hello: '<1>{{name}}</1>, schön...',
    'Press <1><0>Ctrl</0> <2>K</2></1> or <3>ask us</3>':
      '<3>Frag uns</3> oder drücke <1><0>Strg</0> <2>K</2></1>',
  }),
  'public/de/loans.json': JSON.stringify({
    due_other:
      '<strong>{{count}} Bücher</strong> sind fällig, für {{fine, currency(EUR)}}.<br/><renew>Mehr</renew>',
  }),
};

/** The same app after the two changes that the guide asks for. */
const withBridge = (props) => ({
  'main.jsx': `import { I18nextBridge } from 'richtext-intl/i18next';${APP['main.jsx']}`.replace(
    '<Page />',
    `<I18nextBridge ${props}><Page /></I18nextBridge>`,
  ),
  'page.jsx': APP['page.jsx'].replace(
    "{ Trans } from 'react-i18next'",
    "{ Trans } from 'richtext-intl/i18next'",
  ),
});

const folder = outsideFolder();
let browser;

beforeAll(async () => {
  install(folder, { beside: [...REACT, ...['i18next', 'react-i18next', 'vite'].map(locked)] });
  writeFiles(folder, APP);
  browser = await launchChromium();
});

afterAll(() => browser?.close());

/** Builds the app with some files, and takes it through a click and a change of language. */
async function visit(files) {
  writeFiles(folder, files);
  run('npx', ['vite', 'build'], folder);
  const server = await serve(join(folder, 'dist'));
  onTestFinished(server.close);
  const { page, complaints } = await watchedPage(browser);
  const states = [];
  async function note(text) {
    await page.getByText(text).waitFor();
    states.push([await page.title(), await page.innerHTML('main')]);
  }
  await page.goto(server.url);
  await note('the EAST branch');
  await page.click('#more');
  await note('2 books');
  await page.click('#german');
  await note('Frag uns');
  expect(complaints).toEqual([]);
  return { page, states };
}

test('with no theme, the page is as it was, and the bundle has no ICU parser', async () => {
  const before = await visit(APP);
  expect((await visit(withBridge(''))).states).toEqual(before.states);
  const assets = join(folder, 'dist/assets');
  const code = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join();
  expect(code).toContain('richtext-intl.library');
  expect(code).not.toContain('selectordinal');
});

test('a theme restyles the old call sites', async () => {
  const theme = `{
    tags: { strong: { color: 'rgb(200, 0, 0)' }, renew: { borderRadius: 9 } },
    args: { fine: { fontWeight: 900 } },
    link: () => ({ textDecorationLine: 'overline' }),
    rules: [{ select: { text: 'Strg' }, opacity: 0.5 }],
  }`;
  const { page } = await visit(withBridge(`theme={${theme}}`));
  const styleOf = (text, property) =>
    page.getByText(text).evaluate((element, name) => getComputedStyle(element)[name], property);
  expect(await styleOf('2 Bücher', 'color')).toBe('rgb(200, 0, 0)');
  expect(await styleOf('Mehr', 'borderRadius')).toBe('9px');
  expect(await styleOf('2,50', 'fontWeight')).toBe('900');
  expect(await styleOf('Frag uns', 'textDecorationLine')).toBe('overline');
  expect(await styleOf('Strg', 'opacity')).toBe('0.5');
});
