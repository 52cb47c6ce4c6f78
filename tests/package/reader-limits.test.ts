import { expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { run } from '../support/run.js';

const LOAD = `
  import { loadCatalogs } from 'richtext-intl/catalogs';
  const { catalogs, problems } = await loadCatalogs(process.argv[1]);
  const messages = Object.keys(catalogs.de ?? {}).length;
  const limits = problems.filter(({ code }) => code === 'limit');
  console.log(JSON.stringify({ messages, refusal: limits[0]?.message, size: JSON.stringify(catalogs).length }));`;

/** Loads some files in a process with a small heap. A quadratic step would outlast the test. */
const loaded = (files) =>
  JSON.parse(
    run(process.execPath, [
      '--max-old-space-size=256',
      '--input-type=module',
      '--eval',
      LOAD,
      folderOf(files),
    ]),
  );

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const keyed = (length, make) => Object.fromEntries(times(length, (index) => [`my_key${index}`, make(index)]));
const json = (length, make, more) => JSON.stringify({ ...more, ...keyed(length, make) });

const MANY = 100_000;

test.each([
  ['ICU', 'de.json', () => json(MANY, (index) => `<b>{name}</b> {n, plural, one {#} other {# ${index}}}`)],
  [
    'FormatJS',
    'de.json',
    () => json(MANY, (index) => ({ defaultMessage: `{a} ${index}`, description: 'A note' })),
  ],
  ['i18next', 'de.json', () => json(MANY, (index) => `Hello {{name}}, you have {{count}} of ${index}`)],
  [
    'PO',
    'de.po',
    () =>
      times(MANY, (index) => `#, c-format\nmsgid "Item %s ${index}"\nmsgstr "Ding %s ${index}"\n`).join('\n'),
  ],
  [
    'Android',
    'values-de/strings.xml',
    () =>
      `<resources>${times(MANY, (index) => `<string name="k${index}">%1$s <b>${index}</b></string>`).join('\n')}</resources>`,
  ],
  [
    'Xcode',
    'App.xcstrings',
    () =>
      JSON.stringify({
        sourceLanguage: 'de',
        strings: keyed(MANY, () => ({ localizations: { de: { stringUnit: { value: 'Hi %@' } } } })),
      }),
  ],
])('100,000 entries of %s fit', (_, path, content) => {
  expect(loaded({ [path]: content() }).messages).toBe(MANY);
});

test('a run of carriage returns costs no entry', () => {
  const gap = '\r'.repeat(200_000);
  const files = {
    'de.json': `{"a":"A",${gap}"b":"B"}`,
    'de.po': `msgid "c"\nmsgstr "C"${gap}msgid "d"\nmsgstr "D"`,
    'de.lproj/App.strings': `e = E;${gap}f = F;`,
    'values-de/strings.xml': `<resources>${gap}<string name="g">G${gap}</string></resources>`,
  };
  expect(loaded(files).messages).toBe(7);
});

test('JSON that is nested 2,000 deep keeps its first 100 levels', () => {
  const content = `{${'"group":{"text":"T",'.repeat(2000)}"last":"L"${'}'.repeat(2001)}`;
  expect(loaded({ 'de.json': content })).toMatchObject({
    messages: 100,
    refusal: expect.stringContaining('100'),
  });
});

test('a long key is not repeated for each message of its group', () => {
  const content = JSON.stringify({ ['k'.repeat(500_000)]: keyed(20_000, () => 'T'), short: 'S' });
  expect(loaded({ 'de.json': content })).toMatchObject({
    messages: 1,
    refusal: expect.stringContaining('1000'),
  });
});

test('200 costly Plural-Forms are refused, and their texts stay', () => {
  const file = (index) =>
    `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(${'n*n+'.repeat(240)}${index})%2;"\n\n` +
    `msgid "a${index}"\nmsgid_plural "b"\nmsgstr[0] "A"\nmsgstr[1] "B"\n`;
  const files = Object.fromEntries(times(200, (index) => [`de/app${index}.po`, file(index)]));
  expect(loaded(files)).toMatchObject({ messages: 200, refusal: expect.stringContaining('25000') });
});

test.each([
  [500, '€ '.repeat(200_000)],
  [30_000, '{{a}} <b>b</b>'.repeat(500)],
])('%i messages that each take in a long one are refused', (count, long) => {
  const { size, refusal } = loaded({ 'de.json': json(count, (index) => `${index} $t(long)`, { long }) });
  expect(refusal).toContain('16 times');
  expect(size).toBeLessThan(30_000_000);
});
