import { checkCatalogs, readCatalog } from 'richtext-intl/catalogs';
import { describe, expect, test } from 'vitest';
import { load } from '../../support/catalog-files';
import { show } from '../../support/show';

const po = (header, ...entries) => [`msgid ""\nmsgstr "${header}\\n"`, ...entries].join('\n\n');
const entry = (id, text, above = '') =>
  `${above}\nmsgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}`.trim();
const plural = (id, pluralId, ...texts) =>
  [
    `msgid "${id}"`,
    `msgid_plural "${pluralId}"`,
    ...texts.map((text, form) => `msgstr[${form}] "${text}"`),
  ].join('\n');
const LINGUI = 'X-Generator: @lingui/cli';

describe("gettext's placeholders", () => {
  test.each([
    ['%2$s %1$d%%', [5, 'a'], 'a 5%'],
    ["'%(name)s' %(n).1f %(name)s", { name: 'Bo', n: 2 }, "'Bo' 2,0 Bo"],
    ["'{path}' {count:L} {n:.2f}", { path: '/a', count: 1000, n: 1 }, "'/a' 1.000 1,00"],
    ['{} {} {{x}}', ['a', 'b'], 'a b {x}'],
    ['%{a} ${ b } {{c}} %<total>d', { a: 1, b: 2, total: 4 }, '1 2 {c} 4'],
    ['{{ name }} { a: 1 }', { name: 'Bo' }, 'Bo { a: 1 }'],
    ['%e %b', {}, '%e %b'],
    ['100%ig, 5% off, %d.%m.%Y', {}, '100%ig, 5% off, %d.%m.%Y'],
    ['100%ig %s', ['a'], '100%ig a'],
  ])('%s', async (text, values, expected) => {
    const { say, faults } = await load({ 'de.po': po('', entry('k', text)) });
    expect([say('de', 'k', values), faults]).toEqual([expected, []]);
  });

  test.each([
    ['', '%<PRIu64> %.*s %<n>d', { 1: 5, 2: 2, 3: 'abc', n: 7 }, '5 ab 7'],
    ['c', '%08<PRIx32> %G %Id %-d %*d %S', [255, 1e-10, 4, 5, 3, 6, 'a'], '000000ff 1E-10 4 5   6 a'],
    ['c', '{} {a} %s, 100% done, 5 % d’eau, 10%-ig', ['x'], '{} {a} x, 100% done, 5 % d’eau, 10%-ig'],
    ['python', '%s %.f %F', ['a', 1.4, 2], 'a 1 2,000000'],
    ['python', '%(user name)s', { 'user name': 'Bo' }, 'Bo'],
    ['python-brace', '{row[0]} {row[a].b} 5%s', { row: { 0: 1, a: { b: 2 } } }, '1 2 5%s'],
    ['ruby', '%<b>d %03<b>d [%-3{b}] {b}', { b: 7 }, '7 007 [7  ] {b}'],
    ['php', "%'04d %(n)s", { 1: 7, n: 'x' }, '0007 x'],
    ['javascript', '${ n } %1$s', { 1: 'a', n: 'x' }, 'x a'],
    ['java-printf', '%s%n%<s %b', ['a', false], 'a\na false'],
  ])('under the flag %j, %s', async (language, text, values, expected) => {
    const { say, faults } = await load({
      'de.po': po('', entry('k', text, language && `#, ${language}-format`)),
    });
    expect([say('de', 'k', values), faults]).toEqual([expected, []]);
  });

  test.each([
    ['c', '%p %s', '5 x'],
    ['c', '%m: % d %s', '%m: 5 x'],
    ['python', '%r %s', '5 x'],
    ['python', '%a %s', '5 x'],
    ['python-brace', '{!r} {!s}', '5 x'],
    ['ruby', '%p %s', '5 x'],
    ['elisp', '%S %s', '5 x'],
    ['java', '{0,choice,0#a|1#b} {1}', '{0,choice,0#a|1#b} x'],
    ['php', "%'*3d %s", '  5 x'],
    ['javascript', '%j %s', '5 x'],
    ['csharp', '{0,-4:N2} {1}', '5 x'],
    ['sh', '$USER', '$USER'],
  ])('under %s-format, %s is unsupported and shifts no value', async (language, text, expected) => {
    const { say, faults } = await load({ 'de.po': po('', entry('k', text, `#, ${language}-format`)) });
    expect([say('de', 'k', [5, 'x']), faults[0]]).toEqual([expected, 'unsupported k']);
  });

  test('flags are hints', async () => {
    const { say } = await load({
      'de.po': po('', entry('a', '%s', '#, no-c-format'), entry('b', '{{x}}', '#, python-brace-format')),
    });
    expect([say('de', 'a'), say('de', 'b')]).toEqual(['%s', '{x}']);
  });
});

describe('plurals', () => {
  const files = plural('One file', '%(num)d files', 'Eine Datei', '%(num)d Dateien');

  test('`count` picks: as the option, as a value, or as the first number', async () => {
    const { say } = await load({
      'de.po': po('', files, plural('%d cat', '%d cats', '%d Katze', '%d Katzen')),
    });
    expect([
      say('de', 'One file', undefined, { count: 2 }),
      say('de', 'One file', { num: 7, count: 1 }),
      say('en', 'One file', { num: 3 }),
      say('de', '%d cat', { count: 2 }),
    ]).toEqual(['2 Dateien', 'Eine Datei', '3 files', '2 Katzen']);
  });

  test('a form that no whole number reaches is for fractions, and an empty one is missing', async () => {
    const rule =
      'Plural-Forms: nplurals=4; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2;';
    const { say, catalogs } = await load({
      'pl.po': po(rule, plural('a', 's', 'A', 'B', 'C', 'D'), plural('b', 's', 'A', '', 'C', '')),
    });
    expect([say('pl', 'a', [1.5]), say('pl', 'a', [-2]), say('pl', 'b', [2])]).toEqual(['D', 'B', 'C']);
    expect(checkCatalogs(catalogs)).toMatchObject([{ code: 'missing-plural-form', id: 'b' }]);
  });

  test.each([
    ['nplurals=2; plural=alert(1);', 'syntax'],
    ['nplurals=2; plural=n / 0;', 'syntax'],
    [`nplurals=2; plural=${'('.repeat(5000)};`, 'syntax'],
    ['plural=n != 1;', 'syntax'],
    ['nplurals=2; plural=n != 1 && n != 10000;', 'unsupported'],
  ])('the rule %# is reported, and the texts stay', async (rule, code) => {
    const { say, faults } = await load({ 'de.po': po(`Plural-Forms: ${rule}`, files) });
    expect([say('de', 'One file', { num: 2 }), faults]).toEqual(['2 Dateien', [code]]);
  });
});

describe('contexts', () => {
  const open = (plain, verb) => po(LINGUI, entry('Open', plain), entry('Open', verb, 'msgctxt "verb"'));
  const both = ({ say }) => [say('de', 'Open'), say('de', 'Open', { context: 'verb' })];

  test("one that is untranslated shows the source's text, never another's", async () => {
    expect(both(await load({ 'de.po': open('', 'Öffnen') }))).toEqual(['Open', 'Öffnen']);
    expect(both(await load({ 'de.po': open('Offen', ''), 'en.po': open('', 'Open it') }))).toEqual([
      'Offen',
      'Open it',
    ]);
  });

  test('one that is broken costs no other', async () => {
    const loaded = await load({ 'de.po': open('Offen', '{a') });
    expect([both(loaded), loaded.problems]).toMatchObject([['Offen', 'Open'], [{ code: 'syntax', line: 7 }]]);
  });

  test("a lone one needs no value, and a locale's files share their ids", async () => {
    const loaded = await load({
      'de/a.po': po('', entry('Open', 'Offen'), entry('May', 'Mai', 'msgctxt "month"')),
      'de/b.po': po('', entry('Open', 'Öffnen', 'msgctxt "verb"'), entry('Open', 'Auf')),
    });
    expect([both(loaded), loaded.say('de', 'May'), loaded.faults]).toEqual([
      ['Auf', 'Öffnen'],
      'Mai',
      ['duplicate-id Open'],
    ]);
  });
});

describe('Lingui', () => {
  const days = '{0, plural, one {# day} other {# days}}';

  test.each([LINGUI, 'X-Generator: Poedit 3'])(
    'is told under %s, and its empty source is the msgid',
    async (header) => {
      const { say, faults } = await load({
        'en.po': po(header, entry(days, '')),
        'fr.po': po(header, entry('Type {a}', "Tapez '{a}'")),
      });
      expect([say('en', days, { 0: 2 }), say('fr', 'Type {a}'), faults]).toEqual(['2 days', 'Tapez {a}', []]);
    },
  );

  test('a select needs no other, and # holds inside it', async () => {
    const text = '{n, plural, other {{g, select, another {# x} b {{h, select, other {#}}}}!}}';
    const { say } = await load({ 'en.po': po(LINGUI, entry('k', text)) });
    expect(['another', 'b', 'c'].map((g) => say('en', 'k', { n: 1000, g, h: 1 }))).toEqual([
      '1,000 x!',
      '1,000!',
      '!',
    ]);
  });

  test('an explicit id is no source text', async () => {
    const explicit = (id, text) => entry(id, text, '#. js-lingui-explicit-id');
    const { catalogs, say } = await load({
      'en-US.po': po(LINGUI, explicit('nav.home', 'Home'), explicit('nav.new', ''), entry('Hi', '')),
      'fr.po': po(LINGUI, explicit('nav.home', '')),
    });
    expect([Object.keys(catalogs), Object.keys(catalogs['en-US']), say('fr', 'nav.home')]).toEqual([
      ['en-US'],
      ['nav.home', 'Hi'],
      'Home',
    ]);
  });

  test("its plurals in gettext's form", async () => {
    const note = '#. js-lingui:icu=%7Bn%7D&pluralize_on=n\n';
    const { say } = await load({ 'de.po': po(LINGUI, note + plural('# day', '# days', '# Tag', '# Tage')) });
    expect([say('de', '# day', { count: 1, n: 1000 }), say('en', '# day', { n: 1 })]).toEqual([
      '1.000 Tage',
      '1 day',
    ]);
  });
});

describe('locales and sources', () => {
  test.each([
    ['jp/LC_MESSAGES/app.po', 'ja', 'ja'],
    ['pt_BR/LC_MESSAGES/app.po', 'pt', 'pt-BR'],
    ['po/app.po', 'sr@latin', 'sr-Latn'],
    ['app-de.po', '', 'de'],
  ])('%s with the header %j is in %s', async (filename, language, locale) => {
    const text = po(`Language: ${language}`, entry('a', 'b'));
    expect(Object.keys((await load({ [filename]: text })).catalogs).sort()).toEqual(['en', locale].sort());
    expect(Object.keys(readCatalog(text, { filename }).catalogs).sort()).toEqual(['en', locale].sort());
  });

  test('a template is the source, and what only a translation has is not asked for', async () => {
    const { catalogs } = await load({
      'app.pot': po('Content-Type: text/plain; charset=CHARSET', entry('New', ''), entry('Save', '')),
      'de/app.po': po('', entry('Save', 'Löschen', '#, fuzzy'), entry('Old', 'Alt'), entry('New', 'Neu')),
      'fr/app.po': po('', entry('Save', 'Enregistrer'), entry('New', 'Nouveau')),
    });
    expect(checkCatalogs(catalogs)).toMatchObject([{ code: 'missing-message', id: 'Save', locale: 'de' }]);
    expect(show({ id: 'Save' }, { catalogs, locale: 'de' }).html).toContain('lang="en"');
  });

  test("another format's source text wins over a msgid", async () => {
    const { say, faults } = await load({ 'en.json': '{"k":"Text"}', 'fr.po': po('', entry('k', 'Texte')) });
    expect([say('en', 'k'), faults]).toEqual(['Text', []]);
  });
});

describe('bytes', () => {
  const inCharset = (charset, text) =>
    readCatalog(
      Buffer.from(
        po(`Content-Type: text/plain; "\r\n"charset=${charset}`, `msgid "k"\r\nmsgstr "${text}"`),
        'latin1',
      ),
      { filename: 'de.po' },
    );

  test.each([
    ['ISO-8859-1', 'caf\xe9 \\351', 'café é'],
    ['KOI8-R', '\xc4\xc1', 'да'],
    // The second byte of this character is a backslash.
    ['CP932', '\x95\x5c', '表'],
  ])('in %s', (charset, typed, expected) => {
    expect(inCharset(charset, typed).catalogs.de.k.nodes).toEqual([expected]);
  });

  test.each([
    ['UTF-8', '\xe9', 'encoding'],
    ['EBCDIC', 'a', 'encoding'],
    ['UTF-8', '\\351', 'syntax'],
  ])('that are not %s are reported', (charset, typed, code) => {
    expect(inCharset(charset, typed).problems).toMatchObject([{ code }]);
  });
});

test.each([
  ['msgid "b"\nmsgstr "open', 8],
  ['msgid "b"\nmsgstr "say "hi" now"', 8],
  ['msgid "b"', 7],
  ['msgstr "B"', 7],
  ['msgid "b"\nmsgstr[0] "B"', 7],
  ['msgid "b"\nmsgstr "C:\\dir"', 7],
  ['<<<<<<< HEAD', 7],
])('%j is reported by its line, and costs no later entry', (broken, line) => {
  const { catalogs, problems } = readCatalog(po('', entry('a', 'A'), broken, entry('z', 'Z')), {
    filename: 'de.po',
  });
  expect(problems).toMatchObject([{ code: 'syntax', line }]);
  expect(Object.keys(catalogs.de)).toEqual(['a', 'z']);
});

describe('a language that nobody knows', () => {
  const en = po('Language: en', entry('Save', ''));

  test.each(['pseudo-LOCALE', 'en@quot', 'jp'])('%s does not pass for the source', async (name) => {
    const { say, faults } = await load({
      'en.po': en,
      [`${name}.po`]: po(`Language: ${name}`, entry('Save', 'X')),
    });
    expect([say('en', 'Save'), faults]).toEqual(['Save', ['invalid-locale']]);
  });

  test('is no problem in a file with no translations', async () => {
    const { faults } = await load({ 'en.po': en, 'pseudo.po': po('Language: pseudo', entry('Save', '')) });
    expect(faults).toEqual([]);
  });

  test('is settled by the option `locale`', async () => {
    const { say } = await load({ 'jp.po': po('Language: jp', entry('Save', '保存')) }, { locale: 'ja' });
    expect(say('ja', 'Save')).toBe('保存');
  });
});

test.each([
  ['de_DE.UTF-8', 'de-DE'],
  ['de_DE@euro', 'de-DE'],
  ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
  ['sr@Latn', 'sr-Latn'],
])('the folder %s is for %s', async (folder, locale) => {
  const { catalogs } = await load({ [`${folder}/LC_MESSAGES/app.po`]: entry('a', 'b') });
  expect(Object.keys(catalogs)).toContain(locale);
});

test("Qt's and KDE's placeholders are read where a flag names them", async () => {
  const { say } = await load({
    'de.po': po(
      'Language: de',
      entry('%1 of %2', '%L2 von %1, 5%', '#, qt-format'),
      `#, qt-plural-format\n${plural('%n file', '%n files', '%n Datei', '%n Dateien')}`,
    ),
  });
  expect(say('de', '%1 of %2', ['a', 1000])).toBe('1.000 von a, 5%');
  expect(say('de', '%n file', undefined, { count: 2 })).toBe('2 Dateien');
});

test('a plural that shows `count` names it, so that every release picks by it and not by the first number', async () => {
  const forms = ['%(count)s of %(all)s is', '%(count)s of %(all)s are'];
  const { catalogs, say } = await load({ 'en.po': plural(...forms, ...forms) });
  expect(say('en', forms[0], { all: 1, count: 2 })).toBe('2 of 1 are');
  expect(catalogs.en[forms[0]].version).toBe(1);
  expect(catalogs.en[forms[0]].nodes[0]).not.toHaveProperty('counted');
});

test.each([
  ['pt', 'n > 1', 'pt-PT', 'um'],
  ['pt_PT', 'n != 1', 'pt-BR', 'vários'],
])(
  'the rule of %s, %s, holds for 0 where a reader of %s has other categories',
  async (name, rule, reader, expected) => {
    const file = po(`Plural-Forms: nplurals=2; plural=${rule};`, plural('one', 'many', 'um', 'vários'));
    const { say } = await load({ [`${name}.po`]: file });
    expect(say(reader, 'one', undefined, { count: 0 })).toBe(expected);
  },
);
