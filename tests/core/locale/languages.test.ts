import { expect, test } from 'vitest';
import { html, show } from '../../support/show';

const files = '{n, plural, one {# file} other {# files}}';

test.each([
  ['pt_BR', 'pt-BR'],
  ['pt-rBR', 'pt_BR'],
  ['b+sr+Latn', 'sr-Latn'],
  ['iw', 'he'],
  ['de_AT.UTF-8', 'de'],
  ['zh-TW', 'zh-Hant'],
  ['ar-EG-u-nu-latn', 'ar-EG'],
])('the locale %s finds the catalog %s', (locale, key) => {
  expect(html(undefined, { id: 'a', locale, catalogs: { [key]: { a: 'found' }, zh: { a: 'wrong' } } })).toBe(
    'found',
  );
});

test('look-up goes locale, parent, fallback, message, id', () => {
  const catalogs = { 'pt-BR': { a: 'BR', b: '' }, pt: { a: 'pt', b: 'pt' }, en: { c: 'en' } };
  const look = (id, message) => show({ id, message }, { catalogs, locale: 'pt-BR' });
  expect(['a', 'b', 'c'].map((id) => look(id).html)).toEqual([
    'BR',
    'pt',
    '<span lang="en" dir="ltr">en</span>',
  ]);
  expect(look('d', 'given')).toMatchObject({ html: '<span lang="en" dir="ltr">given</span>', codes: [] });
  expect(look('toString')).toMatchObject({
    html: 'toString',
    problems: [{ code: 'missing-message', id: 'toString', locale: 'pt-BR' }],
  });
});

test('ids may be flat, nested or both', () => {
  const catalogs = { en: { 'a.b': { c: '1', 'd.e': '2' }, a: { x: '3' } } };
  expect(['a.b.c', 'a.b.d.e', 'a.x'].map((id) => html(undefined, { id, catalogs }))).toEqual(['1', '2', '3']);
});

test("a broken translation falls back, in the fallback's plural rules and direction", () => {
  const catalogs = { ru: { f: '{n' }, en: { f: files }, ar: { g: 'نص' } };
  expect(show({ id: 'f', values: { n: 21 }, locale: 'ru', catalogs })).toMatchObject({
    html: '<span lang="en" dir="ltr">21 files</span>',
    problems: [{ code: 'syntax', id: 'f', locale: 'ru' }],
  });
  expect(html(undefined, { id: 'g', catalogs, fallbackLocale: 'ar' })).toBe(
    '<span lang="ar" dir="rtl">نص</span>',
  );
  expect(show({ id: 'f', locale: 'ru', catalogs: { ru: catalogs.ru } })).toMatchObject({
    html: '{n',
    codes: ['syntax'],
  });
});

test('an invalid locale is reported, and the outer one holds', () => {
  expect(
    show({ message: '{n, number}', values: { n: 1.5 }, locale: 'no way' }, { locale: 'de' }),
  ).toMatchObject({ html: '1,5', codes: ['invalid-locale'] });
});

test.each([
  ['en', 'Bo', {}, 'Bo'],
  ['en', 'שם', {}, '<bdi>שם</bdi>'],
  ['en', 'a\u202eb', {}, '<bdi>a\u202eb</bdi>'],
  ['he', 'Bo', {}, '<bdi>Bo</bdi>'],
  ['he', 5, {}, '5'],
  ['he', 'Bo', { isolate: false }, 'Bo'],
  ['he', 'Bo', { args: { v: { as: 'b' } } }, '<b><bdi>Bo</bdi></b>'],
  ['he', 'Bo', { args: { v: { href: '/x' } } }, '<a href="/x"><bdi>Bo</bdi></a>'],
])('isolation in %s of %j with %j', (locale, v, options, expected) =>
  expect(html('{v}', { locale, values: { v }, ...options })).toBe(expected),
);

test('Norwegian finds its catalog by either name', () => {
  expect(show({ id: 'a', locale: 'nb-NO', catalogs: { no: { a: 'ja' } } }).html).toBe('ja');
  expect(show({ id: 'a', locale: 'no', catalogs: { nb: { a: 'ja' } } }).html).toBe('ja');
});

test("a list's items are isolated one by one, so that it reads in the sentence's direction", () => {
  const options = { locale: 'ar', values: { c: ['Oslo', 'Rome'] }, args: { c: { format: { list: {} } } } };
  expect(html('إلى {c}', options)).toBe('<span>إلى <bdi>Oslo</bdi> و<bdi>Rome</bdi></span>');
});
