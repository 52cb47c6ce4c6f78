import { join } from 'node:path';
import fc from 'fast-check';
import { mo, po } from 'gettext-parser';
import { readCatalog } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { read } from '../support/catalog-files';
import { folderOf } from '../support/files';
import { runs } from '../support/show';
import { gettextTool } from './gettext-tool';

const AS_TYPED = { placeholders: 'none', markup: 'none' };
const header = (rule = 'nplurals=2; plural=(n != 1);') =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: ${rule}\\n"\n\n`;

/** The entries that msgfmt compiles, by context and id, or `undefined` for a file that it refuses. */
function compiledBy(text) {
  const { status, stdout } = gettextTool('msgfmt', ['-o', '-', '-'], { input: text });
  if (status !== 0) return undefined;
  return stdout.length ? mo.parse(stdout).translations : {};
}

function bothReadings(text, translations) {
  const { catalogs, problems } = readCatalog(text, { filename: 'de.po', ...AS_TYPED });
  const { say } = read('de.json', JSON.stringify(catalogs.de ?? {}));
  const entries = Object.entries(translations).flatMap(([context, byId]) =>
    Object.values(byId).flatMap(({ msgid, msgstr }) =>
      msgid && msgstr[0] ? { context, msgid, msgstr } : [],
    ),
  );
  const formsOf = ({ context, msgid, msgstr }) =>
    msgstr.map((_, form) => say(msgid, { context }, { count: form + 1 }));
  return {
    ours: { problems, ids: Object.keys(catalogs.de ?? {}).sort(), texts: entries.map(formsOf) },
    theirs: {
      problems: [],
      ids: [...new Set(entries.map(({ msgid }) => msgid))].sort(),
      texts: entries.map(({ msgstr }) => msgstr.map((form) => form || msgstr[0])),
    },
  };
}

const PLAIN = [
  'a',
  'é',
  '😀',
  ' ',
  '#',
  'msgid',
  "'",
  '\\"',
  '\\\\',
  '\\t',
  'x\\nx',
  '" "',
  '"\n"',
  '"\n\n  "',
];
const NUMERIC = ['\\303\\251', '\\303"\n"\\251', '\\x41-', '\\101', '\\a'];
const COMMENTS = [
  '',
  '# a "note',
  '#. b\n#: src/a.c:1',
  '#, fuzzy',
  '#, no-wrap, fuzzy',
  '#| msgid "was"',
  '#, fuzzy\n#~ msgid "@"\n#~ msgstr "gone"',
];

function fileOf(pieces, comments) {
  const string = fc
    .array(fc.constantFrom(...pieces), { maxLength: 4 })
    .map((chosen) => `"${chosen.join('')}"`);
  const entry = fc.record({
    comment: fc.constantFrom(...comments),
    context: fc.constantFrom('', '', 'msgctxt "verb"\n', 'msgctxt "noun"\n'),
    id: fc.constantFrom('"a"', '"b.c"', '"" "d"\n"é"', '"e\\"f"'),
    texts: fc.array(string, { minLength: 1, maxLength: 2 }),
    gap: fc.constantFrom('\n', '\n\n'),
  });
  const print = ({ comment, context, id, texts, gap }, index) => {
    const forms = texts.map((text, form) => `msgstr[${form}] ${text}`).join('\n');
    const body = texts.length > 1 ? `msgid_plural "s"\n${forms}` : `msgstr ${texts[0]}`;
    return `${comment.replace('@', index)}\n${context}msgid ${id}\n${body}${gap}`;
  };
  return fc
    .uniqueArray(entry, { selector: ({ context, id }) => context + id, minLength: 1 })
    .map((entries) => header() + entries.map(print).join(''));
}

const anyFile = fileOf([...PLAIN, ...NUMERIC], COMMENTS);

const liveFile = fileOf([...PLAIN, ...NUMERIC], COMMENTS.slice(0, 5));

test('random files give what msgfmt compiles', () => {
  fc.assert(
    fc.property(anyFile, (text) => {
      const { ours, theirs } = bothReadings(text, compiledBy(text));
      expect(ours).toEqual(theirs);
    }),
    runs(25),
  );
});

// It reads numeric escapes wrongly, and keeps fuzzy entries.
test('random files give what gettext-parser reads', () => {
  const file = fileOf(PLAIN, COMMENTS.slice(0, 3));
  fc.assert(
    fc.property(file, (text) => {
      const { ours, theirs } = bothReadings(text, po.parse(text).translations);
      expect(ours).toEqual(theirs);
    }),
    runs(60),
  );
});

test('a damaged file is reported where msgfmt refuses it, and keeps the entries after the damage', () => {
  const insertion = fc.constantFrom(
    '',
    '"',
    '\\',
    '\n',
    'msgid ',
    'msgstr[2] ',
    '#',
    'x',
    '[',
    '\nmsgctxt "c"\n',
  );
  fc.assert(
    fc.property(liveFile, fc.nat(), fc.nat(8), insertion, (sound, place, length, inserted) => {
      const at = header().length + (place % (sound.length - header().length));
      const damaged = (sound.slice(0, at) + inserted + sound.slice(at + length)).toWellFormed();
      const text = `${damaged}\n\nmsgid "x"\nmsgstr "X"\n\nmsgid "last"\nmsgstr "Letzte"\n`;
      const { catalogs, problems } = readCatalog(text, { filename: 'de.po', ...AS_TYPED });
      expect(catalogs.de.last.nodes).toEqual(['Letzte']);
      // msgfmt parses obsolete and earlier texts, joins lines at any final backslash, and takes any escaped bytes.
      if (/#[~|]|\\\n/.test(text) || problems.some(({ message }) => message.includes('escaped bytes')))
        return;
      const { status, stderr } = gettextTool('msgfmt', ['-o', '-', '-'], {
        input: text,
        env: { ...process.env, LC_ALL: 'C' },
      });
      // It also minds what costs no reader anything, such as duplicates and the ends of lines.
      const isBroken = /syntax error|missing '|end-of-line within|invalid control|keyword|wrong index/.test(
        stderr,
      );
      if (status !== 0 && !isBroken) return;
      expect(problems.some(({ code }) => code === 'syntax')).toBe(status !== 0);
    }),
    runs(30),
  );
});

const COUNTS = [0, 1, 2, 3, 4, 5, 11, 12, 21, 22, 100, 101, 102, 111, 120, 1001, 123_456, 1_000_000];

test.each([
  ['fr', 2, 'n != 1', 1],
  ['ja', 2, 'n != 1', 1],
  ['pt', 3, '(n == 0 || n == 1) ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2', 1],
  ['ru', 3, 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2', 1],
  ['ru', 2, 'n > 1', 1],
  ['en', 3, 'n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2', 2],
  ['he', 4, '(n == 1) ? 0 : ((n == 2) ? 1 : ((n > 10 && n % 10 == 0) ? 2 : 3))', 2],
  ['de', 3, '!(n - 1) ? 0 : (n + 2 * 3) / 4 % 5 < 2 || n <= 120 && n >= 110 ? 1 : 2', 2],
])('in %s, %d forms by %s are picked as ngettext picks them', (locale, forms, rule, version) => {
  const texts = Array.from({ length: forms }, (_, form) => `msgstr[${form}] "${form}"`).join('\n');
  const text = `${header(`nplurals=${forms}; plural=${rule};`)}msgid "k"\nmsgid_plural "s"\n${texts}\n`;
  const folder = folderOf({ 'xx/LC_MESSAGES/app.po': text });
  gettextTool('msgfmt', ['app.po', '-o', 'app.mo'], { cwd: join(folder, 'xx/LC_MESSAGES') });
  const env = { PATH: process.env.PATH, TEXTDOMAINDIR: folder, LANGUAGE: 'xx', LC_ALL: 'C.UTF-8' };
  const expected = COUNTS.map(
    (count) => `${gettextTool('ngettext', ['-d', 'app', 'k', 's', `${count}`], { env }).stdout}`,
  );

  const { catalogs, problems, say } = read(`${locale}.po`, text, { sourceLocale: 'zu' });
  expect(COUNTS.map((count) => say('k', undefined, { count }))).toEqual(expected);
  expect([catalogs[locale].k.version, problems]).toEqual([version, []]);
});
