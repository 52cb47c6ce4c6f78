import { renderToString } from 'react-dom/server';
import { RichTextProvider } from 'richtext-intl';
import { MessageReview } from 'richtext-intl/storybook';
import { expect, test } from 'vitest';
import { bundle } from '../vite-project';

const project = (query) => ({
  'main.js': `export { default } from './locales?${query}';`,
  'locales/en.json': '{ "hi": "Hi {name}" }',
  'locales/de.json': '{ "hi": "Hallo {name" }',
});

test.each(['catalogs', 'lazy'])(
  'in a Storybook, ?%s brings the table what compiling drops',
  async (query) => {
    const { exports } = await bundle(project(query), {}, { plugins: [{ name: 'storybook:any' }] });
    await exports.default.load?.('de');
    await exports.default.load?.('en');
    const html = renderToString(
      <RichTextProvider catalogs={exports.default}>
        <MessageReview />
      </RichTextProvider>,
    );
    expect(html).toContain('<pre>Hallo {name</pre>');
    expect(html).toContain('<code>locales/de.json:1</code>');
    expect(html).not.toContain('Untranslated');
  },
);

test("an app's build gets none of that", async () => {
  const { output } = await bundle(project('catalogs'));
  expect(output[0].code).toContain('Hi ');
  expect(output[0].code).not.toContain('Hallo');
});
