import { expect, test } from 'vitest';
import { read, resources } from '../../support/catalog-files';

const KEEP = { keepEmpty: true };
const xcstrings = (state) =>
  JSON.stringify({ strings: { k: { localizations: { en: { stringUnit: { state, value: '' } } } } } });

test.each([
  ['en.json', '{"k":""}'],
  ['en.json', '{"k":{"defaultMessage":""}}'],
  ['en.json', '{"k":{"version":1,"nodes":[]}}'],
  ['app_en.arb', '{"k":""}'],
  ['App.strings', 'k = "";'],
  ['App.xcstrings', xcstrings('translated')],
  ['values/strings.xml', resources('<string name="k"/>')],
])('the empty text in %s, %s, is kept only when asked for', (filename, content) => {
  expect(read(filename, content).ids).toEqual([]);
  expect(read(filename, content, KEEP).catalogs.en.k.nodes).toEqual([]);
});

test.each([
  ['en.json', '{"k":null}'],
  ['App.xcstrings', xcstrings('new')],
  ['values/strings.xml', resources('<string name="k">@android:string/rare</string>')],
])('what %s marks as untranslated, %s, stays missing', (filename, content) => {
  expect(read(filename, content, KEEP).ids).toEqual([]);
});

test('an empty msgstr is untranslated, as in gettext', () => {
  expect(read('de.po', 'msgid "k"\nmsgstr ""', KEEP).catalogs.de).toBeUndefined();
});

test('a broken text is not taken for an empty one', () => {
  expect(read('en.json', '{\n"a": "say "hi" now",\n"b": ""\n}', KEEP).ids).toEqual(['b']);
});

test("an empty form and an empty context of i18next's are texts too", () => {
  const file = JSON.stringify({ k: '[$t(s)]', s_one: '', s_other: '{{count}}', s_quiet: '' });
  const { say } = read('en.json', file, KEEP);
  expect([say('k', { count: 1 }), say('k', { count: 2 }), say('k', { context: 'quiet' })]).toEqual([
    '[]',
    '[2]',
    '[]',
  ]);
});
