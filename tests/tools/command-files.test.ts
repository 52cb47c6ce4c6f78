import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { format } from 'oxfmt';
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
    '{"hi":{"version":1,"nodes":["Hi"],"description":"Added by hand"}}',
    '// MIT\n{"hi":{"version":1,"nodes":["Hi"]}}',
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
    '{"a_one":{"version":1,"nodes":["A"],"translatable":false,"formOf":"a"}}',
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
  const before = (place, code) => (text) => text.replace(place, `${code}\n${place}`);

  test.each([
    ['other declarations', () => SVG],
    ['a reference alone', () => '/// <reference types="vite/client" />\n'],
    ['code before its own', (text) => SVG + text],
    ['code after its own', (text) => text + SVG],
    ['a comment after its own', (text) => `${text}// Mine\n`],
    ['an import', before('// prettier-ignore', "import './theme';")],
    ['a module', before('// prettier-ignore', SVG)],
    ['a type', before('export type', 'export type Mine = string;')],
    ['an interface', before('interface MessagePrefixes', 'interface Mine { a: "b" }')],
    ['an id', before('/** Hi */', '"mine": { text: "Mine" };')],
    ['an id with a note', before('/** Hi */', '/** Mine */ mine: { text: string };')],
    ['a type of values', (text) => text.replace('"Hi"', '"Hi"; values: { user: User }')],
    ['a prefix', (text) => text.replace('MessagePrefixes {', '$& mine: string')],
    ['a comment in the middle', before('/** Hi */', '// Ask Legal first.')],
    ['a doc comment in the middle', before('/** Hi */', '/** Ask Legal first. */')],
    ['code in a merge conflict', before('export type', `<<<<<<< ours\n=======\n${SVG}>>>>>>> theirs`)],
  ])('spares a file with %s', async (_, edit) =>
    expect(await attempt(await edited(edit), line)).toEqual(refusal('m.d.ts')),
  );

  test.each([
    Buffer.from('// MIT\n'),
    Buffer.from('\ufeff/*!\r\n * © Shop\r\n */\r\n\r\n'),
    Buffer.from('/* © Shop */\n', 'latin1'),
    Buffer.from('/// <reference types="vite/client" />\n'),
  ])('keeps %s above its header', async (above) => {
    const folder = await edited((text) => Buffer.concat([above, Buffer.from(text)]));
    await command(folder, 'types l --out fresh.d.ts');
    expect((await command(folder, line)).status).toBe(0);
    expect(readFileSync(join(folder, 'm.d.ts'))).toEqual(
      Buffer.concat([above, Buffer.from(read(folder, 'fresh.d.ts'))]),
    );
    expect((await command(folder, line)).output).toContain('up to date');
  });

  const VARIED = {
    'l/en.json': JSON.stringify({
      text: '',
      'a.values': `It's "*/" // {text} <b>{n, plural, other {#}}</b> {d, date}`,
      'a.é': '{g, select, other {{user.name}}} \\',
      'a.broken': '} interface Mine {',
    }),
    'l/en.lproj/App.strings': '"printf" = "%d of %@";',
    'l/en.po': 'msgctxt "verb"\nmsgid "open"\nmsgstr "Open %s"\n',
  };

  test.each([
    ['nothing', (text) => text],
    ['Git on Windows', (text) => text.replaceAll('\n', '\r\n')],
    ['a linter', (text) => text.replace('/* eslint-disable */\n', '')],
    [
      'a formatter',
      async (text) => {
        const style = { semi: false, singleQuote: true, printWidth: 20, useTabs: true };
        return (await format('m.d.ts', text.replace('// prettier-ignore', ''), style)).code;
      },
    ],
    [
      'a merge',
      (text) => text.replace(/.*"printf".*\n/, '<<<<<<< ours\n$&||||||| base\n=======\n$&>>>>>>> theirs\n'),
    ],
    [
      'an earlier release',
      (text) => text.replace('values: {', 'withCount: undefined; values: { "count"?: unknown;'),
    ],
  ])('replaces its file after %s has been at it', async (_, edit) => {
    const folder = folderOf(VARIED);
    await command(folder, line);
    writeFiles(folder, { 'm.d.ts': await edit(read(folder, 'm.d.ts')), 'l/en.json': '{"new":"New"}' });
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

  const saying = (texts) => ({
    ...PAGE,
    ...Object.fromEntries(Object.entries(texts).map(([path, hi]) => [path, JSON.stringify({ hi })])),
  });

  describe.each([
    ['l/deutsch.json', { 'l/en.json': 'Hello' }],
    ['l/deutsch.json', {}],
    ['l/Francais.json', {}],
    ['l/русский/app.json', {}],
    ['l/translationDE.json', { 'l/translationEN.json': 'Hi' }],
    ['l/translationDE.json', {}],
    ['l/texts-german.json', {}],
    ['l/second.json', { 'l/first.json': 'Hello' }],
    ['l/second.json', { 'l/en.json': 'Hi' }],
    ['l/de.texts.json', { 'l/en.texts.json': 'Hi' }],
    ['l/second/app.json', { 'l/first/app.json': 'Hello' }],
    ['l/de/pages/en.json', {}],
  ])('%s beside %j', (out, others) => {
    const files = saying({ [out]: 'Hallo', ...others });

    test('keeps its translation', async () =>
      expect(await attempt(folderOf(files), `extract src --out ${out}`)).toEqual(refusal('add --locale en')));

    test('is written under --locale', async () => {
      const folder = folderOf(files);
      expect((await command(folder, `extract src --out ${out} --locale en`)).status).toBe(0);
      expect(read(folder, out)).toBe('{"hi":"Hello"}');
    });
  });

  test.each([
    ['l/translationEN.json', { 'l/translationDE.json': 'Hallo' }],
    ['l/deutsch.json --source-locale de', { 'l/en.json': 'Other' }],
    ['l/show-my-texts.json', { 'l/de.json': 'Hallo' }],
    ['l/extracted.json', { 'l/en.json': 'Hi' }],
    ['l/en.json', { 'l/de.json': 'Hello' }],
    ['it/locales/en.json', {}],
    ['apps/b/texts.json', { 'apps/a/texts.json': 'Hello', 'apps/b/package.json': '' }],
  ])('updates %s beside %j', async (out, others) => {
    const [path] = out.split(' ');
    const folder = folderOf(saying({ [path]: 'Hi', ...others }));
    expect((await command(folder, `extract src --out ${out}`)).status).toBe(0);
    expect(read(folder, path)).toBe('{"hi":"Hello"}');
  });

  describe.each([{}, { 'package.json': '{}' }])('from every folder on the way, with %j,', (project) => {
    test.each([
      ['l/de/pages/home.json', 'l/en/pages/home.json', 2],
      ['l/de/pages/home.json', 'l/notes.json', 2],
      ['l/de/pages/en.json', 'l/en/pages/home.json', 2],
      ['l/de/pages/en.json', 'l/fr/pages/en.json', 2],
      ['l/chinese/pages/home.json', 'l/en/pages/home.json', 2],
      ['l/en/pages/my.json', 'l/de/pages/my.json', 0],
    ])('%s beside %s gives %i', async (out, other, expected) => {
      for (const depth of [0, 1, 2, 3]) {
        const folder = folderOf({ ...catalogs([out, other]), ...project });
        const names = out.split('/');
        const line = `extract ${'../'.repeat(depth)}src --out ${names.slice(depth).join('/')}`;
        const { status } = await command(join(folder, ...names.slice(0, depth)), line);
        expect([status, read(folder, out)]).toEqual([expected, expected ? '{"hi":"Old"}' : '{"hi":"Hello"}']);
      }
    });
  });

  test.each([
    ['data.json', '{"hi":"Mine","version":1}'],
    ['data.json', '{"app":{"flags":[{"on":true}]}}'],
    ['manifest.json', '{"hi":"Mine","start_url":"/"}'],
    ['.eslintrc.json', '{"extends":"next"}'],
  ])('spares %s with %s, unless --locale is given', async (out, text) => {
    const folder = folderOf({ ...PAGE, [out]: text });
    expect(await attempt(folder, `extract src --out ${out}`)).toEqual(refusal(out));
    expect((await command(folder, `extract src --out ${out} --locale en`)).status).toBe(0);
  });

  test('adds no English to a file that is called after another language', async () => {
    const folder = folderOf({ ...PAGE, 'deutsch.json': '{"hi":"","bye":"Tschüss"}' });
    expect(await attempt(folder, 'extract src --out deutsch.json')).toEqual(refusal('another language'));
  });

  test('takes a number among a text’s notes, and a blank text, for a part of a catalog', async () => {
    const folder = folderOf({ ...PAGE, 'texts.json': '{"hi":{"defaultMessage":"Hi","max":9},"new":null}' });
    expect((await command(folder, 'extract src --out texts.json')).status).toBe(0);
  });

  test.each([
    ['is empty', '', 5],
    ['has this process’s id', `${process.pid}`, 0],
    ['has an id that another process has taken since', `${process.ppid}`, 60],
  ])('takes over a lock that %s', async (_, holder, age) => {
    const folder = folderOf({ ...PAGE, 'l/.en.json.lock': holder });
    const time = Date.now() / 1000 - age;
    utimesSync(join(folder, 'l/.en.json.lock'), time, time);
    expect((await command(folder, 'extract src --out l/en.json')).status).toBe(0);
    expect(readdirSync(join(folder, 'l'))).toEqual(['en.json']);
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
