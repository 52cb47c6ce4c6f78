import { expect, test } from 'vitest';
import { bundle, sizeOf } from '../../bench/bundle.js';

const BASICS = 'RichText, RichTextProvider';
const WHOLE_APP = `${BASICS}, useTranslations, useLocale, lazyCatalogs, matchLocale`;

// An entry grows past its ceiling only on purpose.
test.each([
  [BASICS, 'richtext-intl/core', 16_000],
  [WHOLE_APP, 'richtext-intl/core', 18_600],
  [BASICS, 'richtext-intl/runtime', 31_500],
  [BASICS, 'richtext-intl', 47_400],
])('%s from %s stay within %i bytes', async (names, entry, budget) => {
  expect(await sizeOf(`export { ${names} } from '${entry}'`)).toBeLessThanOrEqual(budget);
});

test('a production build has no advice for developers', async () => {
  const code = await bundle("export * from 'richtext-intl'", { minify: true, external: ['react'] });
  expect(code.match(/its function gave|not in the tags|above the component|polyfills/g)).toBeNull();
});

test.each(['parser', 'selectors', 'dates', 'printf'])(
  'the core leaves out %s until it is imported',
  async (name) => {
    const holds = async (names) =>
      (await bundle(`export { ${names} } from 'richtext-intl/core'`, { external: ['react'] })).includes(
        `/features/${name}/`,
      );
    expect([await holds(WHOLE_APP), await holds(`${WHOLE_APP}, ${name}`)]).toEqual([false, true]);
  },
);

test.each([
  ['RichString', 'createDraft'],
  ['the formatter', 'translatorFor'],
  ['lazy catalogs', 'lazyCatalogs'],
  ['Markdown', 'fromMarkdown'],
])('%s is left out until it is imported', async (_, name) => {
  const declares = async (source) =>
    (await bundle(source, { external: ['react'] })).includes(`function ${name}(`);
  expect(await declares("export { RichText, RichTextProvider } from 'richtext-intl'")).toBe(false);
  expect(await declares("export * from 'richtext-intl'; export * from '../dist/markdown.js'")).toBe(true);
});
