import fs from 'node:fs/promises';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { renderToStaticMarkup } from 'react-dom/server';
import { createFormatter, matchLocale } from 'richtext-intl';
import { loadCatalogs, readCatalog } from 'richtext-intl/catalogs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { load, resources } from '../../support/catalog-files';
import { folderOf } from '../../support/files';

const po = (text, language = '', id = 'Save') =>
  `msgid ""\nmsgstr "Language: ${language}\\n"\n\nmsgid "${id}"\nmsgstr "${text}"\n`;

const CONTENT = {
  json: (text) => JSON.stringify({ Save: text }),
  arb: (text) => JSON.stringify({ Save: text }),
  strings: (text) => `Save = "${text}";`,
  xml: (text) => resources(`<string name="Save">${text}</string>`),
  po,
};

/** Files that each have the id `Save`, with their own path as its text. */
const filesAt = (paths) =>
  Object.fromEntries(paths.split(' ').map((path) => [path, CONTENT[path.split('.').at(-1)](path)]));

async function idsIn(paths, options) {
  const { catalogs } = await load(filesAt(paths), options);
  return Object.entries(catalogs)
    .flatMap(([locale, catalog]) =>
      Object.keys(catalog).map((id) => `${locale}:${id.replace(/\.?Save/, '')}`),
    )
    .join(' ');
}

test.each([
  ['en/pages/my.json', 'en:my'],
  ['de/pages/my.json de/pages/id.json en/pages/my.json', 'de:id de:my en:my'],
  ['de/help/de.json de/help/en.json en/help/de.json', 'de: de:en en:de'],
  ['de/pages/hr/it.json fr/app.json', 'de:it fr:app'],
  ['hr/de.json hr/en.json it/fr.json', 'de: en: it:fr'],
  ['hr/locales/de.json it/locales/fr.json sales/locales/es.json', 'de: es: fr:'],
  ['en/app.json ui/de.json ui/en.json', 'de: en:app en:'],
])('the outermost part that names a locale, as its siblings do, wins in %s', async (paths, expected) => {
  expect(await idsIn(paths, { namespaces: true })).toBe(expected);
});

test('the name of the loaded folder is a locale only where its files are not', async () => {
  const folder = folderOf(filesAt('it/de.json it/en.json de/pages/my.json'));
  const localesIn = async (name) => Object.keys((await loadCatalogs(join(folder, name))).catalogs);
  expect([await localesIn('it'), await localesIn('de')]).toEqual([['de', 'en'], ['de']]);
});

test.each([
  ['en/admin/index.json en/shop/index.json', 'en:admin/index en:shop/index'],
  ['admin/en/index.json admin/de.json shop/cart.fr.json', 'de:admin en:admin/index fr:shop/cart'],
  ['de/LC_MESSAGES/app.po', 'de:app en:app'],
  ['app/values-de/strings.xml de.json', 'de:app/strings de:'],
])("namespaces: 'path' leaves the locale and the extension out of %s", async (paths, expected) => {
  expect(await idsIn(paths, { namespaces: 'path' })).toBe(expected);
});

test('$t() names a namespace by its path', async () => {
  const files = {
    'en/admin/index.json': '{"title":"Admin"}',
    'en/shop/index.json': '{"title":"Shop","k":"$t(admin/index:title) $t(title)"}',
  };
  expect((await load(files, { namespaces: 'path' })).say('en', 'shop/index.k')).toBe('Admin Shop');
});

describe.each([
  ['en/app.json', 'jp/app.json', 'jp'],
  ['en/app.json', 'jp/pages/my.json', 'jp'],
  ['en/app.json', 'japanese/app.json', 'japanese'],
  ['en.json', 'jp.json', 'jp'],
  ['en.json', 'jp_JP.json', 'jp_JP'],
  ['en.json', 'jap.json', 'jap'],
  ['en.json', 'Japanese.json', 'Japanese'],
  ['shop/en.json', 'admin/jp.json', 'jp'],
  ['app.en.json', 'app.jp.json', 'jp'],
  ['app_en.arb', 'app_jp.arb', 'jp'],
  ['en.lproj/App.strings', 'jp.lproj/App.strings', 'jp'],
  ['values/strings.xml', 'values-jp/strings.xml', 'jp'],
  ['en.po', 'jp.po', 'jp'],
  ['en/LC_MESSAGES/app.po', 'nihongo/LC_MESSAGES/other.po', 'nihongo'],
])('beside %s, %s', (source, stray, name) => {
  const files = filesAt(`${source} ${stray}`);

  test('is left out, with a warning that names the remedy', async () => {
    const { catalogs, problems, say } = await load(files);
    expect([Object.keys(catalogs), say('en', 'Save')]).toEqual([['en'], source]);
    expect(problems).toMatchObject([
      {
        code: 'invalid-locale',
        severity: 'warning',
        file: expect.stringContaining(stray),
        message: expect.stringContaining(`--locale-alias ${name}=`),
      },
    ]);
  });

  test('is read under an alias', async () => {
    const { faults, say } = await load(files, { localeAliases: { [name]: 'ja' } });
    expect([faults, say('ja', 'Save'), say('en', 'Save')]).toEqual([[], stray, source]);
  });
});

describe.each([
  ['kmr', 'ku', 'ltr'],
  ['prs', 'fa-AF', 'rtl'],
  ['cnr', 'sr-ME', 'ltr'],
  ['pnb', 'lah', 'rtl'],
  ['azb', 'azb', 'rtl'],
  ['skr', 'skr', 'rtl'],
  ['dag', 'dag', 'ltr'],
  ['kmr_TR', 'ku-TR', 'ltr'],
  ['arz', 'arz', 'rtl'],
  ['hno', 'hno', 'rtl'],
  ['ydd', 'yi', 'rtl'],
  ['swc', 'sw-CD', 'ltr'],
  ['ksw', 'ksw', 'ltr'],
  ['jpn', 'ja', 'ltr'],
])('the rarer language %s', (code, tag, dir) => {
  test.each([
    '*.json',
    '*/app.json',
    '*/pages/my.json',
    'app.*.json',
    'app_*.arb',
    '*.po',
    '*/LC_MESSAGES/app.po',
  ])('loads from %s, and its readers find it', async (pattern) => {
    const [source, path] = ['en', code].map((name) => pattern.replace('*', name));
    const { catalogs, faults, say } = await load(filesAt(`${source} ${path}`));
    expect([faults, new Set(Object.keys(catalogs))]).toEqual([[], new Set(['en', tag])]);
    expect([say(code, 'Save'), matchLocale(code, Object.keys(catalogs))]).toEqual([path, tag]);
  });

  test('has its direction', async () => {
    const { catalogs } = await load(filesAt(`en.json ${code}.json`));
    const { toReact } = createFormatter({ catalogs: { [tag]: catalogs[tag] }, fallbackLocale: code });
    const html = renderToStaticMarkup(toReact({ id: 'Save' }));
    expect([html.includes(`lang="${tag}"`), html.includes('dir="rtl"')]).toEqual([true, dir === 'rtl']);
  });
});

test.each([
  ['kmr.json', CONTENT.json('x'), 'ku'],
  ['azb/app.json', CONTENT.json('x'), 'azb'],
  ['app.po', po('x', 'skr'), 'skr'],
])('a language that services export needs no sibling, in %s', (filename, content, tag) => {
  expect(Object.keys(readCatalog(content, { filename }).catalogs)).toContain(tag);
});

test.each(['src', 'app', 'lib', 'res', 'bin', 'tmp', 'nav', 'all', 'api', 'new', 'chs'])(
  'a folder called %s is no language, even among locales',
  async (name) => expect(await idsIn(`en/app.json de/app.json ${name}/app.json`)).toBe('de: en:'),
);

test.each([
  ['en.json nav.json src.json seo.json', 'en:'],
  ['en/app.json hno/data.json', 'en:app'],
  ['de/id.json de/hno.json', 'de:hno de:id'],
  ['sq.json als.json', 'sq:'],
])('no rarer language is made up in %s', async (paths, expected) => {
  expect(await idsIn(paths, { namespaces: true })).toBe(expected);
});

test.each(['cn.po', 'jp.json', 'ua/app.json', 'german/App.strings'])(
  'with no locale beside it, %s does not pass for the source',
  async (path) => {
    const { catalogs, faults } = await load(filesAt(path));
    expect([catalogs, faults]).toEqual([{}, ['invalid-locale']]);
  },
);

test.each([
  ['us.po', {}, 'en:us'],
  ['jp.po', { sourceLocale: 'ja' }, 'ja:jp'],
  ['Polish.lproj/App.strings', {}, 'pl:App'],
])('%s with %j is read', async (path, options, expected) => {
  expect(await idsIn(path, { ...options, namespaces: true })).toBe(expected);
});

test('a file that is asked for by name is the source, though a country has that name', () => {
  expect(Object.keys(readCatalog(CONTENT.json('x'), { filename: 'tv.json' }).catalogs)).toEqual(['en']);
});

test('a file that is named for a country is not passed over for being unreadable', async () => {
  const { faults } = await load({ ...filesAt('en.json'), 'jp.json': Buffer.from([0x7b, 0x82, 0xa0, 0x7d]) });
  expect(faults).toEqual(['invalid-locale']);
});

test('files that are no catalog draw no warning, and have no say in the syntax', async () => {
  const { faults, say } = await load({
    'en.json': '{"name":"{a}"}',
    'app.json': '{"name":"{{x}}","slug":"{{y}}","version":',
    'package.json': '{"name":"x"}',
    'src/data.json': '{"a":"A"}',
    'tests/qa/data.json': '{"a":"A"}',
    'pages/about-me.json': '{"a":"A"}',
  });
  expect([faults, say('en', 'name', { a: 1 })]).toEqual([[], '1']);
});

test('a PO file with no locale is the source only if it translates no prose', async () => {
  const { faults, say } = await load({
    'de.po': po('Speichern'),
    'chinese.po': po('保存'),
    'messages.po': po('Open', '', 'menu.open'),
  });
  expect([faults, say('en', 'Save'), say('en', 'menu.open')]).toEqual([['invalid-locale'], 'Save', 'Open']);
  expect(readCatalog(po('保存'), { filename: 'cn/LC_MESSAGES/app.po' }).catalogs).toEqual({});
});

test.each([
  ['kr.json', CONTENT.json('x')],
  ['KR.json', CONTENT.json('x')],
  ['app.po', po('x', 'kr')],
  ['app.arb', '{"@@locale":"kr","Save":"x"}'],
  ['App.xcstrings', '{"strings":{"Save":{"localizations":{"kr":{"stringUnit":{"value":"x"}}}}}}'],
])('an alias wins over a real language, in %s', (filename, content) => {
  const { catalogs } = readCatalog(content, { filename, localeAliases: { kr: 'ko' } });
  expect([catalogs.ko.Save.nodes, catalogs.kr]).toEqual([['x'], undefined]);
});

test("Windows's names for Chinese mean the same to the loader, the provider and matchLocale", async () => {
  const { catalogs } = await load(filesAt('zh-CHS.json zh_cht.json'));
  expect(createFormatter({ catalogs, locale: 'zh-CHT' }).toText({ id: 'Save' })).toBe('zh_cht.json');
  expect(matchLocale(['zh-CHS'], Object.keys(catalogs))).toBe('zh-Hans');
});

test('an alias for what is no locale is an error', async () => {
  expect((await load(filesAt('jp.json'), { localeAliases: { jp: 'no such' } })).faults).toEqual([
    'invalid-locale',
  ]);
});

test("a link to another locale's folder is a locale, and one that leads nowhere is a problem", async () => {
  const folder = folderOf(filesAt('pt/pages/app.json'));
  for (const [name, target] of Object.entries({ 'pt-BR': 'pt', de: 'gone', notes: 'gone', 'pt/up': '.' }))
    symlinkSync(join(folder, target), join(folder, name), 'junction');
  const { catalogs, problems } = await loadCatalogs(folder);
  expect(Object.keys(catalogs)).toEqual(['pt', 'pt-BR']);
  expect(problems).toMatchObject([{ code: 'unreadable-file', file: join(folder, 'de') }]);
});

test('a folder that cannot be read is an error', async () => {
  const folder = folderOf(filesAt('de/app.json en/app.json'));
  // Permissions do not stop an administrator, so the refusal is staged.
  const { readdir } = fs;
  const spy = vi
    .spyOn(fs, 'readdir')
    .mockImplementation((path) =>
      path === join(folder, 'de') ? Promise.reject(new Error('EACCES')) : readdir(path),
    );
  onTestFinished(() => spy.mockRestore());
  const { catalogs, problems } = await loadCatalogs(folder);
  expect(Object.keys(catalogs)).toEqual(['en']);
  expect(problems).toMatchObject([{ code: 'unreadable-file', severity: 'error', file: join(folder, 'de') }]);
});
