import { checkCatalogs, loadCatalogs } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { read, resources } from '../support/catalog-files';
import { folderOf } from '../support/files';

const findings = (catalogs, options) =>
  checkCatalogs(catalogs, options).map(({ severity, code }) => `${severity} ${code}`);
const files = '{n, plural, one {# file} other {# files}}';
const oneOrAll = '{n, plural, one {File {first}} other {Files {all}}}';
const roles = '{r, select, admin {Manage} guest {Join} other {View}}';
const link = (href) => `<a href="${href}">terms</a>`;
const terms = link('https://shop.example/terms');
const genders = '{g, select, male {He} female {She} other {They}}';

test.each([
  ['Hi {name}', 'fr', 'Salut {nom}', ['error extra-argument', 'warning missing-argument']],
  ['<b>a</b>', 'fr', '<gras>a</gras>', ['error extra-tag', 'warning missing-tag']],
  ['%1$d in %2$s', 'fr', '%1$s : %2$s', ['error changed-type']],
  ['%1$ld in %2$@', 'fr', '%2$s : %1$,d', []],
  ['{n, number}', 'fr', '{n, date}', ['error changed-type']],
  ['<a href="/">a</a>', 'fr', '<a href="javascript:go()">a</a>', ['error unsafe-url']],
  ['a', 'fr', '{a', ['error syntax']],
  ['a', 'fr', '', ['warning missing-message']],
  ['<link>a</link>', 'fr', '<link>a', ['warning unbalanced-tag']],
  ['<no name> a', 'fr', '<sans nom><br>a', []],
  [files, 'ru', '{n, plural, one {# файл} other {# файлов}}', ['warning missing-plural-form']],
  [files, 'fr', '{n, plural, =0 {aucun} =1 {un} other {# fichiers}}', []],
  ['{g, select, male {a} other {b}}', 'fr', '{g, select, homme {a} other {b}}', ['warning changed-case']],
  ['{g, select, other {b}}', 'fr', '{g, select, female {a} other {b}}', []],
  [files, 'ja', '{n}件', []],
  ['<ul><li>a<li>b</ul>', 'fr', '<ul><li>a</li><li>b</ul>', []],
  [files, 'ru', '{n, plural, one {#} few {#} many {#}}', ['warning missing-plural-form']],
  ['{n, number, percent}', 'de', '{n, number, prozent}', ['warning unknown-format']],

  ['{p, number, percent}', 'de', '{p} %', ['error changed-format']],
  ['{p}%', 'de', '{p, number, percent}', ['error changed-format']],
  ['{p, number, percent}', 'de', '{p, number, ::percent .0}', []],
  ['{p, number, ::scale/100}', 'de', '{p, number}', ['error changed-format']],
  ['{p, number, ::currency/USD}', 'de', '{p, number, ::currency/EUR}', ['error changed-format']],
  ['{p, number, ::currency/USD}', 'de', '{p, number, ::currency/USD unit-width-full-name}', []],
  ['{d, number, ::unit/mile}', 'de', '{d, number, ::unit/kilometer}', ['error changed-format']],
  ['{n, number}', 'de', '{n, number, ::compact-short}', []],
  ['{n, number}', 'de', '{n}', []],
  ['%d', 'de', '%x', ['error changed-format']],
  ['{n, plural, offset:1 one {and one more} other {and # more}}', 'ja', '他{n}人', ['error changed-format']],
  ['{n, plural, offset:1 other {#}}', 'ja', '{n, plural, offset:2 other {#}}', ['error changed-format']],
  ['{n, plural, offset:1 other {#}}', 'ja', '{n, plural, offset:1 other {他#人}}', []],
  ['{d, date}', 'de', '{d, time}', ['error changed-format']],
  ['{d, date, long}', 'de', '{d, date, ::Hm}', ['error changed-format']],
  ['{d, time}', 'de', '{d}', ['error changed-format']],
  ['{d, date, long}', 'de', '{d, date, ::dMMMMy}', []],
  ['{d, date} at {d, time}', 'de', '{d, date, ::dMyHm}', []],

  ['1st', 'fr', '1<sup>er</sup>', []],
  ['1<sup>st</sup>', 'de', '1.', []],
  ['Tokyo', 'ja', '<ruby>東京<rt>とうきょう</rt></ruby>', []],
  ['Read Hamlet', 'fr', 'Lire <i>Hamlet</i>', []],
  ['Stop', 'fr', '<b>Stop</b>', ['warning extra-tag']],
  ['Stop', 'fr', '<a href="/">Stop</a>', ['error extra-tag']],
  ['<b>a', 'fr', '<b>a', ['warning unbalanced-tag']],

  [roles, 'de', '{r, select, admin {Verwalten} other {Ansehen}}', ['warning missing-case']],
  [roles, 'de', 'Ansehen', ['warning missing-case']],
  ['{r, select, admin {View} other {View}}', 'de', 'Ansehen', []],
  [genders, 'fi', 'Hän', []],
  [genders, 'de', '{g, select, male {Er} other {Sie}}', ['warning missing-case']],
  ['Welcome', 'fr', '{g, select, female {Bienvenue} other {Bienvenu}}', ['warning extra-argument']],
  ['Welcome', 'fr', '{g, select, other {{g}}}', ['error extra-argument']],

  [files, 'ru', '{n} файлов', ['warning missing-plural-form']],
  ['{n, plural, =0 {No} other {<b>#</b>}}', 'ru', '{n, plural, =0 {Нет} other {<b>#</b>}}', []],
  [oneOrAll, 'ja', '{n, plural, other {{all}}}', []],
  [oneOrAll, 'de', '{n, plural, one {Datei} other {{all}}}', ['warning missing-argument']],
  ['', 'fr', 'a', ['warning empty-message']],

  [files, 'fr', '{n, plural, one {# fichier} other {des fichiers}}', ['warning missing-argument']],
  [files, 'fr', '{n, plural, one {un fichier} other {des fichiers}}', ['warning missing-argument']],
  [files, 'fr', '{n} {n, plural, one {fichier} other {fichiers}}', []],
  [files, 'fr', '{n, plural, one {un fichier} other {{n, number} fichiers}}', []],
  ['{n, plural, one {# file} other {files}}', 'fr', '{n, plural, one {fichier} other {fichiers}}', []],

  [files, 'ru', 'Файлов: {n}', []],
  [files, 'fr', 'Fichiers\u00a0: <i>{n, number}</i>.', []],
  [files, 'ru', 'Файлы ({n})', []],
  [files, 'ru', 'Файлов: {n} из 10', []],
  [files, 'ru', 'Файлов: {n} шт.', []],
  [files, 'ru', 'Файлов: {n}<br>Готово', []],
  [files, 'ru', '{n, plural, other {Файлов: #}}', []],
  [files, 'ru', 'Всего: {n} файлов', ['warning missing-plural-form']],
  [files, 'ru', 'Готово ({n} файлов)', ['warning missing-plural-form']],
  [files, 'ru', '{n} файлов ({n})', ['warning missing-plural-form']],
  [files, 'ru', '{n, plural, other {Всего: # файлов}}', ['warning missing-plural-form']],
  [
    `${files} {m, plural, one {# day} other {# days}}`,
    'ru',
    'Файлов: {n}, {m} дней',
    ['warning missing-plural-form'],
  ],
  [files, 'tlh', '{n, plural, other {# teywI}}', []],
  [files, 'tlh', '{n} teywI', []],
  [files, 'tlh', '{n, plural, one {# teywI}}', ['warning missing-plural-form']],

  [files, 'de', '{n, plural, one {# Datei} other {# Dateien}}}', ['warning stray-syntax']],
  ['Hi {name}', 'de', 'Hallo {name}}', ['warning stray-syntax']],
  ['Hi {name}', 'de', "Hallo '{name}'", ['warning missing-argument', 'warning stray-syntax']],
  ["Type '{'x'}'", 'de', "Gib '{'y'}' oder '{'z'}' ein", []],
  ["Type '{'x'}'", 'de', "Gib '{'y'}' ein}", ['warning stray-syntax']],
  ["Type '{'", 'de', "Gib '{' ein", []],

  [terms, 'de', link('https://shop.example/de/agb?a=1'), []],
  [terms, 'de', link('http://WWW.Shop.example'), []],
  [terms, 'de-AT', link('https://de.shop.example/'), []],
  [link('https://en.shop.example'), 'de', link('https://de.shop.example'), []],
  [link('/terms'), 'de', link('/de/agb'), []],
  [link('{url}'), 'de', link('{url}#de'), []],
  [link('https://{lang}.shop.example'), 'de', link('https://{lang}.shop.example/agb'), []],
  [link('mailto:help@shop.example'), 'de', link('mailto:hilfe@shop.example'), []],
  [`${terms} ${link('//other.example')}`, 'de', `${link('//other.example')} ${terms}`, []],
  ['<a>terms</a>', 'de', '<a>AGB</a>', []],
  ['<img name="star"/>', 'de', '<img name="star"/>', []],
  ...[
    [terms, '<a herf="https://shop.example/terms">AGB</a>'],
    [terms, link('')],
    [terms, link('https://other.example/terms')],
    [terms, link('https://shop.example.other.example/')],
    [terms, link('https://shop.example@other.example/')],
    [terms, link('https://users.shop.example/')],
    [terms, link('shop.example/terms')],
    [terms, link('https://shop example/')],
    [link('/terms'), link('//other.example/terms')],
    [link('{url}'), link('x{url}')],
    [link('mailto:help@shop.example'), link('mailto:help@other.example')],
    ['<a>terms</a>', terms],
    ['<img src="/a.png"/>', '<img src="https://other.example/a.png"/>'],
    ['<img name="star"/>', '<img nom="star"/>'],
  ].map(([source, translation]) => [source, 'de', translation, ['warning changed-link']]),

  ['Read <x>this</x>', 'de', 'Lies das<x> </x>', ['warning missing-tag']],
  ['Read <x>this</x>', 'de', 'Lies das<x/>', ['warning missing-tag']],
  ['Read <x>{name}</x>', 'de', 'Lies <x>{name}</x>', []],
  ['<icon></icon> Read', 'de', '<icon/> Lies', []],
])('%j as %s %j', (source, locale, translation, expected) => {
  expect(findings({ en: { k: source }, [locale]: { k: translation } })).toEqual(expected);
});

test('a problem names its message and locale, and the source can be any locale', () => {
  expect(checkCatalogs({ de: { a: { b: 'x' } }, pt_BR: {} }, { sourceLocale: 'de' })).toMatchObject([
    { code: 'missing-message', id: 'a.b', locale: 'pt-BR' },
  ]);
  expect(findings({ de: {}, fr: {} })).toEqual(['warning invalid-locale']);
});

test('nothing is missing that a parent has, or that is not to be translated', () => {
  const { en } = read(
    'values/s.xml',
    resources('<string name="a">A</string><string name="b" translatable="false">B</string>'),
  ).catalogs;
  expect(findings({ en, 'en-GB': {}, fr: { a: 'A' }, 'fr-CA': {} })).toEqual([]);
});

test("an Apple key stands in for the source's text", () => {
  expect(findings({ en: {}, fr: { 'Hi %@': 'Salut %@ %@' } })).toEqual(['error extra-argument']);
});

test('a placeholder that the app fills by itself is no stray, if any source text has it', () => {
  const catalogs = {
    en: { a: 'Hi {{{user}}}', b: 'Thanks' },
    fr: { a: 'Salut {{{nom}}', b: 'Merci {{{user}}}' },
  };
  expect(checkCatalogs(catalogs, { placeholders: 'printf' })).toMatchObject([
    { code: 'stray-syntax', id: 'a' },
  ]);
});

test('a regional catalog is the source when the language has no other', () => {
  expect(findings({ 'en-GB': {}, 'en-US': { a: 'A' }, fr: { a: '{b}' } })).toEqual([
    'warning missing-message',
    'error extra-argument',
  ]);
});

test("a format name of the app's own is reported once, unless `formats` has it", () => {
  const catalog = { a: '{n, number, euro}', b: '{n, number, euro}' };
  expect(checkCatalogs({ de: catalog, en: catalog })).toMatchObject([
    { code: 'unknown-format', locale: 'en', id: 'a' },
  ]);
  expect(findings({ de: catalog, en: catalog }, { formats: { number: { euro: {} } } })).toEqual([]);
});

test("nothing is missing that CLDR's parent has", () => {
  expect(findings({ en: { a: 'A' }, 'es-419': { a: 'A' }, 'es-MX': {} })).toEqual([]);
});

test('a text beside its description is one message, as the provider reads it', () => {
  const en = { a: { defaultMessage: 'Hi {name}', description: 'Keep the { as it is' } };
  expect(findings({ en, fr: { a: 'Salut {name}' } })).toEqual([]);
  expect(findings({ en, fr: { a: 'Salut {name} {nom}' } })).toEqual(['error extra-argument']);
});

test("the app's own formats are compared by their options, where those are given", () => {
  const catalogs = {
    en: { a: '{n, number, usd}', b: '{n, number, eur}' },
    de: { a: '{n, number, eur}', b: '{n}' },
  };
  const money = (currency) => ({ style: 'currency', currency });
  const changes = (number) => findings(catalogs, { formats: { number } });
  expect(changes({ usd: money('USD'), eur: money('EUR') })).toEqual(Array(2).fill('error changed-format'));
  expect(changes({ usd: { useGrouping: false }, eur: { useGrouping: true } })).toEqual([]);
  expect(changes({ usd: {}, eur: {} })).toEqual(Array(2).fill('warning changed-format'));
});

test('an empty text is no fault under keepEmpty', () => {
  expect(findings({ en: { a: '', b: 'Mr.' }, ja: { a: 'A', b: '' } }, { keepEmpty: true })).toEqual([]);
});

test("i18next's ordinals are asked for only where a language has begun them", async () => {
  const check = async (en, vi) => {
    const folder = folderOf({ 'en.json': JSON.stringify(en), 'vi.json': JSON.stringify(vi) });
    return findings((await loadCatalogs(folder)).catalogs);
  };
  const spare = { f_one: '{{count}} tệp', f_other: '{{count}} tệp' };
  expect(await check({ f_one: '{{count}} file', f_other: '{{count}} files' }, spare)).toEqual([]);
  expect(
    await check(
      { f_ordinal_one: '{{count}}st', f_ordinal_other: '{{count}}th' },
      { f_ordinal_one: 'thứ nhất', f_ordinal_other: 'thứ {{count}}' },
    ),
  ).toEqual(['warning missing-plural-form']);
});
