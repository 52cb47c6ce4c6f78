// @vitest-environment jsdom
import { hash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { composeStories, composeStory } from '@storybook/react-vite';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { RichTextProvider } from 'richtext-intl';
import { checkCatalogs } from 'richtext-intl/catalogs';
import { afterAll, expect, test } from 'vitest';
import preview from '../.storybook/preview';
import { catalogs as destinations } from '../stories/fixtures/destinations';
import * as languages from '../stories/languages.stories';
import * as selectors from '../stories/selectors.stories';
import * as showcase from '../stories/showcase.stories';
import { catalogs } from '../stories/support/catalogs';
import { writeFiles } from './support/files';
import { ROOT } from './support/run.js';
import { typeErrorsIn } from './support/typescript';

const LOCALES = preview.globalTypes.locale.toolbar.items.map(({ value }) => value);

const stories = Object.values(import.meta.glob('../stories/*.stories.tsx', { eager: true })).flatMap((file) =>
  Object.entries(composeStories(file, preview)).map(([name, { id, parameters }]) => ({
    file,
    name,
    id,
    parameters,
  })),
);

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const textsOf = (selector, root) => all(selector, root).map(({ textContent }) => textContent);
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

function show(file, name, locale = 'en') {
  const Story = composeStory(file[name], file.default, {
    ...preview,
    initialGlobals: { locale, theme: 'dark' },
  });
  cleanup();
  render(<Story />, { wrapper: StrictMode });
  return Story;
}

// Code is pasted into files beside the fixtures, which some demos import.
const folder = mkdtempSync(join(ROOT, 'stories/.pasted-'));
writeFiles(folder, { '.gitignore': '*' });
afterAll(() => rmSync(folder, { recursive: true }));

const showsAProblem = () => all('.problem').length > 0;

/** Code that shows a problem has type errors too, so it is pasted as JavaScript. */
function paste(code) {
  const name = `${hash('sha1', code)}.${showsAProblem() ? 'jsx' : 'tsx'}`;
  return join(writeFiles(folder, { [name]: code }), name);
}

const shownCode = ({ id }) => preview.parameters.docs.source.transform('', { id });

/** By way of a server render, since jsdom rewrites the styles that a browser render sets. */
function htmlOf(element) {
  const holder = document.createElement('div');
  holder.innerHTML = renderToStaticMarkup(element);
  return holder;
}

const withoutIds = (html) => html.replace(/_R_\w+_/g, '');

function withColors(html) {
  const { style } = document.querySelector('.page');
  return html.replace(/var\((--\w+)\)/g, (_, name) => style.getPropertyValue(name));
}

/** The styles, links, marks and images of a result, whatever its words. */
const looksOf = (result) =>
  new Set([
    ...all('[style]', result).flatMap(({ style }) => style.cssText.split(/; ?/)),
    ...all('a, mark, img', result).map(({ tagName }) => tagName),
  ]);

/** The HTML of the story's results, as its shown code sets them out. */
function resultsOf(Story) {
  const results = all('.result', htmlOf(<Story />)).map(({ innerHTML }) => innerHTML);
  return withColors(results.length > 1 ? results.map((html) => `<div>${html}</div>`).join('') : results[0]);
}

async function run(code) {
  const { default: App } = await import(paste(code));
  return htmlOf(
    showsAProblem() ? (
      <RichTextProvider onProblem={() => {}}>
        <App />
      </RichTextProvider>
    ) : (
      <App />
    ),
  ).innerHTML;
}

const unindent = (code) => code.replace(/^ +/gm, '');

// The set-up fails any test that logs a warning, and so any problem that reaches the provider.
test.each(stories)(
  '$id follows the toolbar or says so, and its code gives the same HTML',
  async ({ file, name, parameters }) => {
    const seen = {};
    for (const locale of parameters.languages ? ['en', 'ar'] : LOCALES) {
      const Story = show(file, name, locale);
      const code = shownCode(Story);
      for (const printed of textsOf('.listing code')) expect(unindent(code)).toContain(unindent(printed));
      expect(withoutIds(await run(code)), `in ${locale}`).toBe(withoutIds(resultsOf(Story)));

      seen[locale] = { text: textsOf('.result').join(), looks: all('.result').map(looksOf) };
      // So its styles and selectors have found their words.
      expect(seen[locale].looks, `in ${locale}`).toEqual(seen.en.looks);
    }
    const saysSo = textsOf('.languages').join().includes('whatever the toolbar says');
    expect(saysSo).toBe(seen.en.text === seen.ar.text);
  },
);

test('the shown code has no type errors, unless it is about a problem', () => {
  for (const { file, name } of stories) paste(shownCode(show(file, name)));
  expect(typeErrorsIn(folder)).toBe('');
});

test.each(['a "b" &amp; c\nd', "it's \\ {n}", '"\''])(
  'the code for the message %j gives it back',
  async (message) => {
    const Story = show(showcase, 'Playground');
    type('Message', message);
    type('Values', '{ "n": 1, "1st": null, "a-b": [] }');
    type('Rules', '[]');
    expect(await run(shownCode(Story))).toBe(document.querySelector('.result').innerHTML);
  },
);

test('a button copies the code beside it', async () => {
  const user = userEvent.setup();
  show(showcase, 'Journey');
  await user.click(screen.getByText('Copy'));
  expect([await navigator.clipboard.readText()]).toEqual(textsOf('.listing code'));
  expect(await screen.findByText('Copied')).not.toBeNull();
});

test('every message of the stories is translated, with no problem', () => {
  // The story that uses this format defines it.
  expect(checkCatalogs(catalogs)).toMatchObject([{ id: 'news.views', code: 'unknown-format' }]);
});

test('the large table has 2,000 messages, and just the faults that were planted', () => {
  expect(Object.keys(destinations.en)).toHaveLength(2000);
  const faulty = new Set(checkCatalogs(destinations).map(({ locale, id }) => `${locale} ${id}`));
  expect(faulty.size).toBe(15);
});

test.each(LOCALES)('each selector of the explorer matches something in %s', (locale) => {
  show(selectors, 'Explorer', locale);
  const presets = all('.choices button');
  const matching = presets.filter((preset) => fireEvent.click(preset) && all('.lane-rule .bar').length);
  expect(matching).toEqual(presets);
});

const lanes = () =>
  screen
    .getAllByRole('row')
    .slice(1)
    .map((row) => textsOf('th, .bar', row));

test('the playground draws tags from outer to inner, then arguments, then rules', () => {
  show(showcase, 'Playground');
  type('Message', '<i>👩‍👩‍👧</i> <b>for <i>{name}</i></b>');
  type('Rules', '[{ "select": { "regex": "r" } }, { "select": { "text": "none" } }]');
  expect(lanes()).toEqual([
    ['<b>', 'for Mira'],
    ['<i>', '👩‍👩‍👧', 'Mira'],
    ['{name}', 'Mira'],
    ['rule 1', 'r', 'r'],
    ['rule 2'],
  ]);
});

test.each([
  ['Message', '{oops', 'syntax'],
  ['Values', 'null', 'Write an object'],
  ['Rules', '[{', 'SyntaxError'],
  ['Rules', '[null]', 'Write an array of objects'],
  ['Rules', '[{}]', 'invalid-selector'],
  ['Rules', '[{ "select": { "regex": "(" } }]', 'invalid-selector'],
])('the playground explains a %s of %s', (label, value, explanation) => {
  show(showcase, 'Playground');
  type(label, value);
  expect(textsOf('.problem').join()).toContain(explanation);
});

test.each([
  ['es-MX', ['es-419', 'es-MX', 'es', 'en-US']],
  ['zh-HK', ['zh-TW', 'zh', 'zh-TW', 'en-US']],
  ['fr', ['fr-FR', 'fr-FR', 'fr-FR', 'en-US']],
  ['sv', ['en-US', 'en-US', 'en-US', 'en-US']],
])('the look-up story marks the catalogs that serve %s', (locale, serving) => {
  show(languages, 'LookUp');
  type('Any locale', locale);
  expect([...document.querySelectorAll('mark')].map(({ lang }) => lang)).toEqual(serving);
  expect(textsOf('mark')).toEqual(textsOf('td:last-child'));
});
