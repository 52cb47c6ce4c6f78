// Follows the manual as a new user would: Getting started, and then the pages that build on its app.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { launchChromium, watchedPage } from '../support/chromium.js';
import { writeFiles } from '../support/files';
import { blocksOf, readPage, sectionOf } from '../support/manual';
import { run, start } from '../support/run.js';
import { serve } from '../support/serve.js';
import { install, locked, outsideFolder, REACT } from './install.js';

const guide = readPage('docs/getting-started.md');
const home = outsideFolder();
const app = join(home, 'my-app');
let browser;
let shownByDevServer;

/** What a command's words stand for here, so that new releases of other packages do not change the result. */
const PINNED = {
  'vite@latest': ['vite@9.4.1'],
  'richtext-intl': [inject('tarball'), ...REACT, locked('vite'), locked('typescript')],
  'react-router': ['react-router@7.18.8'],
  vitest: [locked('vitest')],
  jsdom: [locked('jsdom')],
  '@testing-library/react': [locked('@testing-library/react')],
  jest: ['jest@30.5.2'],
  'jest-environment-jsdom': ['jest-environment-jsdom@30.5.2'],
  '@swc/core': ['@swc/core@1.16.31'],
  '@swc/jest': ['@swc/jest@0.2.39'],
};

function runCommand(line, folder) {
  const [command, ...words] = line.split(' ');
  if (command !== 'npm') return run(command, words, folder);
  const pinned = words.flatMap((word) => PINNED[word] ?? word);
  // `npm create` would ask before it fetched the scaffolder, and nobody is here to answer.
  if (words[0] === 'create') install(folder, { from: `create-${pinned[1]}`, beside: [] });
  return run(command, ['--prefer-offline', ...pinned], folder);
}

async function lookAtDevServer(folder) {
  const dev = await start('npm', ['run', 'dev', '--', '--host', '127.0.0.1'], folder);
  try {
    const { page, complaints } = await watchedPage(browser);
    await page.goto(dev.url);
    return { heading: await page.textContent('h1'), complaints };
  } finally {
    dev.stop();
  }
}

/** Writes the files and runs the commands of a text, in its order. It throws when a command fails. */
async function follow(text, from) {
  let folder = from;
  for (const { language, file, code } of blocksOf(text)) {
    if (file) writeFiles(folder, { [file]: code });
    if (language !== 'sh') continue;
    for (const line of code.trim().split('\n')) {
      if (line.startsWith('cd ')) folder = join(folder, line.slice('cd '.length));
      else if (line === 'npm run dev') shownByDevServer = await lookAtDevServer(folder);
      else runCommand(line, folder);
    }
  }
}

/** Changes a file of the app for the length of a test. */
function edit(path, from, to) {
  const before = readFileSync(join(app, path), 'utf8');
  expect(before).toContain(from);
  writeFiles(app, { [path]: before.replace(from, to) });
  onTestFinished(() => writeFiles(app, { [path]: before }));
}

async function visitBuild(options) {
  const server = await serve(join(app, 'dist'));
  onTestFinished(server.close);
  const { page, complaints } = await watchedPage(browser, options);
  const bodies = [];
  page.on('response', (response) => bodies.push(response.text()));
  await page.goto(server.url);
  await page.locator('h1').waitFor();
  return { page, complaints, downloaded: async () => (await Promise.all(bodies)).join() };
}

const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

beforeAll(async () => {
  browser = await launchChromium();
  await follow(guide, home);
});

afterAll(() => browser?.close());

test('the dev server shows the app', () => {
  expect(shownByDevServer).toEqual({ heading: 'Welcome, Ada!', complaints: [] });
});

test('the build has the theme, and downloads French only when it is chosen', async () => {
  const { page, complaints, downloaded } = await visitBuild();
  expect(await styleOf(page.getByText('empty'), 'color')).toBe('rgb(220, 20, 60)');
  await page.getByText('Add an apple').click();
  expect(await page.textContent('p')).toBe('You have 1 apple.');
  expect(await styleOf(page.getByText('1', { exact: true }), 'fontWeight')).toBe('700');
  expect(await downloaded()).not.toContain('Bienvenue');

  await page.selectOption('select', 'fr');
  await page.locator('html[lang=fr]').waitFor();
  expect(await page.textContent('p')).toBe('Vous avez 1 pomme.');
  expect(await downloaded()).toContain('Bienvenue');
  expect(complaints).toEqual([]);
});

test('a French browser gets French, and no English', async () => {
  const { page, downloaded } = await visitBuild({ locale: 'fr-CA' });
  expect(await page.textContent('h1')).toBe('Bienvenue, Ada !');
  expect(await downloaded()).not.toContain('Your basket');
});

test('a wrong id stops the build with the error that the page quotes', () => {
  const [, from, to] = /change `(.+?)` to `(.+?)`/.exec(guide);
  const quoted = blocksOf(guide).find(({ language }) => language === 'text');
  edit('src/App.tsx', from, to);
  expect(() => runCommand('npm run build', app)).toThrow(quoted.code.trim());
});

test('a mistyped value stops the build', () => {
  edit('src/App.tsx', '{ n: apples }', "{ n: 'many' }");
  expect(() => runCommand('npm run build', app)).toThrow('NumberValue');
});

test('the app works from the core entry, with no parser', async () => {
  for (const path of ['src/main.tsx', 'src/App.tsx']) edit(path, "'richtext-intl'", "'richtext-intl/core'");
  runCommand('npm run build', app);
  const { page, downloaded } = await visitBuild();
  expect(await page.textContent('h1')).toBe('Welcome, Ada!');
  expect(await downloaded()).not.toContain('selectordinal');
});

/** Runs a module through the app's Vite, on the server, and gives the HTML of its default export. */
function htmlOf(code) {
  writeFiles(app, {
    'probe.jsx': code,
    'print.js': `import { renderToStaticMarkup } from 'react-dom/server';
      import element from './probe.jsx';
      process.stdout.write(renderToStaticMarkup(element));`,
  });
  run('npx', ['vite', 'build', '--ssr', 'print.js', '--outDir', 'probe'], app);
  return run('node', ['probe/print.js'], app);
}

const componentsOf = (text) => blocksOf(text).filter(({ language }) => /^[jt]sx$/.test(language));

describe('the recipes that start from this app', () => {
  const recipes = readPage('docs/recipes.md') + readPage('docs/reference/environments.md');
  const recipe = (heading) => sectionOf(recipes, heading);

  test('a router takes the locale from the address, and keeps it in links', async () => {
    await follow(recipe('A router'), app);
    runCommand('npx tsc -b', app);
    const html = htmlOf(`
      import { MemoryRouter, Route, Routes } from 'react-router';
      import { RichText } from 'richtext-intl';
      import catalogs from './locales?lazy';
      import { LocaleLayout } from './src/LocaleLayout';
      await catalogs.load('fr');
      const page = <><RichText id="basket.add" /> <RichText message='<a href="/help">?</a>' /></>;
      export default (
        <MemoryRouter initialEntries={['/fr/basket']}>
          <Routes>
            <Route path=":locale?" element={<LocaleLayout />}><Route path="basket" element={page} /></Route>
          </Routes>
        </MemoryRouter>
      );`);
    expect(html).toMatch(/^Ajouter une pomme <a href="\/fr\/help"/);
  });

  test.each([
    ['Tests in Vitest', 'npx vitest run src'],
    ['Tests in Jest', 'npx jest'],
  ])('%s pass, and fail on a missing value', async (heading, command) => {
    await follow(recipe(heading), app);
    runCommand('npx tsc -b', app);
    edit('src/App.tsx', '{ n: apples }', '{}');
    expect(() => runCommand(command, app)).toThrow('No value was given');
  });

  test('the check in CI passes, and fails on a broken translation or on stale types', async () => {
    const job = () => follow(recipe('A check in CI'), app);
    runCommand('git init', app);
    runCommand('git add src/messages.d.ts', app);
    await job();
    edit('src/messages.d.ts', 'welcome', 'stale');
    runCommand('git add src/messages.d.ts', app);
    await expect(job()).rejects.toThrow('git diff');
    edit('locales/fr.json', '{name}', '{nom}');
    await expect(job()).rejects.toThrow('extra-argument');
  });

  test("an Android app's strings render", async () => {
    const text = recipe('Sharing strings with a mobile app');
    await follow(text, app);
    const [{ code }] = componentsOf(text);
    expect(htmlOf(`${code}\nawait catalogs.load('en');\nexport default journey;`)).toBe(
      'From <b>Oslo</b> to <b><span style="color:teal">Bergen</span></b>3 stops',
    );
  });
});

test('the component that is moved from react-i18next gives the same HTML', async () => {
  const text = sectionOf(readPage('docs/reference/full-move.md'), 'From react-i18next');
  const [before, after] = componentsOf(text);
  await follow(text, app);
  writeFiles(app, { 'before.jsx': before.code, 'after.tsx': after.code });
  runCommand(`npm install react-i18next@17.1.13 ${locked('i18next')}`, app);
  edit('vite.config.ts', 'richText({', 'richText({ namespaces: true,');

  const withI18next = htmlOf(`
    import i18next from 'i18next';
    import { initReactI18next } from 'react-i18next';
    import { Basket } from './before';
    import shop from './locales/en/shop.json';
    await i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { shop } } });
    export default <Basket count={2} name="Ada" />;`);
  const withTheKit = htmlOf(`
    import { RichTextProvider } from 'richtext-intl';
    import { Basket } from './after';
    import catalogs from './locales/en?catalogs';
    export default <RichTextProvider catalogs={catalogs} strict><Basket count={2} name="Ada" /></RichTextProvider>;`);

  expect(withI18next).toContain('<h2>2 items</h2><p>A birthday gift from Ada</p>Accept the <a');
  expect(withTheKit).toBe(withI18next);
});
