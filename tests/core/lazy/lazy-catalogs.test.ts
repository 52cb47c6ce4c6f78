import { createFormatter, lazyCatalogs } from 'richtext-intl';
import { expect, test, vi } from 'vitest';

const loading = (catalog) => vi.fn<() => unknown>(async () => catalog);

test('load gives what a locale and its fallbacks need, and fetches each once', async () => {
  const names = ['en', 'pt', 'pt_BR', 'de', 'ja'];
  const sources = Object.fromEntries(names.map((name) => [name, loading({ k: name })]));
  const lazy = lazyCatalogs(sources);
  const [brazil, portugal] = await Promise.all([lazy.load('pt-BR'), lazy.load('pt-PT', ['de'])]);
  expect(lazy.locales).toEqual(names);
  expect([brazil, portugal].map(Object.keys)).toEqual([
    ['pt_BR', 'pt', 'en'],
    ['pt', 'de'],
  ]);
  expect(names.map((name) => sources[name].mock.calls.length)).toEqual([1, 1, 1, 1, 0]);
});

test.each([
  ['a catalog', { k: 'K' }, 'k'],
  ['a module', { default: { k: 'K' } }, 'k'],
  ['a JSON module with named exports', { default: { k: 'K' }, k: 'K' }, 'k'],
  ['a module with other exports', { [Symbol.toStringTag]: 'Module', default: { k: 'K' }, more: 1 }, 'k'],
  ['a message named default', { default: 'K' }, 'default'],
  ['a compiled message named default', { default: { version: 1, nodes: ['K'] } }, 'default'],
  ['a group named default', { default: { k: 'K' }, other: 'O' }, 'default.k'],
])('a function may give %s', async (_, result, id) => {
  const catalogs = await lazyCatalogs({ en: async () => result }).load('en');
  expect(createFormatter({ catalogs }).toText({ id })).toBe('K');
});

test.each([
  [() => Promise.reject(new Error('offline')), 'offline'],
  [() => JSON.parse('<html>'), 'JSON'],
  [async () => undefined, 'gave no catalog'],
])('load leaves out what fails, reports why, and tries again when next called', async (fail, cause) => {
  const lazy = lazyCatalogs({ en: { k: 'Hi' }, fr: loading({ k: 'Salut' }).mockImplementationOnce(fail) });
  const onProblem = vi.fn<() => unknown>();
  expect(await lazy.load('fr', 'en', { onProblem })).toEqual({ en: { k: 'Hi' } });
  expect(onProblem.mock.calls).toEqual([
    [{ code: 'load-failed', locale: 'fr', message: expect.stringContaining(cause) }],
  ]);
  expect((await lazy.load('fr')).fr).toEqual({ k: 'Salut' });
});

test('under strict, load rejects', async () => {
  const lazy = lazyCatalogs({ en: () => Promise.reject(new Error('offline')) });
  await expect(lazy.load('en', [], { strict: true })).rejects.toMatchObject({ code: 'load-failed' });
});
