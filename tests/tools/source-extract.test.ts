import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createFormatter } from 'richtext-intl';
import { readCatalog } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { folderOf, writeFiles } from '../support/files';
import { runs } from '../support/show';
import { command } from './command';

const KIT = `import { RichText, useRichText, useTranslations } from 'richtext-intl';\n`;

/** Source that defines messages, each given as its text or as `[text, description]`. */
const defining = (messages) =>
  Object.entries(messages)
    .map(([id, value]) => [id, ...[value].flat()])
    .map(([id, message, description]) => `useRichText(${JSON.stringify({ id, message, description })});`)
    .join('\n');

async function extract(code, catalog, flags = '') {
  const folder = folderOf({ 'src/a.tsx': KIT + code, ...(catalog !== undefined && { 'en.json': catalog }) });
  const result = await command(folder, `extract src --out en.json${flags}`);
  const bytes = readFileSync(join(folder, 'en.json'));
  return { ...result, folder, bytes, text: bytes.toString() };
}

test('writes a new, flat catalog from every way to give a message', async () => {
  const { status, text, output } = await extract(`
    <RichText id="a.b" message="A &amp; B" description="Note" />;
    useTranslations('p')('c', {}, { message: \`C \` + '{n}' });
    <RichText id={open ? 'hide' : 'show'} message={open ? 'Hide' : 'Show'} />;
    <RichText id="a.b" message="A & B" />; <RichText id="used" />; <RichText message="No id" />`);
  const catalog = {
    'a.b': { defaultMessage: 'A & B', description: 'Note' },
    'p.c': 'C {n}',
    hide: 'Hide',
    show: 'Show',
  };
  expect(text).toBe(`${JSON.stringify(catalog, null, 2)}\n`);
  expect([status, output]).toEqual([
    0,
    '0 errors, 0 warnings in 4 messages and 1 file: 4 added to en.json, 0 changed',
  ]);
});

test.each([
  [
    'one line',
    '{"z":"Z","g":{"x":"X"}}',
    { 'g.y': 'Y', 'h.i': 'I' },
    '{"z":"Z","g":{"x":"X","y":"Y"},"h":{"i":"I"}}',
  ],
  [
    'tabs, CRLF and a mark',
    '\ufeff{\r\n\t"g": {\r\n\t\t"x": "\\u00e9"\r\n\t}\r\n}',
    { 'g.h.y': 'Y' },
    '\ufeff{\r\n\t"g": {\r\n\t\t"x": "\\u00e9",\r\n\t\t"h": {\r\n\t\t\t"y": "Y"\r\n\t\t}\r\n\t}\r\n}',
  ],
  ['CR for line ends', '{\r  "a": "A"\r}', { b: 'B' }, '{\r  "a": "A",\r  "b": "B"\r}'],
  ['two marks', '\ufeff\ufeff{"a":"A"}', { b: 'B' }, '\ufeff\ufeff{"a":"A","b":"B"}'],
  ['flat keys', '{\n    "g.x" : "X"\n}\n', { 'g.y': 'Y' }, '{\n    "g.x" : "X",\n    "g.y" : "Y"\n}\n'],
  ['keys that are numbers', '{"9":"A","1":"B"}', { 5: 'C' }, '{"9":"A","1":"B","5":"C"}'],
  ['a comment', '{\n  "a": "A" // one, two\n}', { b: 'B' }, '{\n  "a": "A", // one, two\n  "b": "B"\n}'],
  ['a comment on one line', '{ "a": "A" // one\n}', { b: 'B' }, '{ "a": "A", // one\n  "b": "B"\n}'],
  ['a trailing comma', '{\n "a": "A",\n}', { b: 'B' }, '{\n "a": "A",\n "b": "B",\n}'],
  ['an empty group', '{\n  "g": {}\n}', { 'g.a': 'A' }, '{\n  "g": {\n    "a": "A"\n  }\n}'],
  ['an empty file', '', { a: 'A' }, '{\n  "a": "A"\n}\n'],
  ['a message in the way', '{"a":"A","g":{}}', { 'a.b': 'B' }, '{"a":"A","g":{},"a.b":"B"}'],
  ['a group in the way', '{"g":{"h":{"x":"X"}}}', { 'g.h': 'H' }, '{"g":{"h":{"x":"X"}},"g.h":"H"}'],
  ['a new id below another', '{"g":{}}', { 'a.b': 'B', a: 'A' }, '{"g":{},"a.b":"B","a":"A"}'],
  ['a sentence', '{"g":{}}', { 'Hi. Bye.': 'A' }, '{"g":{},"Hi. Bye.":"A"}'],
  ['a list', '{"l":["A","B"]}', { 'l.1': 'C', 'l.2': 'D' }, '{"l":["A","C"],"l.2":"D"}'],
  ['blank entries', '{"a":"","b":null}', { a: 'A', b: 'B' }, '{"a":"A","b":"B"}'],
  [
    'inherited names',
    '{"g":{}}',
    { '__proto__.constructor': 'A' },
    '{"g":{},"__proto__":{"constructor":"A"}}',
  ],
  [
    "FormatJS's key as a name",
    '{"g":{"x":"X"}}',
    { 'g.defaultMessage': 'A' },
    '{"g":{"x":"X"},"g.defaultMessage":"A"}',
  ],
  ['a new description', '{"a":"A"}', { a: ['A', 'D'] }, '{"a":{"defaultMessage":"A","description":"D"}}'],
  [
    'objects around the texts',
    '{"a":{"defaultMessage":"A","description":"Kept","max":9},"b":{"defaultMessage":"B"}}',
    { a: 'New', b: ['B', 'D'], c: 'C' },
    '{"a":{"defaultMessage":"New","description":"Kept","max":9},"b":{"defaultMessage":"B","description":"D"},"c":{"defaultMessage":"C"}}',
  ],
])('keeps to a file with %s, and a second run changes nothing', async (_, before, messages, after) => {
  const { status, text, folder } = await extract(defining(messages), before);
  expect([status, text]).toEqual([0, after]);
  const { ino } = statSync(join(folder, 'en.json'));
  await command(folder, 'extract src --out en.json');
  expect(statSync(join(folder, 'en.json')).ino).toBe(ino);
});

test.each([
  ['{"a":{"translation":"A","message":"Note"},"b":{"translation":"B"}}', ''],
  ['{"a":{"string":"A"},"b":{"string":"B"}}', ' --text-key string'],
])("keeps a translation service's form: %s", async (before, flags) => {
  const { text } = await extract(defining({ a: 'New', c: 'C' }), before, flags);
  const catalog = JSON.parse(before);
  const [key] = Object.keys(catalog.a);
  expect(JSON.parse(text)).toEqual({ ...catalog, a: { ...catalog.a, [key]: 'New' }, c: { [key]: 'C' } });
});

test('a file that may or may not wrap its texts names the option', async () => {
  const before = '{"a":{"message":"A","description":"D"},"b":{"message":"B","description":"E"}}';
  const { status, text, output } = await extract(defining({ a: 'New' }), before);
  expect([status, text, output]).toEqual([1, before, expect.stringContaining('ambiguous-format')]);
});

test("an ICU message is not misread in silence by i18next's file, nor makes it unreadable", async () => {
  const before = '{"a":"Hi {{name}}","b":"Bye {{name}}"}';
  const few = await extract(defining({ c: '{n} left' }), before);
  expect([few.status, few.output]).toEqual([0, expect.stringContaining('reads {n} as text')]);
  const many = await extract(defining({ c: '{n}', d: '{n}', e: '{n}' }), before);
  expect([many.status, many.text]).toEqual([2, before]);
});

test("i18next's messages do not turn an ICU file's placeholders into text", async () => {
  const before = '{"a":"Hi {name}"}';
  const { status, text } = await extract(defining({ b: '{{n}}', c: '{{n}}' }), before);
  expect([status, text]).toEqual([2, before]);
});

test('keeps UTF-16', async () => {
  const encode = (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
  const { bytes } = await extract(defining({ b: 'é' }), encode('{"a":"A"}'));
  expect(bytes).toEqual(encode('{"a":"A","b":"é"}'));
});

test("an entry takes the source's new text, and the old one is printed", async () => {
  const { status, text, output } = await extract(defining({ a: 'New' }), '{"a":"Old"}');
  expect([status, text]).toEqual([0, '{"a":"New"}']);
  expect(output).toContain('Changed "a" from "Old" to "New".');
});

test('what cannot be extracted is reported, and costs nothing else', async () => {
  const code = [
    '<RichText id="twice" message="One" />;',
    '<RichText id="twice" message="Two" />;',
    '<RichText id="g" message="Group" />;',
    '<RichText id="computed" message={`Hi ${name}`} />;',
    '<RichText id={id} message="Hi" />;',
    '<RichText id="broken" message="{" />;',
    '<RichText id="printf" message="Hi %@" />;',
  ].join('\n');
  const { status, text, output } = await extract(code, '{"twice":"Old","g":{"x":"X"}}', ' --json');
  expect([status, text]).toEqual([1, '{"twice":"Old","g":{"x":"X"},"broken":"{","printf":"Hi %@"}']);
  expect(
    JSON.parse(output)
      .problems.map(({ line, severity, code }) => `${line} ${severity} ${code}`)
      .sort(),
  ).toEqual([
    '3 error duplicate-id',
    '4 error duplicate-id',
    '5 warning not-extracted',
    '6 warning not-extracted',
    '7 warning syntax',
    '8 warning unsupported',
  ]);
});

test('defaultMessage is another name for message, from the core entry too', async () => {
  const { text } = await extract(`import * as core from 'richtext-intl/core';
    const pay = { id: 'pay', defaultMessage: 'Pay' };
    <core.RichText {...pay} />; <RichText id="b" defaultMessage="Other" message="B" />;`);
  expect(JSON.parse(text)).toEqual({ pay: 'Pay', b: 'B' });
});

test('a source file that does not parse costs that file alone', async () => {
  const folder = folderOf({ 'a.ts': '\nconst = 1', 'b.ts': KIT + defining({ b: 'B' }) });
  const { status, output } = await command(folder, 'extract a.ts b.ts --out en.json');
  expect([status, output]).toEqual([1, expect.stringContaining('a.ts:2: error syntax')]);
  expect(JSON.parse(readFileSync(join(folder, 'en.json'), 'utf8'))).toEqual({ b: 'B' });
});

test.each([
  ['{\n"a": "A"\n"b": "B"}', 'en.json:3'],
  ['["A"]', 'JSON object'],
  ['{"a":{"version":1,"nodes":["A"]}}', 'compiled'],
  [Buffer.from('{"a":"é"}', 'latin1'), 'UTF-8'],
])('leaves %s as it is', async (before, cause) => {
  const { status, bytes, output, folder } = await extract(defining({ c: 'C' }), before);
  expect([status, bytes]).toEqual([2, Buffer.from(before)]);
  expect(output).toContain(cause);
  expect(readdirSync(folder)).toEqual(['en.json', 'src']);
});

test('a link stays a link, and the file keeps its permissions', async () => {
  const folder = folderOf({ 'a.ts': KIT + defining({ a: 'A' }), 'real.json': '{}' });
  chmodSync(join(folder, 'real.json'), 0o600);
  symlinkSync('real.json', join(folder, 'en.json'));
  await command(folder, 'extract a.ts --out en.json');
  expect(lstatSync(join(folder, 'en.json')).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, 'real.json')).mode & 0o777).toBe(0o600);
  expect(JSON.parse(readFileSync(join(folder, 'real.json'), 'utf8'))).toEqual({ a: 'A' });
});

test('with --namespaces, a file takes its own ids', async () => {
  const folder = folderOf({ 'a.ts': KIT + defining({ 'shop.pay': 'Pay', 'help.title': 'Help' }) });
  await command(folder, 'extract a.ts --out l/en/shop.json --namespaces');
  expect(JSON.parse(readFileSync(join(folder, 'l/en/shop.json'), 'utf8'))).toEqual({ pay: 'Pay' });
});

test('whatever the ids and the nesting, every old and new message can be read afterwards', async () => {
  const key = fc
    .array(fc.constantFrom('a', 'b', '0', '__proto__'), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join('.'));
  const { group } = fc.letrec((tie) => ({
    group: fc.dictionary(key, fc.oneof({ maxDepth: 2 }, fc.constant('Old'), tie('group')), { maxKeys: 3 }),
  }));
  const messages = fc.dictionary(key, fc.constantFrom('New', ['New', 'Note']), { maxKeys: 5 });
  const folder = folderOf({});
  const read = () => readCatalog(readFileSync(join(folder, 'en.json')), { filename: 'en.json' }).catalogs;
  await fc.assert(
    fc.asyncProperty(group, messages, fc.constantFrom('', '\t'), async (catalog, found, indent) => {
      writeFiles(folder, { 'a.ts': KIT + defining(found), 'en.json': JSON.stringify(catalog, null, indent) });
      const old = Object.keys(read().en ?? {}).map((id) => [id, 'Old']);
      const { problems } = JSON.parse((await command(folder, 'extract a.ts --out en.json --json')).output);
      const refused = problems.map(({ id }) => id);
      expect(refused.filter((id) => id.includes('.') && !Object.hasOwn(catalog, id))).toEqual([]);
      const added = Object.keys(found).filter((id) => !refused.includes(id));
      const expected = new Map([...old, ...added.map((id) => [id, 'New'])]);
      const { toText } = createFormatter({ catalogs: read() });
      expect([...expected.keys()].map((id) => toText({ id }))).toEqual([...expected.values()]);
    }),
    runs(100),
  );
});

test('changes the member of a wrapper that the loader reads', async () => {
  const folder = folderOf({
    'src/a.tsx': KIT + defining({ a: 'New' }),
    '_locales/en/messages.json': '{"a":{"string":"Note","message":"Old"}}',
  });
  await command(folder, 'extract src --out _locales/en/messages.json');
  expect(readFileSync(join(folder, '_locales/en/messages.json'), 'utf8')).toBe(
    '{"a":{"string":"Note","message":"New"}}',
  );
});

test('takes a number under a text key for no wrapped text', async () => {
  const { text } = await extract(defining({ b: 'B' }), '{"a":{"text":5}}');
  expect(text).toBe('{"a":{"text":5},"b":"B"}');
});
