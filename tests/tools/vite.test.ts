import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createFormatter } from 'richtext-intl/runtime';
import { describe, expect, test, vi } from 'vitest';
import { resources } from '../support/catalog-files';
import { folderOf, writeFiles } from '../support/files';
import { ROOT } from '../support/run.js';
import { bundle, devServer } from './vite-project';

test('a file gives its catalog, and a folder or an .xcstrings gives catalogs by locale', async () => {
  const { exports, warnings } = await bundle({
    'main.js': `export { default as fr } from './fr.lproj/Localizable.strings';
      export { default as de } from './res/values-de/strings.xml?catalog';
      export { default as ja } from './ja.json?catalog';
      export { default as raw } from './ja.json';
      export { default as xcode } from './App.xcstrings';
      export { default as folder } from './res?catalogs';`,
    'fr.lproj/Localizable.strings': 'k = "fr %@";',
    'res/values-de/strings.xml': resources('<string name="k">de %s</string>'),
    'ja.json': '{"k":"ja {0}"}',
    'App.xcstrings': '{"sourceLanguage":"en","strings":{"k":{}}}',
  });
  const { fr, de, ja, raw, xcode, folder } = exports;
  const { toText } = createFormatter({ catalogs: { fr, de, ja, ...xcode }, strict: true });
  expect(['fr', 'de', 'ja', 'en'].map((locale) => toText({ id: 'k', locale, values: ['x'] }))).toEqual([
    'fr x',
    'de x',
    'ja x',
    'k',
  ]);
  expect([raw, folder, warnings]).toEqual([{ k: 'ja {0}' }, { de }, []]);
});

test('a .po file gives its translations, and a .pot its source texts', async () => {
  const entry = (text) => `msgid "Open the door"\nmsgstr "${text}"\n`;
  const { exports } = await bundle({
    'main.js': `export { default as fr } from './texts/fr.po';
      export { default as en } from './texts/app.pot';
      export { default as lazy } from './texts?lazy';`,
    'texts/fr.po': entry('Ouvrez'),
    'texts/app.pot': entry(''),
  });
  const { fr, en, lazy } = exports;
  const texts = [{ fr }, { en }, await lazy.load('fr')].map((catalogs) =>
    createFormatter({ catalogs, locale: 'fr', strict: true }).toText({ id: 'Open the door' }),
  );
  expect(texts).toEqual(['Ouvrez', 'Open the door', 'Ouvrez']);
});

test('a problem is shown at its file and line, and fails a strict build', async () => {
  const files = {
    'main.js': "export { default } from './fr.json?catalog';",
    'fr.json': '{\n"a": "A",\n"b": "{x"\n}',
  };
  const { exports, warnings } = await bundle(files);
  expect(Object.keys(exports.default)).toEqual(['a']);
  expect(warnings).toEqual([expect.stringContaining('fr.json:3: error syntax "b"')]);
  await expect(bundle(files, { strict: true })).rejects.toThrow('fr.json:3');
});

test('a format name, which the app may define, gets no warning', async () => {
  const { exports, warnings } = await bundle({
    'main.js': "export { default } from './en.json?catalog';",
    'en.json': '{"price":"{n, number, euro}"}',
  });
  expect([Object.keys(exports.default), warnings]).toEqual([['price'], []]);
});

test("the kit's 'use client' lines get no warning, and the app's still do", async () => {
  const hook = JSON.stringify(join(ROOT, 'src/react/use-stable.ts'));
  const { warnings } = await bundle({
    'main.js': `export * from ${hook}; export * from './own.js';`,
    'own.js': "'use client'; export const own = 1;",
  });
  expect(warnings).toEqual([expect.stringMatching(/use client[^]*own\.js/)]);
});

test('a folder with no catalog gets a warning', async () => {
  const { exports, warnings } = await bundle({
    'main.js': "export { default as all } from './a?catalogs'; export { default as lazy } from './b?lazy';",
    'a/notes.txt': 'Nothing yet.',
    'b/notes.txt': 'Nothing yet.',
  });
  expect([exports.all, exports.lazy.locales]).toEqual([{}, []]);
  expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/The folder \S+\/[ab] holds no catalog/)));
});

test('an import with a query that is not the plugin’s is left to others', async () => {
  const { exports } = await bundle({
    'main.js': "export { default as raw } from './fr.arb?raw'; export { page } from './page.js?lazy';",
    'fr.arb': '{}',
    'page.js': 'export const page = 1;',
  });
  expect({ ...exports }).toEqual({ raw: '{}', page: 1 });
});

test('the loader’s options hold for every import', async () => {
  const { exports } = await bundle(
    {
      'main.js': "export { default } from './l?lazy';",
      'l/en/a/b.json': '{"k":"K"}',
      'l/jp/a/b.json': '{"k":""}',
    },
    { localeAliases: { jp: 'ja' }, namespaces: 'path', keepEmpty: true },
  );
  expect((await exports.default.load('ja')).ja).toMatchObject({ 'a/b.k': { nodes: [] } });
});

test('what a bundler replaces in code stays as it is in a message', async () => {
  const text =
    '__VITE_PRELOAD__ __VITE_ASSET__a__ __VITE_IS_MODERN__ import.meta.env.DEV process.env.NODE_ENV !~{001}~';
  const { exports } = await bundle(
    {
      'main.js': "export { default as all } from './l?catalogs'; export { default as lazy } from './l?lazy';",
      'l/en.json': JSON.stringify({ [text]: text }),
    },
    { placeholders: 'none' },
    {
      build: {
        lib: false,
        rolldownOptions: { input: 'main.js', preserveEntrySignatures: 'strict' },
        modulePreload: false,
      },
    },
  );
  const expected = { en: { [text]: { version: 1, nodes: [text] } } };
  expect([exports.all, await exports.lazy.load('en')]).toEqual([expected, expected]);
});

test('a worker gets its catalog compiled', async () => {
  const { output } = await bundle({
    'main.js': "export const start = () => new Worker(new URL('./worker.js', import.meta.url));",
    'worker.js': "import en from './en.json?catalog'; postMessage(en);",
    'en.json': '{"k":"Hi {name}"}',
  });
  expect(String(output.find(({ fileName }) => fileName.includes('worker')).source)).toContain('argument');
});

test('a build holds no path of the machine, and nothing for hot updates', async () => {
  const root = folderOf({ 'main.js': "export { default } from './l?lazy';", 'l/en.json': '{"k":"K"}' });
  const { output } = await bundle(root, {}, { build: { manifest: true, sourcemap: true } });
  const manifest = Object.keys(JSON.parse(readFileSync(join(root, 'dist/.vite/manifest.json'), 'utf8')));
  expect(manifest.sort()).toEqual(['main.js', 'richtext-intl:./l/en.messages.js']);
  expect(output.map(({ source }) => source).join()).not.toContain(`${root}/`);
  expect(output.map(({ code }) => code).join()).not.toContain('hot-update');
});

test.each([
  ['my%20app', './texts'],
  ['app', './100% ~25 texts%20'],
  ['a/b/app', '../../../texts'],
])('the dev server in %s serves %s', async (root, texts) => {
  const folder = folderOf({
    [`${root}/main.js`]: `import '${texts}?lazy';`,
    [`${root}/${texts}/en.json`]: '{"k":"Found"}',
  });
  const { url } = await devServer(join(folder, root));
  let code = await (await fetch(`${url}/main.js`)).text();
  for (const kind of ['lazy', 'messages'])
    code = await (await fetch(url + new RegExp(`"(/@id/[^"]+${kind}\\.js)"`).exec(code)[1])).text();
  expect(code).toContain('Found');
});

const inBuild = async (ssr, files, config) =>
  (await bundle(files, {}, { ...config, build: { ssr } })).exports;

describe.each([
  ['a build', (files, config) => inBuild(false, files, config)],
  ['a server build', (files, config) => inBuild(true, files, config)],
  ['the dev server', async (files, config) => (await devServer(files, {}, config)).ssrLoadModule('/main.js')],
])('in %s', (_, run) => {
  const textOf = (catalogs) => createFormatter({ catalogs, locale: 'fr' }).toText({ id: 'k' });
  const pair = (folder) => ({
    [`${folder}/en.json`]: '{"k":"en"}',
    [`${folder}/fr.json`]: `{"k":"${folder}"}`,
  });

  test.each([
    ['/src/texts', 'src/texts'],
    ['@/texts', 'src/texts'],
    ['@texts', 'src/texts'],
    ['~texts', 'src/texts'],
    ['#app/texts', 'src/texts'],
    ['paths/texts', 'src/texts'],
    ['plain/texts', 'node_modules/plain/texts'],
    ['@scope/mapped/texts', 'node_modules/@scope/mapped/dist'],
  ])('%s is found, as a folder and for a file', async (name, folder) => {
    const root = folderOf({
      'main.js': `export { default as all } from '${name}?catalogs';
        export { default as lazy } from '${name}?lazy';
        export { default as fr } from '${name}/fr.json?catalog';`,
      'package.json': '{"type":"module","imports":{"#app/*":"./src/*"}}',
      'tsconfig.json': '{"compilerOptions":{"allowJs":true,"paths":{"paths/*":["./src/*"]}}}',
      'node_modules/plain/package.json': '{"name":"plain"}',
      'node_modules/@scope/mapped/package.json':
        '{"name":"@scope/mapped","exports":{"./texts/*":"./dist/*"}}',
      ...pair(folder),
    });
    const alias = [
      { find: '@', replacement: join(root, 'src') },
      { find: '@texts', replacement: '/src/texts' },
      { find: /^~(.*)/, replacement: join(root, 'src/$1') },
    ];
    const { all, lazy, fr } = await run(root, { resolve: { alias, tsconfigPaths: true } });
    expect([all, await lazy.load('fr'), { fr }].map(textOf)).toEqual([folder, folder, folder]);
  });

  test('a linked package’s folder is found', async () => {
    const root = folderOf({
      'main.js': "export { default as all } from 'linked/texts?catalogs';",
      'node_modules/.keep': '',
      'packages/linked/texts/fr.lproj/Localizable.strings': 'k = "oui";',
    });
    symlinkSync(join(root, 'packages/linked'), join(root, 'node_modules/linked'));
    expect(textOf((await run(root)).all)).toBe('oui');
  });

  test('a catalog is imported by a computed name', async () => {
    const root = folderOf({
      'main.js': `export const loaders = [
        (locale) => import(\`./texts/\${locale}.json?catalog\`),
        (locale) => import(\`@/\${locale}.json?catalog\`),
        (locale) => import(\`./texts/\${locale}.arb\`),
        (locale) => import.meta.glob('./texts/*.json', { query: '?catalog' })[\`./texts/\${locale}.json\`](),
      ];`,
      ...pair('texts'),
      'texts/fr.arb': '{"k":"texts"}',
    });
    const { loaders } = await run(root, { resolve: { alias: { '@': join(root, 'texts') } } });
    const modules = await Promise.all(loaders.map((load) => load('fr')));
    expect(modules.map((module) => module.default.k.nodes)).toEqual(Array(4).fill(['texts']));
  });
});

test('a server with hot reloading off reads a changed catalog afresh', async () => {
  const files = { 'main.js': "export { default } from './texts?lazy';", 'texts/en.json': '{"k":"Old"}' };
  const server = await devServer(files, {}, { server: { hmr: false } });
  const read = async () => (await (await server.ssrLoadModule('/main.js')).default.load('en')).en.k.nodes;
  expect(await read()).toEqual(['Old']);
  await vi.waitFor(
    async () => {
      const seen = await read();
      writeFiles(server.config.root, { 'texts/en.json': '{"k":"New"}' });
      expect(seen).toEqual(['New']);
    },
    { timeout: 20_000, interval: 300 },
  );
});

describe('the types option', () => {
  const types = { from: 'texts', out: 'src/messages.d.ts' };
  const declared = (root) => readFileSync(join(root, types.out), 'utf8');

  test('writes the file in a build, with the plugin’s options', async () => {
    const root = folderOf({ 'main.js': 'export {};', 'texts/de/shop.json': '{"pay":"Zahlen"}' });
    await bundle(root, { types, sourceLocale: 'de', namespaces: true });
    expect(declared(root)).toContain('shop.pay');
  });

  test('fails a build when it has nothing to read', async () => {
    await expect(bundle({ 'main.js': '', 'texts/de.json': '{"k":"K"}' }, { types })).rejects.toThrow(
      'holds no messages in the source locale',
    );
  });

  test('keeps a licence above the file, and fails a build sooner than drop code from it', async () => {
    const root = folderOf({ 'main.js': 'export {};', 'texts/en.json': '{"first":"A"}' });
    await bundle(root, { types });
    writeFiles(root, { [types.out]: `// MIT\n${declared(root)}`, 'texts/en.json': '{"second":"B"}' });
    await bundle(root, { types });
    expect(declared(root)).toMatch(/^\/\/ MIT\n[^]*second/);

    const edited = declared(root).replace('export type', 'export type Mine = 1;\n$&');
    writeFiles(root, { [types.out]: edited });
    await expect(bundle(root, { types })).rejects.toThrow('code that would be lost');
    expect(declared(root)).toBe(edited);
  });

  test('rewrites the file as catalogs change, and outlives a broken one', async () => {
    const server = await devServer({ 'texts/en.json': '{"first":"A"}' }, { types });
    const { root } = server.config;
    const afterWriting = (text, check) =>
      vi.waitFor(() => (writeFiles(root, { 'texts/en.json': text }), check()), {
        timeout: 20_000,
        interval: 300,
      });
    expect(declared(root)).toContain('first');
    await afterWriting('[', () => expect(server.warnings.join()).toContain('The types were not written'));
    expect(declared(root)).toContain('first');
    await afterWriting('{"second":"B"}', () => expect(declared(root)).toContain('second'));
  });

  test('follows a save that empties the file before it fills it', async () => {
    const server = await devServer({ 'texts/en.json': '{"first":"A"}' }, { types });
    const { root } = server.config;
    const write = (text) => writeFiles(root, { 'texts/en.json': text });
    const declares = (id) => expect(declared(root)).toContain(id);
    // The first save that shows proves that the watcher is ready.
    await vi.waitFor(
      () => {
        if (!declared(root).includes('ready')) write('{"ready":"A"}');
        declares('ready');
      },
      { timeout: 20_000, interval: 300 },
    );
    write('');
    await sleep(20);
    write('{"filled":"B"}');
    await vi.waitFor(() => declares('filled'), { timeout: 4_000 });
  });
});
