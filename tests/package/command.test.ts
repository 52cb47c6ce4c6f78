import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { ROOT } from '../support/run.js';

const command = (cwd, line) =>
  spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...line.split(' ').filter(Boolean)], {
    cwd,
    encoding: 'utf8',
  });

const start = (cwd, line) =>
  spawn(process.execPath, [join(ROOT, 'dist/cli.js'), ...line.split(' ')], { cwd });

const manyTexts = (count) =>
  JSON.stringify(Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}`, 'Text'])));

const defining = (id) =>
  `import { useRichText } from 'richtext-intl'; useRichText({ id: '${id}', message: 'A' });`;

const FILES = {
  'l/en.json': '{\n"a": "Hi {name}",\n"b": "B"\n}',
  'l/fr.json': '{\n\n"a": "Salut {name} {nom}"\n}',
};

test('check prints problems at file:line, grouped and counted, and exits 1 on errors', () => {
  const { status, stdout } = command(folderOf(FILES), 'check l');
  expect(status).toBe(1);
  expect(stdout.split('\n').filter(Boolean)).toEqual([
    'missing-message: 1 warning',
    expect.stringContaining('l/en.json:3: warning missing-message "b" (fr)'),
    '  locale  translated  missing  complete',
    '  fr               1        1       50%',
    'extra-argument: 1 error',
    expect.stringContaining('l/fr.json:3: error extra-argument "a" (fr): {nom}'),
    '1 error, 1 warning in 3 messages and 2 locales',
  ]);
});

test('--json and the loader options', () => {
  const { status, stdout } = command(folderOf(FILES), 'check l --json --source-locale fr');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    errors: 0,
    problems: [{ code: 'missing-argument', file: 'l/en.json', line: 2 }],
  });
});

test('compile writes a file for each locale, and does not read its own output', () => {
  const folder = folderOf(FILES);
  for (const markup of ['tags', 'markdown'])
    expect(command(folder, `compile l --out l/out --markup ${markup}`).status).toBe(0);
  expect(readdirSync(join(folder, 'l/out'))).toEqual(['en.json', 'fr.json']);
  expect(JSON.parse(readFileSync(join(folder, 'l/out/en.json'), 'utf8')).b).toEqual({
    version: 1,
    nodes: ['B'],
  });
});

test('compile overwrites no source, and leaves no temporary file when it fails', () => {
  const folder = folderOf({ ...FILES, 'out/fr.json/in-the-way': '' });
  expect(command(folder, 'compile l --out l')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would be lost'),
  });
  expect(readFileSync(join(folder, 'l/en.json'), 'utf8')).toBe(FILES['l/en.json']);
  expect(command(folder, 'compile l --out out').status).toBe(2);
  expect(readdirSync(join(folder, 'out'))).toEqual(['fr.json']);
});

test('extract, check --src and types work together', () => {
  const page = `import { RichText } from 'richtext-intl/runtime';\n<RichText id="hi" message="Hi {name}" />;`;
  const folder = folderOf({ 'src/page.tsx': page, 'l/en.json': '{}' });
  expect(command(folder, 'extract src --out l/en.json').status).toBe(0);
  expect(command(folder, 'types l --out src/messages.d.ts').stdout).toContain('wrote src/messages.d.ts');
  expect(readFileSync(join(folder, 'src/messages.d.ts'), 'utf8')).toContain('Hi {name}');
  expect(command(folder, 'types l --out src/messages.d.ts').stdout).toContain('up to date');
  expect(command(folder, 'check l --src src --strict').status).toBe(0);
});

test('several extract runs at once lose no entry', async () => {
  const ids = ['a', 'b', 'c', 'd'];
  const sources = Object.fromEntries(ids.map((id) => [`${id}.ts`, defining(id)]));
  const folder = folderOf({ ...sources, 'l/en.json': manyTexts(10_000) });
  const exits = ids.map((id) => once(start(folder, `extract ${id}.ts --out l/en.json`), 'exit'));
  expect(await Promise.all(exits)).toEqual(ids.map(() => [0, null]));
  expect(Object.keys(JSON.parse(readFileSync(join(folder, 'l/en.json'), 'utf8')))).toHaveLength(10_004);
  expect(readdirSync(join(folder, 'l'))).toEqual(['en.json']);
});

test('extract takes over the lock of a run that was killed', () => {
  const { pid } = command(ROOT, '--help');
  const folder = folderOf({ 'a.ts': defining('a'), 'l/.en.json.lock': `${pid}` });
  expect(command(folder, 'extract a.ts --out l/en.json').status).toBe(0);
  expect(readdirSync(join(folder, 'l'))).toEqual(['en.json']);
});

test.each(['compile l --out out', 'extract a.ts --out out/en.json'])(
  'Ctrl-C in the middle of %j leaves only whole files',
  async (line) => {
    const locales = 'ar cs da de el es fi fr he hi hu it ja ko nl pl pt ro ru sv'.split(' ');
    const catalogs = Object.fromEntries(locales.map((locale) => [`l/${locale}.json`, manyTexts(1000)]));
    const existing = line.startsWith('extract') ? manyTexts(10_000) : '{}';
    const folder = folderOf({ ...catalogs, 'a.ts': defining('a'), 'out/en.json': existing });
    const child = start(folder, line);
    const watcher = watch(join(folder, 'out'), () => (watcher.close(), child.kill('SIGINT')));
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    for (const name of readdirSync(join(folder, 'out'))) {
      expect(name).toMatch(/^\w+\.json$/);
      JSON.parse(readFileSync(join(folder, 'out', name), 'utf8'));
    }
  },
);

test.each([
  ['', 'Give a command'],
  ['chekc l', '"chekc"'],
  ['check', 'one file or folder'],
  ['check absent', 'absent'],
  ['check empty', 'no messages'],
  ['check l --nope', '--nope'],
  ['check l --markup html', '"html"'],
  ['check l --locale x', '"x"'],
  ['check l --locale-alias cn', 'cn=zh-Hans'],
  ['check l --locale-alias cn=x', '"x"'],
  ['compile l', '--out'],
  ['types l', '--out'],
  ['extract --out en.json', 'a source'],
  ['extract l --out en.po', '.json'],
  ['extract l --out en.json', 'no JavaScript'],
  ['compile l --out o --src s', '--src'],
  ['check l --src absent', 'absent'],
  ['check l --src l absent', 'absent'],
])('%j names its fault', (line, cause) => {
  expect(command(folderOf({ ...FILES, 'empty/notes.txt': '' }), line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('--help', () =>
  expect(command(ROOT, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--source-locale'),
  }));
