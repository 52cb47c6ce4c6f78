import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { lazyCatalogs, RichText, RichTextProvider } from 'richtext-intl';
import { expect, test, vi } from 'vitest';

const page = (props) => (
  <RichTextProvider {...props}>
    <RichText as="p" id="k" />
  </RichTextProvider>
);

const stream = (node) => text(renderToPipeableStream(node).pipe(new PassThrough()));

test('a stream waits for each request’s own locale', async () => {
  const catalogs = lazyCatalogs({ fr: async () => ({ k: 'Salut' }), de: async () => ({ k: 'Hallo' }) });
  const pages = ['fr', 'de'].map((locale) => stream(page({ catalogs, locale })));
  expect(await Promise.all(pages)).toEqual(['<p>Salut</p>', '<p>Hallo</p>']);
});

test('what has loaded renders at once', async () => {
  const catalogs = lazyCatalogs({ fr: async () => ({ k: 'Salut' }) });
  await catalogs.load('fr');
  expect(renderToString(page({ catalogs, locale: 'fr' }))).toBe('<p>Salut</p>');
});

test('requests that wait share one failure, and a later one tries again', async () => {
  const fr = vi.fn<() => unknown>(async () => ({ k: 'Salut' }));
  fr.mockImplementationOnce(() => delay(50).then(() => Promise.reject(new Error('offline'))));
  const onProblem = vi.fn<() => unknown>();
  const props = { catalogs: lazyCatalogs({ en: { k: 'Hi' }, fr }), locale: 'fr', onProblem };
  const pages = await Promise.all([stream(page(props)), stream(page(props))]);
  expect(pages).toEqual(Array(2).fill('<p lang="en" dir="ltr">Hi</p>'));
  expect([fr.mock.calls.length, onProblem.mock.calls.length]).toEqual([1, 2]);
  await vi.waitFor(async () => expect(await stream(page(props))).toBe('<p>Salut</p>'));
});
