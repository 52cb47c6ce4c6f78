import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { ROOT, run } from '../support/run.js';

/** The problems that some options meet, in a process with a small heap. A quadratic step would outlast the test. */
function codesFor(options, call = `renderToString(createFormatter({ onProblem }).toReact(${options}))`) {
  const script = `
    import { renderToString } from 'react-dom/server';
    import { createFormatter, richString } from 'richtext-intl';
    import { readCatalog } from 'richtext-intl/catalogs';
    import { markdown } from 'richtext-intl/markdown';
    const fill = (piece) => piece.repeat(Math.floor(999_000 / piece.length));
    const times = (count, step, first) => Array.from({ length: count }).reduce((made, _, index) => step(made, index), first);
    const codes = new Set();
    const onProblem = ({ code }) => codes.add(code);
    ${call};
    console.log([...codes].join());`;
  return run(process.execPath, ['--max-old-space-size=256', '--input-type=module', '--eval', script]).trim();
}

test.each([
  `{ message: 'a'.repeat(50_000_000) }`,
  `{ message: fill('<b>') }`,
  `{ message: '<b>'.repeat(100_000) + '</b>'.repeat(100_000) }`,
  `{ message: fill('{a,select,other{') }`,
  `{ message: fill('{b:'), markup: 'braces' }`,
  `{ message: fill('<b>'), markup: markdown }`,
  `{ message: '%.999999999f', values: [1] }`,
])('refuses %s', (options) => expect(codesFor(options)).toBe('limit'));

test('refuses a catalog of over 50 MB', () => {
  expect(
    codesFor(
      '',
      `readCatalog(new Uint8Array(50_000_001), { filename: 'en.json' }).problems.forEach(onProblem)`,
    ),
  ).toBe('limit');
});

test.each([
  [`{ message: fill('<a "') }`, ''],
  [`{ message: '<a href=' + fill(' ') + '>x</a>' }`, ''],
  [`{ message: fill("l'<x ") }`, ''],
  [`{ message: fill('<x>') }`, ''],
  [`{ message: '{d, date, ::' + fill('yM') + '}', values: { d: 0 } }`, ''],
  [`{ message: fill('</x>') }`, 'unbalanced-tag'],
  [`{ message: fill('%0'), values: [] }`, ''],
  [`{ message: '%' + fill('0'), values: [] }`, ''],
  [`{ message: fill('{a'), markup: 'braces' }`, ''],
  [`{ message: '*[a '.repeat(20_000), markup: markdown }`, ''],
  [`{ message: fill('<b>word</b> {a} '), values: { a: 1 } }`, ''],
  [`{ message: fill('👩‍🚀'), rules: [{ select: { range: [1, 100_000] }, as: 'b' }] }`, ''],
  [`{ message: 'a' + fill('\\u0301'), highlight: 'a' }`, ''],
  [`{ message: 'ab\\n'.repeat(50_000), highlight: 'a', theme: { base: { textAlign: 'center' } } }`, ''],
  [`{ message: times(40_000, (text) => text.concat(richString('<b>a</b>'), ' '), richString('')) }`, ''],
  [
    `{ message: times(50_000, (text, index) => text.select({ range: [index % 9, 9 + (index % 7)] }).style({ opacity: index }), richString('a'.repeat(20))) }`,
    '',
  ],
  [
    `{ message: '<x/>'.repeat(50_000), rules: [{ select: { tag: 'x', in: { tag: 'x' } } }, { select: { tag: 'x' }, top: 0 }] }`,
    '',
  ],
  [
    `{ message: 'a' + '\\u0301\\u0323'.repeat(200_000), rules: [{ select: { text: 'a', wholeWord: true }, top: 0 }] }`,
    '',
  ],
  [
    `{ message: times(20_000, (text, index) => text + '<b id="' + index + '">a</b>', ''), rules: Array.from({ length: 20_000 }, (_, index) => ({ select: { id: '' + index }, opacity: 0.5 })) }`,
    '',
  ],
])('copes with %s', (options, codes) => expect(codesFor(options)).toBe(codes));

/** The command's exit code and output, with the same small heap. */
function commandOn(files, line) {
  const args = ['--max-old-space-size=256', join(ROOT, 'dist/cli.js'), ...line.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folderOf(files),
    encoding: 'utf8',
  });
  return [status, stdout + stderr];
}

const numbered = (count, toEntry) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => toEntry(index)));
const catalogOf = (count, text) => JSON.stringify(numbered(count, (index) => [`page.message${index}`, text]));
const PAGE = `import { RichText } from 'richtext-intl'; <RichText id="a" message="A" />;`;

test('extract refuses a catalog of over 50 MB', () => {
  const files = { 'a.tsx': PAGE, 'en.json': catalogOf(54_000, 'a'.repeat(1000)) };
  expect(commandOn(files, 'extract a.tsx --out en.json')).toEqual([2, expect.stringContaining('50 MB')]);
});

test.each(['extract a.tsx --out l/en.json', 'check l', 'compile l --out out', 'types l --out m.d.ts'])(
  '%s copes with 100,000 entries',
  (line) => {
    const files = {
      'a.tsx': PAGE,
      'l/en.json': catalogOf(100_000, 'Hello {name}, here is <b>your</b> text'),
    };
    expect(commandOn(files, line)).toEqual([0, expect.stringContaining('0 errors')]);
  },
);

test.each([
  ['plain', 'Hello {name}, here is <b>your</b> text'],
  ['wrapped', { defaultMessage: 'Hello {name}', description: 'A note' }],
])('extract copes with 150,000 %s entries', (_, entry) => {
  const files = { 'a.tsx': PAGE, 'en.json': catalogOf(150_000, entry) };
  expect(commandOn(files, 'extract a.tsx --out en.json')).toEqual([0, expect.stringContaining('1 added')]);
});

test.each([
  [1_000_000, 'Hi {name}'],
  [150_000, 'Hi {{name}}'],
])('extract names its limit for %i entries like %s', (count, text) => {
  const files = { 'a.tsx': PAGE, 'en.json': catalogOf(count, text) };
  expect(commandOn(files, 'extract a.tsx --out en.json')).toEqual([2, expect.stringContaining('the limit')]);
});

test('types names the limit that deep JSON is past', () => {
  const files = { 'en.json': `${'{"a":"A","b":'.repeat(2000)}"B"${'}'.repeat(2000)}` };
  expect(commandOn(files, 'types en.json --out m.d.ts')).toEqual([
    expect.toBeOneOf([1, 2]),
    expect.stringMatching(/nest.*100/),
  ]);
});

test('check --src copes with 500 files that import one another', () => {
  const body =
    'console.log(<p className="a" title={t("k")}>{items.map((item) => <b>{item.name}</b>)}</p>);\n';
  const start = `import { useTranslations } from 'richtext-intl'; const t = useTranslations();\n`;
  const sources = numbered(500, (index) => [
    `src/f${index}.tsx`,
    `import './f${(index + 1) % 500}'; ${start}${body.repeat(60)}`,
  ]);
  expect(commandOn({ ...sources, 'en.json': '{"k":"K"}' }, 'check en.json --src src --strict')[0]).toBe(0);
});
