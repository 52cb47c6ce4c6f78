import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { folderOf, writeFiles } from '../support/files';
import { command } from './command';

const PAGE = {
  'src/page.tsx': `import { RichText } from 'richtext-intl'; <RichText id="hi" message="Hello" />;`,
};
const LOCALES = { 'l/de.json': '{"hi":"Hallo"}', 'l/en.json': '{"hi":"Hi"}' };

const read = (folder, path) => readFileSync(join(folder, path), 'utf8');

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, read(folder, path)]),
  );

/** The exit code, the output, and whether every file stayed as it was. */
async function attempt(folder, line) {
  const before = filesIn(folder);
  return { ...(await command(folder, line)), isUntouched: isDeepStrictEqual(filesIn(folder), before) };
}

const refusal = (cause) => ({ status: 2, output: expect.stringContaining(cause), isUntouched: true });

describe('compile', () => {
  test.each([
    '{"hi":"Written by hand"}',
    '{"hi":{"version":1,"nodes":["Hi"]},"new":"Added by hand"}',
    '{"app":{"version":2,"name":"A group"}}',
    '[]',
    '{"half":',
  ])('writes no file when the last one holds %s', async (text) => {
    const folder = folderOf({ ...LOCALES, 'out/en.json': text });
    expect(await attempt(folder, 'compile l --out out')).toEqual(refusal(join('out', 'en.json')));
  });

  test.each([
    '{"old":{"version":1,"nodes":["Old"]}}\n',
    '{\r\n  "old": { "version": 2, "nodes": [] }\r\n}',
    '{}\n',
    '',
  ])('replaces %j', async (text) => {
    const folder = folderOf({ ...LOCALES, 'out/en.json': text });
    expect((await command(folder, 'compile l --out out')).status).toBe(0);
    expect(Object.keys(JSON.parse(read(folder, 'out/en.json')))).toEqual(['hi']);
  });

  test.each(['l', 'l/out', 'link', 'l/../l/out/'])('does not read its output back from %s', async (out) => {
    const folder = folderOf({ 'l/en.arb': '{"old":"Old"}', 'l/out/.keep': '' });
    symlinkSync(join(folder, 'l/out'), join(folder, 'link'));
    await command(folder, `compile l --out ${out}`);
    writeFiles(folder, { 'l/en.arb': '{"new":"New"}' });
    expect((await command(folder, `compile l --out ${out} --strict`)).status).toBe(0);
    expect(Object.keys(JSON.parse(read(folder, `${out}/en.json`)))).toEqual(['new']);
  });

  test('reads what a person keeps in the folder of its output', async () => {
    const folder = folderOf({ 'l/en/app.json': '{"hi":"Hi"}', 'l/de/app.json': '{"hi":"Hallo"}' });
    await command(folder, 'compile l --out l/de');
    expect(read(folder, 'l/de/de.json')).toContain('Hallo');
  });

  test('follows a link to a file that is yet to be written', async () => {
    const folder = folderOf({ ...LOCALES, 'out/.keep': '' });
    symlinkSync('../english.json', join(folder, 'out/en.json'));
    await command(folder, 'compile l --out out');
    expect(lstatSync(join(folder, 'out/en.json')).isSymbolicLink()).toBe(true);
    expect(read(folder, 'english.json')).toContain('Hi');
  });
});

describe('types', () => {
  const line = 'types l --out m.d.ts';
  async function edited(edit) {
    const folder = folderOf(LOCALES);
    await command(folder, line);
    return writeFiles(folder, { 'm.d.ts': edit(read(folder, 'm.d.ts')), 'l/en.json': '{"new":"New"}' });
  }
  const SVG = "declare module '*.svg';\n";

  test.each([
    ['other declarations', () => SVG],
    ['a reference alone', () => '/// <reference types="vite/client" />\n'],
    ['code before its own', (text) => SVG + text],
    ['code after its own', (text) => text + SVG],
  ])('spares a file with %s', async (_, edit) =>
    expect(await attempt(await edited(edit), line)).toEqual(refusal('m.d.ts')),
  );

  test('replaces its file after a formatter and a licence have been at it', async () => {
    const folder = await edited((text) => `// MIT\n${text.replaceAll(';', '').replaceAll('\n', '\r\n')}`);
    expect((await command(folder, line)).status).toBe(0);
    expect(read(folder, 'm.d.ts')).toContain('New');
  });
});

describe('extract', () => {
  const catalogs = (paths) => ({
    ...PAGE,
    ...Object.fromEntries(paths.map((path) => [path, '{"hi":"Old"}'])),
  });

  test.each([
    ['l/de.json', ['l/de.json']],
    ['l/fr.json', ['l/en.json']],
    ['l/app_de.json', ['l/app_de.json', 'l/app_en.json']],
    ['l/en-GB.json', ['l/en-GB.json', 'l/en.json']],
    ['l/en-US.json', ['l/en-US.json', 'l/en.json']],
    ['l/de/admin/index.json', ['l/de/admin/index.json']],
    ['l/jp.json', ['l/jp.json', 'l/en.json']],
    ['l/jp.json', ['l/jp.json']],
    ['l/cn/app.json', ['l/cn/app.json']],
    ['l/german.json', ['l/german.json', 'l/english.json']],
    ['l/chinese/app.json', ['l/chinese/app.json', 'l/en/app.json']],
    ['l/zh.json --locale-alias zh=zh-Hant', ['l/zh.json']],
    ['l/en.json --source-locale de', ['l/en.json', 'l/de.json']],
    ['l/de.json --locale en', ['l/de.json', 'l/en.json']],
    ['l/texts.json --locale de', ['l/texts.json']],
  ])('refuses --out %s', async (out, paths) =>
    expect(await attempt(folderOf(catalogs(paths)), `extract src --out ${out}`)).toEqual(
      refusal('only that of the source locale'),
    ),
  );

  test.each([
    ['l/en-GB.json', ['l/de.json']],
    ['l/en/pages/my.json', ['l/de/pages/my.json']],
    ['l/messages.json', ['l/de.json']],
    ['l/english.json', ['l/german.json']],
    ['apps/it/l/en.json', ['apps/it/l/de.json']],
    ['l/de.json --source-locale de', ['l/en.json']],
    ['l/source/app.json --locale en', ['l/de/app.json']],
  ])('writes --out %s', async (out, others) => {
    const [path] = out.split(' ');
    const folder = folderOf(catalogs([path, ...others]));
    expect((await command(folder, `extract src --out ${out}`)).status).toBe(0);
    expect(read(folder, path)).toBe('{"hi":"Hello"}');
  });

  test.each([
    [{}, 2],
    [{ 'hr/package.json': '{}' }, 0],
  ])('takes the folder that it runs in for a locale, unless that is a project: %j', async (files, status) => {
    const folder = folderOf({ ...PAGE, ...files, 'hr/pages/texts.json': '{}' });
    expect((await command(join(folder, 'hr'), 'extract ../src --out pages/texts.json')).status).toBe(status);
  });

  test('refuses the project’s own settings', async () => {
    const folder = folderOf({ ...PAGE, 'package.json': '{"name":"app"}' });
    expect(await attempt(folder, 'extract src --out package.json')).toEqual(refusal('no catalog'));
  });

  test('refuses a link to a translation', async () => {
    const folder = folderOf({ ...PAGE, ...LOCALES });
    symlinkSync('l/de.json', join(folder, 'texts.json'));
    expect(await attempt(folder, 'extract src --out texts.json')).toEqual(refusal('de.json'));
  });

  test('with --path-namespaces, a file takes the ids below its path', async () => {
    const code = PAGE['src/page.tsx'].replace('"hi"', '"admin/index.hi"');
    const folder = folderOf({ ...PAGE, 'src/admin.tsx': code });
    await command(folder, 'extract src --out l/en/admin/index.json --path-namespaces');
    expect(JSON.parse(read(folder, 'l/en/admin/index.json'))).toEqual({ hi: 'Hello' });
  });
});

test.each([
  ['compile l --out out', 'out/en.json'],
  ['types l --out m.d.ts', 'm.d.ts'],
  ['extract src --out l/en.json', 'l/en.json'],
])('%s leaves a read-only file, and minds it only when it is out of date', async (line, path) => {
  const folder = folderOf({ ...PAGE, ...LOCALES });
  await command(folder, line);
  chmodSync(join(folder, path), 0o444);
  expect((await command(folder, line)).status).toBe(0);
  const change = line.startsWith('extract')
    ? { 'src/page.tsx': PAGE['src/page.tsx'].replace('Hello', 'New') }
    : { 'l/en.json': '{"hi":"New"}', 'l/de.json': '{"hi":"Neu"}' };
  expect(await attempt(writeFiles(folder, change), line)).toEqual(refusal('read-only'));
});
