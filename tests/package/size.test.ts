import { expect, test } from 'vitest';
import { sizeOf } from '../../bench/bundle.js';

// The runtime entry's target is 9 kB: docs/performance.md says why its ceiling is higher.
test.each([
  ['richtext-intl', 21_000],
  ['richtext-intl/runtime', 13_200],
])('RichText and its provider from %s stay within %i bytes', async (entry, budget) => {
  expect(await sizeOf(`export { RichText, RichTextProvider } from '${entry}'`)).toBeLessThanOrEqual(budget);
});
