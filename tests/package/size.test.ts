import { expect, test } from 'vitest';
import { bundle, sizeOf } from '../../bench/bundle.js';

// The targets are 32 and 16 kB. docs/reference/performance.md says why these ceilings are higher.
test.each([
  ['richtext-intl', 43_000],
  ['richtext-intl/runtime', 27_000],
])('RichText and its provider from %s stay within %i bytes', async (entry, budget) => {
  expect(await sizeOf(`export { RichText, RichTextProvider } from '${entry}'`)).toBeLessThanOrEqual(budget);
});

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
