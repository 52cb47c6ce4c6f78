import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { loadCatalogs } from 'richtext-intl/catalogs';
import { RichText as CoreRichText } from 'richtext-intl/core';
import { createFormatter, RichText, RichTextProvider } from 'richtext-intl/runtime';
import { expect, test } from 'vitest';
import { LOADER } from '../../../src/core/lazy/loader';
import { folderOf } from '../../support/files';
import { ignore, runs } from '../../support/show';
import { bundle } from '../../tools/vite-project';

async function buildLazy(catalogs, options) {
  const files = Object.entries(catalogs).map(([name, texts]) => [
    `texts/${name}.json`,
    JSON.stringify(texts),
  ]);
  const root = folderOf({
    'main.js': "export { default } from './texts?lazy';",
    ...Object.fromEntries(files),
  });
  const { exports, output } = await bundle(root, options);
  const chunkOf = (locale) => output.find(({ name }) => name === `${locale}.messages`);
  return { lazy: exports.default, chunkOf, whole: (await loadCatalogs(`${root}/texts`)).catalogs };
}

const idsIn = (catalogs) =>
  Object.fromEntries(Object.entries(catalogs).map(([locale, catalog]) => [locale, Object.keys(catalog)]));

const shop = {
  en: { pay: 'Pay', items: '{n, plural, one {# item} other {# items}}', help: 'Help' },
  de: { pay: 'Zahlen', items: '{n} Artikel', help: 'Hilfe' },
  fr: { pay: 'Payer', help: 'Aide' },
  'fr-CA': { pay: 'Régler' },
};

test('a chunk holds its locale and just what that lacks, each in its own language', async () => {
  const { lazy, chunkOf } = await buildLazy(shop);
  expect(idsIn(await lazy.load('fr-CA'))).toEqual({ 'fr-CA': ['pay'], fr: ['help'], en: ['items'] });
  expect(chunkOf('fr-CA').imports).toEqual([]);
  expect(chunkOf('fr-CA').code).not.toMatch(/Pay|Help|Zahlen/);
  // French counts 0 as one, and English does not.
  const page = (
    <RichTextProvider catalogs={lazy} locale="fr-CA">
      <RichText id="items" values={{ n: 0 }} />
    </RichTextProvider>
  );
  expect(renderToStaticMarkup(page)).toBe('<span lang="en" dir="ltr">0 items</span>');
});

test.each([{ fallbackLocale: 'de' }, { sourceLocale: 'de' }])('%j fills the gaps', async (options) => {
  const { lazy } = await buildLazy(shop, options);
  expect(idsIn(await lazy.load('fr', 'de'))).toEqual({ fr: ['help', 'pay'], de: ['items'] });
});

test('another fallback costs its chunk, unless the locale lacks nothing', async () => {
  const { lazy } = await buildLazy(shop);
  expect(idsIn(await lazy.load('fr', 'de')).de).toEqual(['help', 'items', 'pay']);
  expect(idsIn(await lazy.load('de', 'fr'))).not.toHaveProperty('fr');
});

test('a chunk has the later text for one that asks for a value too many', async () => {
  const { lazy } = await buildLazy({
    en: { reload: 'Reload {name}', hi: 'Hi {name}' },
    fr: { reload: 'Recharger {nom}', hi: 'Salut' },
    de: { reload: '{name} neu laden', hi: 'Hallo {name}' },
  });
  const reload = async (fallbackLocale) =>
    createFormatter({
      catalogs: await lazy.load('fr', fallbackLocale),
      locale: 'fr',
      fallbackLocale,
      onProblem: ignore,
    }).toText({ id: 'reload', values: { name: 'A' } });
  expect(idsIn(await lazy.load('fr'))).toEqual({ fr: ['hi', 'reload'], en: ['reload'] });
  expect([await reload('en'), await reload('de')]).toEqual(['Reload A', 'A neu laden']);
});

test('an empty text that the plugin keeps falls back for a provider that does not', async () => {
  const { lazy } = await buildLazy({ en: { title: 'Mr.' }, ja: { title: '' } }, { keepEmpty: true });
  const { toText } = createFormatter({ catalogs: await lazy.load('ja'), locale: 'ja' });
  expect([toText({ id: 'title' }), toText({ id: 'title', keepEmpty: true })]).toEqual(['Mr.', '']);
});

test.each([
  ['{0, number}', {}, '1.5', []],
  ['{0, time, ::y}', {}, '1970', ['dates']],
  ['%.2f', { placeholders: 'printf' }, '1.50', ['printf']],
])('?lazy brings the features that %s uses, and no other', async (text, options, shown, brought) => {
  const { lazy } = await buildLazy({ en: { k: text } }, options);
  await lazy.load('en');
  const page = (
    <RichTextProvider catalogs={lazy} timeZone="UTC" strict>
      <CoreRichText id="k" values={[1.5]} />
    </RichTextProvider>
  );
  expect(renderToStaticMarkup(page)).toBe(shown);
  expect(lazy[LOADER].features.flatMap(Object.keys)).toEqual(brought);
});

test('any id and any compiled message come out as they went in', async () => {
  const ids = ['__proto__', 'constructor', '10', '9', 'a', 'a.b', 'a😀', 'a😁', '`${x}`</script>\u2028'];
  const { lazy, whole } = await buildLazy({
    en: Object.fromEntries(ids.map((id) => [id, `{g, select, __proto__ {<b>{n}</b>} other {${id.length}}}`])),
    de: { plain: 'Text', fixed: { version: 1, nodes: ['Acme'], translatable: false } },
  });
  expect(Object.keys(whole.en)).toHaveLength(ids.length);
  expect(await lazy.load('de')).toEqual(whole);
});

test('texts full of signs, and ids that are sentences, come out as they went in', async () => {
  const parts = [
    '{a}',
    '{type}',
    '<b>',
    '</b>',
    '<a href="/{a}|~">',
    '{n, plural, one {#|} other {}}',
    "'{'",
    '|',
    '~',
    '$&',
    '\0',
    'a',
    ' ',
  ];
  const texts = fc
    .sample(fc.array(fc.constantFrom(...parts), { minLength: 1 }), runs(300))
    .map((list) => list.join(''));
  const { lazy, whole } = await buildLazy({
    en: Object.fromEntries(texts.map((text, index) => [`id${index}`, text])),
    de: { 'Pay {a}': 'Pay {a}', Help: 'Help', 'Log in': 'Log in', Close: 'Shut' },
    fr: { split: { version: 1, nodes: ['a', '', 'b'] }, k_one: { version: 2, nodes: ['a'], formOf: 'k' } },
  });
  expect(await lazy.load('en', ['de', 'fr'])).toEqual(whole);
});

test('every reader sees what the whole catalogs would show, whoever came before', async () => {
  const locales = ['en', 'en-GB', 'pt', 'pt-PT', 'es', 'es-419', 'zh', 'zh-TW', 'fr-FR', 'de'];
  const ids = ['a', 'b', 'c', 'd'];
  const anyLocale = fc.constantFrom(...locales, 'pt-AO', 'es-MX', 'zh-HK', 'en-AU', 'fr', 'ko');
  const readers = fc.array(
    fc.tuple(anyLocale, fc.option(fc.array(anyLocale, { minLength: 1, maxLength: 3 }), { nil: undefined })),
    { minLength: 20, maxLength: 20 },
  );
  const folders = fc.dictionary(fc.constantFrom(...locales), fc.subarray(ids, { minLength: 1 }), {
    minKeys: 3,
  });

  await fc.assert(
    fc.asyncProperty(folders, readers, async (folder, visits) => {
      const texts = Object.entries(folder).map(([locale, own]) => [
        locale,
        Object.fromEntries(own.map((id) => [id, locale])),
      ]);
      const { lazy, whole } = await buildLazy(Object.fromEntries(texts));
      for (const [locale, fallbackLocale] of visits) {
        const options = { locale, fallbackLocale, onProblem: ignore };
        const messages = ids.map((id) => <RichText key={id} id={id} />);
        const shown = (catalogs) =>
          renderToStaticMarkup(
            <RichTextProvider {...options} catalogs={catalogs}>
              {messages}
            </RichTextProvider>,
          );
        const loaded = await lazy.load(locale, fallbackLocale);
        expect([shown(lazy), shown(loaded)]).toEqual([shown(whole), shown(whole)]);
      }
    }),
    runs(12),
  );
});

test('a chunk is smaller than its source when both are gzipped', async () => {
  const words = 'заказ корзина оплата адрес доставка товар скидка профиль письмо поиск'.split(' ');
  const keys = 'order cart payment address delivery item discount profile mail search'.split(' ');
  const digits = fc.array(fc.nat(9), { minLength: 5, maxLength: 9 });
  const ru = Object.fromEntries(
    fc.sample(digits, { numRuns: 1000, seed: 1 }).map((picks, index) => [
      `pages.${picks
        .slice(0, 4)
        .map((pick) => keys[pick])
        .join('.')}`,
      picks
        .map((pick) => words[pick])
        .reverse()
        .join(' ') + (index % 6 ? '' : ' <b>{name}</b>'),
    ]),
  );
  const { lazy, chunkOf } = await buildLazy({ ru });
  expect(gzipSync(chunkOf('ru').code).length).toBeLessThan(gzipSync(JSON.stringify(ru)).length);
  expect(createFormatter({ catalogs: await lazy.load('ru'), locale: 'ru' }).has(Object.keys(ru)[0])).toBe(
    true,
  );
});

test('Vitest imports a lazy folder', async () => {
  const { default: lazy } = await import(`${folderOf({ 'fr.json': '{"k":"Oui"}' })}?lazy`);
  expect(await lazy.load('fr')).toEqual({ fr: { k: { version: 1, nodes: ['Oui'] } } });
});
