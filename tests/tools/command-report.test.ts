import { expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { command } from './command';

const texts = (count) =>
  JSON.stringify(Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}`, 'Text'])));

const PARTLY_TRANSLATED = {
  'l/en.json': texts(200),
  'l/de.json': texts(199),
  'l/de-AT.json': texts(1),
  'l/fr.json': texts(50),
  'l/ja.json': texts(200),
};

const run = (files, line) => command(folderOf(files), line);

test('missing messages are a table of how complete each locale is', async () => {
  expect((await run(PARTLY_TRANSLATED, 'check l')).output.split('\n')).toEqual([
    'missing-message: 152 warnings',
    '  locale  translated  missing  complete',
    '  de             199        1       99%',
    '  de-AT          199        1       99%',
    '  fr              50      150       25%',
    '  ja             200        0      100%',
    '  (--all lists them)',
    '',
    '0 errors, 152 warnings in 650 messages and 5 locales',
  ]);
});

test('--all and --json still give each missing message', async () => {
  expect((await run(PARTLY_TRANSLATED, 'check l --all')).output).toContain('missing-message "m199" (fr)');
  const { problems, completeness } = JSON.parse((await run(PARTLY_TRANSLATED, '--json check l')).output);
  expect([problems.length, completeness[2]]).toEqual([152, { locale: 'fr', translated: 50, missing: 150 }]);
});

test('--ignore leaves codes out of the report and of the exit code', async () => {
  const files = { 'l/en.json': '{"a":"A","b":"B"}', 'l/de.json': '{"a":"{x}"}' };
  expect((await run(files, 'check l --strict --ignore extra-argument')).status).toBe(1);
  expect(await run(files, 'check l --strict --ignore extra-argument,missing-message')).toEqual({
    status: 0,
    output: '0 errors, 0 warnings in 3 messages and 2 locales',
  });
  const { output } = await run(files, 'check l --json --ignore missing-message --ignore syntax');
  expect(JSON.parse(output)).toMatchObject({ warnings: 0, problems: [{ code: 'extra-argument' }] });
});

test.each([
  ['syntax,missing-messages', '"missing-messages". Did you mean missing-message?'],
  ['plurals', '"plurals". The codes are ambiguous-format, '],
])('--ignore %s stops the command before it runs', async (codes, advice) => {
  const { status, output } = await run({}, `compile absent --out out --ignore ${codes}`);
  expect([status, output]).toEqual([2, expect.stringContaining(advice)]);
});

test('an empty file is a warning beside catalogs, and alone is nothing to check', async () => {
  expect(await run({ 'l/en.json': '{"a":"A"}', 'l/de.json': '' }, 'check l --strict')).toEqual({
    status: 1,
    output: expect.stringContaining('de.json:1: warning empty-file'),
  });
  expect((await run({ 'l/en.json': '' }, 'check l')).status).toBe(2);
});

test('an empty source text is a warning at its line, unless it is meant', async () => {
  const files = { 'l/en.json': '{"a":"A",\n"b":""}', 'l/ja.json': '{"a":"","b":"B"}' };
  expect((await run(files, 'check l')).output).toContain('en.json:2: warning empty-message "b" (en)');
  expect((await run(files, 'check l --strict --keep-empty')).status).toBe(0);
});

test('--locale-alias and --path-namespaces reach the loader', async () => {
  const files = {
    'l/en/a/b.json': '{"k":"K"}',
    'l/cn/a/b.json': '{"k":"{x}"}',
    'l/jp/a/b.json': '{"k":"K"}',
  };
  const { output } = await run(files, 'check l --json --path-namespaces --locale-alias cn=zh-Hans,jp=ja');
  expect(JSON.parse(output)).toMatchObject({ locales: 3, problems: [{ id: 'a/b.k', locale: 'zh-Hans' }] });
});

const SIGNS = '\u001b[2J\u0007\u007f\u009b\r\u202e';

test.each([
  'check l',
  'check l --json',
  'check l --src src --all',
  'extract src --out l/en.json',
  `types l --out m${SIGNS}.d.ts`,
  `check absent${SIGNS}`,
])('%j prints no control character', async (line) => {
  const id = JSON.stringify(`id${SIGNS}`);
  const { output } = await run(
    {
      'l/en.json': `{${id}:${id}}`,
      'l/de.json': `{${id}:"{x}"}`,
      'src/a.ts': `import { useRichText } from 'richtext-intl'; useRichText({ id: ${id}, message: 'New' });`,
      [`src/${process.platform === 'win32' ? '' : SIGNS}b.ts`]: 'const = 1',
    },
    line,
  );
  expect(output).toContain('\\u009b');
  expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('a command’s help has its own flags, and the general help has all', async () => {
  const [own, general] = [await run({}, 'compile --help'), await run({}, '-h')];
  expect([own.output.includes('--out <folder>'), own.output.includes('--src')]).toEqual([true, false]);
  expect(general.output).toMatch(/--src[^]*--out <folder>[^]*--keep-empty[^]*--ignore/);
});

test("--library prints what that library's reader gets, at the text's line", async () => {
  const files = { 'l/en.json': '{"a":"Until {day}"}', 'l/fr.json': '{\n"a":"Jusqu\'{day}"}' };
  expect((await run(files, 'check l --strict')).status).toBe(0);
  expect(await run(files, 'check l --library next-intl')).toEqual({
    status: 1,
    output: expect.stringContaining('l/fr.json:2: error misread "a" (fr): next-intl shows "Jusqu{day}".'),
  });
  expect((await run(files, 'check l --library next-intl --ignore misread')).status).toBe(0);
});

test.each([
  ['--library lingui', 'must be one of react-intl, next-intl, i18next'],
  ['--library i18next --placeholders icu', 'i18next does not read icu placeholders'],
])('%s cannot run', async (flags, cause) => {
  expect(await run({ 'l/en.json': texts(1) }, `check l ${flags}`)).toEqual({
    status: 2,
    output: expect.stringContaining(cause),
  });
});
