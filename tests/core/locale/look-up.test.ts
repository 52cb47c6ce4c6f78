import { match } from '@formatjs/intl-localematcher';
import fc from 'fast-check';
import { createFormatter, matchLocale } from 'richtext-intl';
import { expect, test } from 'vitest';
import { html, ignore, runs, show, text } from '../../support/show';

/** The catalogs that serve a locale, best first: each has lost the messages of those before it. */
function order(locale, names, options) {
  const served = [];
  for (let left = names.split(' '); ;) {
    const catalogs = Object.fromEntries(
      names.split(' ').map((name) => [name, left.includes(name) ? { k: name } : {}]),
    );
    const found = createFormatter({ locale, catalogs, onProblem: ignore, ...options }).toText({ id: 'k' });
    if (found === 'k') return served.join(' ');
    served.push(found);
    left = left.filter((name) => name !== found);
  }
}

test.each([
  ['fr', 'en fr-CA fr-FR', 'fr-FR en'],
  ['fr-BE', 'en fr-FR fr', 'fr en'],
  ['es-MX', 'en es es-419', 'es-419 es en'],
  ['es-AR', 'es-ES es-MX', 'es-MX'],
  ['es', 'es-419 es-ES', 'es-ES'],
  ['pt-AO', 'pt pt-BR pt-PT', 'pt-PT pt'],
  ['pt', 'pt-PT pt-BR', 'pt-BR'],
  ['en-DE', 'en en-001 en-150', 'en-150 en-001 en'],
  ['en-AU', 'en-US en-IN en-GB', 'en-GB en-US'],
  ['en-CA', 'en-GB en-US', 'en-US'],
  ['it', 'en-XA en-GB', 'en-GB'],
  ['zh-HK', 'en zh zh-TW', 'zh-TW zh en'],
  ['zh-MO', 'zh-Hant zh-HK', 'zh-HK zh-Hant'],
  ['zh', 'zh-TW zh-CN', 'zh-CN'],
  ['zh-Hans-HK', 'zh-HK zh-CN', 'zh-CN zh-HK'],
  ['zh-TW', 'zh-CN en', 'en'],
  ['sr-Latn', 'sr sr@latin', 'sr@latin sr'],
  ['sr', 'sr_RS.UTF-8@latin sr@Latn sr-RS', 'sr-RS'],
  ['ca-ES-valencia', 'ca ca@valencia', 'ca@valencia ca'],
  ['ca', 'ca@valencia ca_ES@euro', 'ca_ES@euro'],
  ['no', 'nb_NO en', 'nb_NO en'],
  ['nn', 'nb nn-NO', 'nn-NO nb'],
])('%s among %s is served by %s', (locale, names, expected) => expect(order(locale, names)).toBe(expected));

test('each fallback is looked up as the locale is', () => {
  expect(order('gl', 'en-US es-ES gl de', { fallbackLocale: ['es', 'en'] })).toBe('gl es-ES en-US');
  expect(order('en-GB', 'en-US en-GB')).toBe('en-GB en-US');
});

test('a message beside an id is in the language of the last fallback', () => {
  const options = { id: 'k', locale: 'gl', fallbackLocale: ['es', 'no way', 'en'] };
  expect(show({ ...options, message: 'Hi' })).toMatchObject({
    html: '<span lang="en" dir="ltr">Hi</span>',
    codes: ['invalid-locale'],
  });
});

test('an inner set of catalogs has a stand-in of its own', () => {
  const outer = { locale: 'fr', catalogs: { fr: { a: 'outer' } } };
  expect(html(undefined, { id: 'b', catalogs: { 'fr-FR': { b: 'inner' } } }, outer)).toBe('inner');
});

test('a text that stands beside its description is found', () => {
  const catalogs = { en: { a: { defaultMessage: 'Text', description: 'A note' } } };
  expect(html(undefined, { id: 'a', catalogs })).toBe('Text');
});

test.each([
  ["Hi <b>{name}</b>, it's late", { name: 'Bo' }, "Hi <b>Bo</b>, it's late"],
  ['Hi {{name}}', { name: 'Bo' }, 'Hi Bo'],
  ['%2$@ &amp; %1$@', ['a', 'b'], 'b &amp; a'],
  ['{n, plural, one {# file} other {# files}}', { n: 21 }, '21 files'],
  ['Hi {name}', undefined, 'Hi {name}'],
  ["a.b''{", { name: 'Bo' }, "a.b''{"],
])('the id %j stands as its own message', (id, values, expected) => {
  const codes = [];
  const { toText } = createFormatter({ locale: 'ru', onProblem: ({ code }) => codes.push(code) });
  expect([toText({ id, values }), codes]).toEqual([expected, ['missing-message']]);
});

test('formatLocale changes figures, and no words of the sentence', () => {
  const options = { formatLocale: 'de', timeZone: 'UTC', args: { l: { format: { list: {} } } } };
  const values = { n: 1234.5, d: 0, l: ['a', 'b'] };
  expect(text('{n, plural, other {#}} {d, date} {l}', values, options)).toBe('1.234,5 1.1.1970 a and b');
  expect(text('{n, plural, one {one} other {other}}', { n: 0 }, { formatLocale: 'fr' })).toBe('other');
});

test.each([
  ['de-AT', ['en', 'de_DE'], undefined, 'de_DE'],
  [['sv', 'pt-BR', 'en'], ['en', 'pt'], undefined, 'pt'],
  [['de-AT', 'de-CH'], ['de-DE', 'de-CH'], undefined, 'de-CH'],
  ['en;q=0.5, fr-CH ; q=0.9,de;q=0, *;q=0.1', ['de', 'en', 'fr'], undefined, 'fr'],
  ['de;q=0', ['de', 'fr'], 'fr', 'fr'],
  ['sv', ['de', 'en-US'], undefined, 'en-US'],
  ['no way', ['de', 'fr'], undefined, 'de'],
  [null, ['de', 'en'], undefined, 'en'],
])('matchLocale(%j, %j, %j) is %s', (wanted, available, fallback, expected) =>
  expect(matchLocale(wanted, available, fallback)).toBe(expected),
);

// Languages that CLDR never offers in place of one another, under the names that apps give their catalogs.
const OFFERED = 'de-DE en-US en-GB es-ES es-419 fr-FR ja pt-BR pt-PT sr-Cyrl-RS sr-Latn-RS zh-CN zh-TW'.split(
  ' ',
);
const READERS =
  'de de-AT en en-AU en-CA en-IN es es-AR es-MX es-US fr fr-CA ja-JP pt pt-AO pt-MZ sr sr-Latn sr-ME zh zh-HK zh-Hant zh-SG'.split(
    ' ',
  );

test("picks what CLDR's language matching picks, where a catalog has the reader's language and script", () => {
  const writing = (tag) => new Intl.Locale(tag).maximize().baseName.replace(/-\w+$/, '');
  fc.assert(
    fc.property(fc.constantFrom(...READERS), fc.shuffledSubarray(OFFERED), (reader, offered) => {
      fc.pre(offered.some((tag) => writing(tag) === writing(reader)));
      expect(matchLocale(reader, offered)).toBe(match([reader], offered, 'und'));
    }),
    runs(400),
  );
});

test.each([
  ["Delete '{{name}}'?", "Delete 'Bo'?"],
  ['{{ name }} and {{- name}}', 'Bo and Bo'],
  ['{{name, uppercase}}', 'Bo'],
  ['{name, select, other {{name}}}', 'Bo'],
])('the id %s, which no catalog has, is filled', (id, expected) => {
  expect(show({ id, values: { name: 'Bo' } })).toMatchObject({ html: expected, codes: ['missing-message'] });
});
