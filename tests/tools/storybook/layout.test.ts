// @vitest-environment jsdom
import { findLayoutProblems } from 'richtext-intl/storybook';
import { expect, test } from 'vitest';

test('a simulated DOM is refused, since all would seem to fit in it', async () => {
  await expect(findLayoutProblems(document.body)).rejects.toThrow('in a real browser');
});
