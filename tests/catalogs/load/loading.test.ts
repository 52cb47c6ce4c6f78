import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { createFormatter } from 'richtext-intl';
import { loadCatalogs, readCatalog } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { load, plist, read, resources } from '../../support/catalog-files';
import { folderOf } from '../../support/files';

const CONTENT = {
  json: '{"k":"v"}',
  arb: '{"k":"v"}',
  strings: 'k = "v";',
  xml: resources('<string name="k">v</string>'),
};
const contentFor = (path) => CONTENT[path.split('.').at(-1).toLowerCase()];

test.each([
  ['fr.lproj/Localizable.STRINGS', 'fr'],
  ['Base.lproj/Main.strings', 'en'],
  ['German.lproj/Main.strings', 'de'],
  ['res/values/strings.xml', 'en'],
  ['values-pt-rBR/strings.xml', 'pt-BR'],
  ['values-b+sr+Latn/strings.xml', 'sr-Latn'],
  ['values-in/strings.xml', 'id'],
  ['pt_BR.json', 'pt-BR'],
  ['ptBR.json', 'pt-BR'],
  ['zhCHT.json', 'zh-Hant'],
  ['myUI.json', undefined],
  ['fil.json', 'fil'],
  ['messages.es-419.json', 'es-419'],
  ['my_app_zh_Hans_CN.arb', 'zh-Hans-CN'],
  ['de/app.json', 'de'],
  ['de/nav.json', 'de'],
  ['de/pages/sign_in.json', 'de'],
  ['en/sms.json', 'en'],
  ['de/id.json', 'de'],
  ['de/hr/leave.json', 'de'],
  ['pt/pt_BR.json', 'pt-BR'],
  ['it/locales/fr.json', 'fr'],
  ['my-ui.json', undefined],
  ['app.min.json', undefined],
  ['app_lmo.arb', 'lmo'],
  ['nap.json', 'nap'],
  ['ca-valencia.json', 'ca-valencia'],
  ['sr_RS@latin.json', 'sr-Latn-RS'],
  ['values-es-r419/strings.xml', 'es-419'],
  ['values-night/strings.xml', undefined],
  ['values-fr-land/strings.xml', undefined],
  ['values-car/strings.xml', undefined],
  ['layout/main.xml', undefined],
  ['package.json', undefined],
  ['node_modules/x/fr.json', undefined],
])('%s is in %s', async (path, locale) => {
  const { catalogs, problems } = await loadCatalogs(folderOf({ [path]: contentFor(path) }));
  expect([Object.keys(catalogs), problems]).toEqual([locale ? [locale] : [], []]);
});

test("merges a locale's files: .stringsdict over .strings, a language over Base", async () => {
  const folder = folderOf({
    'Base.lproj/A.strings': 'a = base; c = base;',
    'fr.lproj/A.stringsdict': plist({ b: { NSStringLocalizedFormatKey: 'dict' } }),
    'fr.lproj/B.strings': 'a = own; b = plain;',
  });
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  const { catalogs, problems } = await loadCatalogs(folder, { sourceLocale: 'fr' });
  const { toText } = createFormatter({ catalogs, locale: 'fr' });
  expect([problems, ['a', 'b', 'c'].map((id) => toText({ id }))]).toEqual([[], ['own', 'dict', 'base']]);
});

test("a reference in the source leads to each locale's own text", async () => {
  const { catalogs } = await loadCatalogs(
    folderOf({
      'values/arrays.xml': resources('<string-array name="days"><item>@string/mon</item></string-array>'),
      'values/strings.xml': resources('<string name="mon">Monday</string>'),
      'values-fr/strings.xml': resources('<string name="mon">lundi</string>'),
    }),
  );
  expect(createFormatter({ catalogs, locale: 'fr' }).toText({ id: 'days.0' })).toBe('lundi');
});

test('namespaces, and a locale given by hand', async () => {
  const folder = folderOf({
    'de/app.json': CONTENT.json,
    'shop_de.arb': CONTENT.arb,
    'de.json': CONTENT.json,
  });
  expect(Object.keys((await loadCatalogs(folder, { namespaces: true })).catalogs.de)).toEqual([
    'app.k',
    'k',
    'shop.k',
  ]);
  expect(Object.keys((await loadCatalogs(join(folder, 'de.json'), { locale: 'de_CH' })).catalogs)).toEqual([
    'de-CH',
  ]);
});

const TEXT = '/* c */\n"k" = "é€\n😀";\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no mark', utf16(TEXT)],
  ['UTF-16BE with no mark', utf16(TEXT).swap16()],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['an ArrayBuffer', new TextEncoder().encode(TEXT).buffer],
])('%s reads as the clean file does', (_, content) => {
  expect(readCatalog(content, { filename: 'a.strings' })).toEqual(
    readCatalog(TEXT, { filename: 'a.strings' }),
  );
});

test('a declared encoding is used, and an undeclared one is named', () => {
  const xml = resources('<string name="k">\xe9\x80</string>');
  expect(read('values/s.xml', Buffer.from(xml.replace('utf-8', 'windows-1252'), 'latin1')).say('k')).toBe(
    'é€',
  );
  expect(read('values/s.xml', Buffer.from(xml, 'latin1')).problems).toMatchObject([
    { code: 'encoding', file: 'values/s.xml', line: 3, message: expect.stringContaining('UTF-8') },
  ]);
  expect(read('a.strings', Buffer.from('bplist00')).problems[0].message).toContain('binary');
});

test('an empty file is named where its locale has no other', async () => {
  const files = { 'en.lproj/A.strings': 'a = b;', 'en.lproj/B.strings': '', 'de.json': '', 'fr.po': '\n' };
  const { problems } = await loadCatalogs(folderOf(files));
  expect(problems).toMatchObject([
    { code: 'empty-file', severity: 'warning', file: expect.stringContaining('de.json') },
    { code: 'empty-file', severity: 'warning', file: expect.stringContaining('fr.po') },
  ]);
});

test('a file that is too large, or of no known format, is a problem; a missing path rejects', async () => {
  const folder = folderOf({ 'en.json': '', 'notes.txt': 'a' });
  truncateSync(join(folder, 'en.json'), 50_000_001);
  expect((await loadCatalogs(folder)).problems).toMatchObject([{ code: 'limit' }]);
  expect((await loadCatalogs(join(folder, 'notes.txt'))).problems).toMatchObject([
    { code: 'unreadable-file' },
  ]);
  await expect(loadCatalogs(join(folder, 'absent'))).rejects.toThrow('absent');
});

test("a reference is looked up as the provider would, and the source may be a region's", async () => {
  const { say } = await load({
    'values-en-rUS/strings.xml': resources('<string name="a">A</string><string name="b">B</string>'),
    'values-b+es+419/strings.xml': resources('<string name="a">Á</string>'),
    'values-es-rMX/strings.xml': resources(
      '<string name="j">@string/a</string><string name="k">@string/b</string>',
    ),
  });
  expect([say('es-MX', 'j'), say('es-MX', 'k')]).toEqual(['Á', 'B']);
});

test.each(['messages.de.xlf', 'de.XLIFF'])('%s is unsupported', async (name) => {
  expect((await load({ [name]: '<xliff version="1.2"/>' })).faults).toEqual(['unsupported']);
});
