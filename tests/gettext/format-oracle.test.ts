import { readCatalog } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { gettextTool } from './gettext-tool';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_'.split('');
const MODIFIERS = [
  '',
  ...`-|+|#|0| |'|I|'*8|v|8|-8|08.2|.|.3|*|.*|*.*|h|hh|l|ll|L|q|j|z|Z|t|V|I64`.split('|'),
];
const MACROS = ['<PRIu64>', '<PRId32>', '08<PRIxLEAST16>', "'<PRIiMAX>", '<PRIXPTR>', '<PRIoFAST8>'];
const SPECIFIERS = [...MODIFIERS.flatMap((start) => LETTERS.map((letter) => start + letter)), ...MACROS].map(
  (body) => `%${body}`,
);

/** Of some pairs of msgid and msgstr, those that `msgfmt --check-format` has nothing against. */
function accepted(language, pairs) {
  const entries = pairs.map(
    ([id, text], index) => `#, ${language}-format\nmsgctxt "${index}" msgid "${id}" msgstr "${text}"\n`,
  );
  const { stderr } = gettextTool('msgfmt', ['--check-format', '-o', '-', '-'], {
    input: entries.join(''),
    maxBuffer: 1e8,
  });
  const faulted = new Set(Array.from(`${stderr}`.matchAll(/^[^:\n]+:(\d+):/gm), ([, line]) => line / 2 - 1));
  return pairs.filter((_, index) => !faulted.has(index));
}

/** msgfmt checks only against a msgid that is a valid format, so it objects to a lost value just for those. */
function takingValues(language, specifiers) {
  const pairs = specifiers.map((specifier) => [specifier, 'none']);
  const unchecked = new Set(accepted(language, pairs).map(([specifier]) => specifier));
  return specifiers.filter((specifier) => !unchecked.has(specifier));
}

function nodesOf(language, texts) {
  const file = texts.map((text, index) => `#, ${language}-format\nmsgid "${index}"\nmsgstr "${text}"\n`);
  return Object.values(readCatalog(file.join('\n'), { filename: 'de.po' }).catalogs.de).map(
    ({ nodes }) => nodes,
  );
}

test.each(['c', 'objc', 'python', 'ruby', 'javascript', 'php', 'perl', 'lua', 'awk'])(
  'each specifier that msgfmt knows in %s takes its values, and leaves the next one its own',
  (language) => {
    const specifiers = takingValues(language, SPECIFIERS);
    expect(specifiers.length).toBeGreaterThan(20);
    const messages = nodesOf(
      language,
      specifiers.map((specifier) => `${specifier}|%s`),
    );
    const misread = specifiers.filter((specifier, index) => {
      const [between, next] = messages[index].slice(-2);
      const stars = specifier.match(language === 'php' ? /(?<!')\*/g : /\*/g)?.length ?? 0;
      // C's %m is the last error, and no value.
      const own = language.endsWith('c') && specifier.endsWith('m') ? 0 : 1;
      return !between.endsWith('|') || next.index !== stars + own;
    });
    expect(misread).toEqual([]);
  },
);

test.each([
  ['python', ['%(n)s', '%(n)r', '%(n)5.2f', '%(n) d', '%(n)ld']],
  ['ruby', ['%<n>d', '%<n>05.1f', '%-5<n>s', '%+<n>d', '%5.2<n>f', '%{n}', '%-8{n}', '%<n>p']],
  ['python-brace', ['{n}', '{n:>8}', '{n:.2f}', '{n: d}']],
])('the named placeholders of %s are values', (language, placeholders) => {
  expect(takingValues(language, placeholders)).toEqual(placeholders);
  expect(nodesOf(language, placeholders)).toMatchObject(
    placeholders.map(() => [{ type: 'argument', name: 'n' }]),
  );
});
