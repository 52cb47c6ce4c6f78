import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeTypes } from '../../../src/tools/types/write-types';
import { scratchFolder, writeFiles } from '../../support/files';
import { compileApp, installDeclarations } from './typed-app.js';

const workspace = scratchFolder();
beforeAll(() => installDeclarations(workspace), 120_000);
afterAll(() => rmSync(workspace, { recursive: true }));

/** The compiler's errors for an app. It has a declaration file if it has catalogs. */
async function errorsIn(sources, catalogs, options) {
  const app = mkdtempSync(join(workspace, 'app-'));
  const locales = Object.entries(catalogs ?? {}).map(([name, text]) => [`locales/${name}`, text]);
  writeFiles(app, { ...sources, ...Object.fromEntries(locales) });
  if (catalogs) await writeTypes({ from: join(app, 'locales'), out: join(app, 'messages.d.ts') });
  return compileApp(app, options);
}

const cases = (...names) =>
  Object.fromEntries(
    names.map((name) => [`${name}.tsx`, readFileSync(new URL(`${name}.test-d.tsx`, import.meta.url))]),
  );

const plurals = (name, one, other) =>
  `<plurals name="${name}"><item quantity="one">${one}</item><item quantity="other">${other}</item></plurals>`;

const CATALOGS = {
  'en.json': JSON.stringify({
    cart: {
      pay: 'Pay',
      empty: 'Empty',
      items: '{n, plural, one {# item} other {# items}}',
      line: { remove: 'Remove' },
    },
    hello: 'Hi <b>{name}</b>',
    terms: 'Read the <link>terms</link>',
    likes: '{who} and {count, plural, other {# others}}',
    profile: '{user.name}, {plan, select, pro {Pro} other {Free}} since {since, date}',
    numbered: 'Hi {0}',
    broken: 'Hi {name',
  }),
  'de.json': '{ "german": "Nur hier" }',
  'app_en.arb': '{ "flutter": "{n, plural, other {{n} days}}" }',
  'en.lproj/Localizable.strings': '"gate" = "Gate %2$d for %1$@";',
  'Photos.xcstrings': JSON.stringify({ sourceLanguage: 'en', strings: { '%lld photos': {} } }),
  'values/strings.xml': `<resources>
    ${plurals('songs', '%1$d song by %2$s', '%1$d songs by %2$s')}
    ${plurals('owners', '%s owns it', '%s own it')}
    ${plurals('files', 'A file', 'Some files')}
    <string-array name="planets"><item>Mars</item><item>Venus</item></string-array>
  </resources>`,
};

test('without a declaration file, literals and wrappers are checked, and any string is an id', async () => {
  expect(await errorsIn(cases('literals', 'wrapper', 'released'), undefined, { skipLibCheck: true })).toBe(
    '',
  );
});

test('every option may be undefined under exactOptionalPropertyTypes', async () => {
  expect(await errorsIn(cases('undefined-options'), undefined, { skipLibCheck: true })).toBe('');
});

test('with a declaration file, ids and values are checked in every format', async () => {
  expect(await errorsIn(cases('catalogs'), CATALOGS)).toBe('');
});

test("i18next's values are checked", async () => {
  const en = {
    hello: 'Hi {{user.name}}',
    items_one: '{{count}} item in {{place}}',
    items_other: '{{count}} items in {{place}}',
    error: 'It failed',
    error_network: 'Cannot reach {{url}}',
    guests: '{{names, list}} at {{price, number}}',
  };
  const source = `import { useTranslations } from 'richtext-intl';
    const t = useTranslations();
    t('hello', { user: { name: 'a' } });
    t('items', { count: 1, place: 'a' });
    t('items', { place: 'a' }, { count: 1 });
    t('items_one', { count: 1, place: 'a' });
    t('error');
    t('error', { context: 'network', url: 'a' });
    t('guests', { names: ['a'], price: 1 });
    // @ts-expect-error
    t('items', { place: 'a' });
    // @ts-expect-error
    t('error_network');
    // @ts-expect-error
    t('guests', { names: 'a', price: 1 });`;
  expect(await errorsIn({ 'app.ts': source }, { 'en.json': JSON.stringify(en) })).toBe('');
});

test("an id that only i18next's contexts make wants one of them, with its values", async () => {
  const en = {
    dialog_add: 'Add {{name}}',
    dialog_edit: 'Edit {{name}}',
    dialog_close: 'Close',
    kind_food: 'Food',
    kind_other: 'Something else',
    loop: 'Loop',
    loop_one: 'Loop one',
    sent_mail_one: 'A mail',
    sent_mail_other: '{{count}} mails',
  };
  const source = `import { useTranslations } from 'richtext-intl';
    const t = useTranslations();
    declare const mode: 'add' | 'edit' | 'close';
    t('dialog', { context: mode, name: 'a' });
    t('dialog', { context: 'close' });
    t('kind', { context: 'other' });
    t('loop');
    t('loop', { context: 'one' });
    t('sent', { context: 'mail', count: 2 });
    // @ts-expect-error
    t('dialog');
    // @ts-expect-error
    t('dialog', { context: 'edit' });
    // @ts-expect-error
    t('dialog', { context: 'remove', name: 'a' });
    // @ts-expect-error
    t('sent', { context: 'mail' });`;
  expect(await errorsIn({ 'app.ts': source }, { 'en.json': JSON.stringify(en) })).toBe('');
});

test("gettext's values are checked, with the msgids as the source", async () => {
  const entry = (id, context) => `${context ? `msgctxt "${context}"\n` : ''}msgid "${id}"\nmsgstr "${id}!"\n`;
  const plural = (id) => `msgid "${id}"\nmsgid_plural "${id}s"\nmsgstr[0] "${id}"\nmsgstr[1] "${id}en"\n`;
  const po = [
    'msgid ""\nmsgstr "Language: de\\nPlural-Forms: nplurals=2; plural=(n != 1);\\n"\n',
    entry('Hi %(name)s'),
    entry('Open %s'),
    entry('Open %s', 'verb'),
    plural('%d file'),
    plural('%(n)d page'),
    plural('%(n)s day'),
    plural('Link'),
  ];
  const source = `import { useTranslations } from 'richtext-intl';
    const t = useTranslations();
    t('Hi %(name)s', { name: 'a' });
    t('Open %s', ['a']);
    t('Open %s', { context: 'verb', 1: 'a' });
    t('%d file', [2]);
    t('%d file', undefined, { count: 2 });
    t('%(n)d page', { n: 2 });
    t('%(n)d page', undefined, { count: 2 });
    t('Link', undefined, { count: 2 });
    t('%(n)s day', { n: 'two' }, { count: 2 });
    // @ts-expect-error
    t('%(n)s day', { n: 'two' });
    // @ts-expect-error
    t('Hi %(name)s', ['a']);
    // @ts-expect-error
    t('Open %s', { context: 'verb' });
    // @ts-expect-error
    t('%(n)d page', { n: 'two' });
    // @ts-expect-error
    t('Link');`;
  expect(await errorsIn({ 'app.ts': source }, { 'de.po': po.join('\n') })).toBe('');
});

const MISTAKES = [
  ['<RichText id="cart.pya" />', /'"cart\.pya"' is not assignable.*Did you mean '"cart\.pay"'/],
  ['<RichText id="helo" values={{ name: 1 }} />', /'"helo"' is not assignable/],
  ['<RichText id="hello" />', /'values' is missing.*name: unknown/],
  ['<RichText id="cart.items" />', /'values' is missing.*n: NumberValue/],
  ['<RichText id="hello" values={{ nmae: 1 }} />', /'name' is missing/],
  ['<RichText id="likes" count={1} values={{}} />', /'who' is missing/],
  ['<RichText id="cart.items" values={{ n: "1" }} />', /'string' is not assignable to type 'NumberValue'/],
  ['<RichText id="gate" values={["a", "b"]} />', /'string' is not assignable to type 'NumberValue'/],
  ['<RichText id="profile" values={{ user: {}, plan: "a", since: 1 }} />', /name"?' is missing/],
  ['<RichText message="Hi {name}" />', /'values' is missing.*name: unknown/],
  ['<RichText message="Hi {name} {age}" values={{ age: 1 }} />', /'name' is missing/],
  ['useRichText({ id: "hello", values: {} })', /'name' is missing/],
  ['useSelection({ id: "helo" }, "all")', /'"helo"' is not assignable/],
  ['useFormatter().toText({ id: "helo" })', /'"helo"' is not assignable/],
  ['createFormatter().toReact({ id: "hello" })', /'values' is missing.*name: unknown/],
  ['useTranslations("crat")', /'"crat"' is not assignable/],
  ['useTranslations("cart")("pya")', /'"pya"' is not assignable/],
  ['useTranslations("cart").rich("itmes", { n: 1 })', /'"itmes"' is not assignable/],
  ['useTranslations()("hello")', /MissingValues<{ name: unknown/],
  ['useTranslations()("hello", {})', /'name' is missing/],
  ['richString("Hi {name}")', /MissingValues<{ name: unknown/],
  ['richString("Hi", { id: "hello", values: {} })', /'name' is missing/],
];

test.each(['richtext-intl', 'richtext-intl/runtime'])('an error names the mistake, in %s', async (entry) => {
  const names =
    'createFormatter, RichText, richString, useFormatter, useRichText, useSelection, useTranslations';
  const source = [`import { ${names} } from '${entry}';`, ...MISTAKES.map(([code]) => `${code};`)].join('\n');
  const errors = (await errorsIn({ 'app.tsx': source }, CATALOGS, { skipLibCheck: true })).split(/\n(?=\S)/);
  MISTAKES.forEach(([, says], index) => {
    expect
      .soft(errors.filter((error) => error.includes(`app.tsx(${index + 2},`)))
      .toEqual([expect.stringMatching(says)]);
  });
});

test('any id and any text is safe in the declaration file', async () => {
  const texts = [
    '"',
    "'",
    '\\',
    '*/',
    '/*',
    '`${x}`',
    'a\nb',
    '\u2028',
    '\0',
    '\ud800',
    '@deprecated',
    '// @ts-expect-error',
    '__proto__',
    'constructor',
    'toString',
    '404',
    'a..b',
    '"q".*/',
    'Done. Next',
    '😀',
  ];
  const catalog = Object.fromEntries(
    texts.map((text) => [
      text,
      `${text.replace('{x}', '')} {__proto__} <constructor>a</constructor> ${text.replace('{x}', '')}`,
    ]),
  );
  const literal = (text) => JSON.stringify(text).replace('\u2028', '\\u2028');
  const source = `import { useTranslations } from 'richtext-intl';
    const t = useTranslations();
    ${texts.map((text) => `t(${literal(text)}, { ['__proto__']: 1 });\n// @ts-expect-error\nt(${literal(text)});`).join('\n')}
    useTranslations('"q"')('*/', { ['__proto__']: 1 });
    // @ts-expect-error
    t('valueOf');`;
  expect(await errorsIn({ 'app.ts': source }, { 'en.json': JSON.stringify(catalog) })).toBe('');
});
