import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resources } from '../support/catalog-files';
import { folderOf } from '../support/files';
import { command } from './command';

const KIT = `import { RichText, createFormatter, richString, useFormatter, useRichText, useSelection, useTranslations } from 'richtext-intl';`;
const catalogOf = (ids) => JSON.stringify(Object.fromEntries(ids.split(' ').map((id) => [id, 'Text'])));

async function problemsIn(files, flags = '') {
  const { output } = await command(folderOf(files), `check l --src src --json${flags}`);
  return JSON.parse(output).problems;
}

const idsOf = (problems, wanted) => problems.filter(({ code }) => code === wanted).map(({ id }) => id);

/** The ids that some files are found to ask for, when the catalog has none of them. */
async function askedFor(files) {
  const problems = await problemsIn({ 'l/en.json': catalogOf('other'), ...files });
  expect(idsOf(problems, 'syntax')).toEqual([]);
  return idsOf(problems, 'unknown-id').join(' ');
}

describe('following the kit', () => {
  test.each([
    ['<RichText id="a" />; <RichText id={"b"} />; <RichText id={`c`} />; <div id="no" />', 'a b c'],
    ['useRichText({ id: "a" }); useSelection({ "id": "b" }, "all"); richString(null, { id: "c" })', 'a b c'],
    [
      'const f = useFormatter(); f.toText({ id: "a" }); f["toReact"]({ id: "b" }); f.number({ id: "no" })',
      'a b',
    ],
    ['const { toText, toReact: show } = createFormatter(); toText({ id: "a" }); show?.({ id: "b" })', 'a b'],
    ['const t = useTranslations("p"); t("a"); t.rich("b", {}); const { rich } = t; rich("c")', 'p.a p.b p.c'],
    [
      'useTranslations()("a"); useTranslations("")("b"); useFormatter().translations("p.q")("c")',
      'a b p.q.c',
    ],
    ['const t = useTranslations(); t.has("a"); t("a"); useFormatter().has("b"); t("c")', 'c'],
    ['const Text = RichText; <Text id={(x ? "a" : y ? "b" : undefined) as Id} />', 'a b'],
    ['<RichText id={x ?? "a"} />; <RichText id={x && "b"} />; <RichText id={x || "c"} />', 'a b c'],
    ['const t = useTranslations(x ? "p" : undefined); t("a")', 'p.a a'],
    ['const P = "p"; useTranslations(P)(`${P}.` + (x ? "a" : "b"))', 'p.p.a p.p.b'],
    ['const ids = { a: "a" } as const; enum Id { B = "b" }; <RichText id={x ? ids.a : Id.B} />', 'a b'],
    ['const a = { id: "a" }; <RichText {...a} />; <RichText {...a} id="b" {...rest} />', 'a b'],
    ['const m = { x: { id: "a" }, y: { id: "b" } }; <RichText {...m[key]} as="p" />', 'a b'],
    ['<RichText id="a" {...(x && { id: "b" })} />', 'a b'],
    ['const labels = { x: "no", y: "nor" }; <RichText id={labels[key]} />', ''],
    ['function later() { return t("a") } const t = createFormatter().translations()', 'a'],
    ['async function f() { return createFormatter() } (await f()).translations("p")("a")', 'p.a'],
    [
      'import { useMemo } from "react"; const t = useMemo(() => useFormatter().translations("p"), []); t("a")',
      'p.a',
    ],
    ['import React from "react"; React.createElement(RichText, { id: "a" })', 'a'],
    [
      'import * as kit from "richtext-intl/runtime"; <kit.RichText id="a" />; kit.useTranslations()("b")',
      'a b',
    ],
    ['import { RichText as T } from "richtext-intl/runtime"; <T id="a" />', 'a'],
    ['const { RichText: T } = await import("richtext-intl"); <T id="a" />', 'a'],
    ['require("richtext-intl").useRichText({ id: "a" })', 'a'],
    ['<RichText id="new" message="New" />; useTranslations()("new", {}, { message: text })', ''],
    ['<RichText id="own" catalogs={own} />', ''],
    ['import { t, Trans } from "other"; t("no"); <Trans id="no" />; // <RichText id="no" />', ''],
    ['const t = useTranslations(); t(x); t(`p.${x}`); t("p" + x); useTranslations(x)("a")', ''],
    ['const t = useTranslations(x ? "p" : "q"); t(x ? "a" : "b")', ''],
    ['let id = "no"; id = x; const o = { id: "no" }; o.id = x; <RichText id={id} />; useRichText(o)', ''],
    ['const a = b, b = a, f = () => f(); <RichText id={x ? a : f()} />', ''],
    ['const o = {}; o.constructor({ id: "no" }); useFormatter().__proto__({ id: "no" })', ''],
  ])('%s', async (code, ids) => {
    expect(await askedFor({ 'src/a.tsx': `${KIT}\n${code}` })).toBe(ids);
  });

  test.each([
    'list.map((t) => t("no"))',
    'function f({ a: [t] }, ...rest) { t("no") }',
    'function f() { t("no"); if (x) { var t = g() } }',
    'function f() { t("no"); function t() {} }',
    '(function t() { t("no") })',
    '{ t("no"); const t = g() }',
    'for (const t of list) t("no")',
    'for (let t = g(); ; ) t("no")',
    'try {} catch (t) { t("no") }',
    'switch (x) { case 1: const t = g(); t("no") }',
    'class A { constructor(private t) { t("no") } m(t = g) { t("no"); this.t("no") } }',
    'namespace N { const t = g(); t("no") }',
    'function f(RichText, useTranslations) { <RichText id="no" />; useTranslations()("no") }',
  ])('another t is not ours: %s', async (code) => {
    expect(await askedFor({ 'src/a.tsx': `${KIT}\nconst t = useTranslations();\n${code};\nt("a")` })).toBe(
      'a',
    );
  });

  test("through the app's own modules, their aliases and their cycles", async () => {
    const files = {
      'src/lib/i18n.ts': `${KIT} export const t = createFormatter().translations('p'); export default () => useTranslations('q')`,
      'src/lib/ids.ts': `export const TITLE = { id: 'title' }`,
      'src/ui/index.ts': `export * from './label'; export { RichText as Text } from 'richtext-intl'; export * as kit from 'richtext-intl'`,
      'src/ui/label.tsx': `import { Text } from '.'; export const label = <Text id="cycle" />`,
      'src/a.tsx': `import useQ, { t } from './lib/i18n.js'; import { TITLE } from '@/lib/ids'; import { Text, kit } from '~/ui';
        t('a'); useQ()('b'); <Text {...TITLE} />; <kit.RichText id="c" />`,
      'src/b.ts': `import { t } from 'lib/i18n'; import { t as u } from './absent'; t('no'); u('no')`,
    };
    expect(await askedFor(files)).toBe('p.a q.b title c cycle');
  });

  test.each([
    ['a.ts', 'const x = <T>y; @a() class A { m(@b c) {} accessor d = 1 }'],
    ['a.mts', 'export @a class A {}; using file = open(); import j from "./j.json" with { type: "json" }'],
    ['a.js', 'const x = <p />; function f(a: ?string) {}'],
    ['a.cjs', 'var mode = 010; return'],
  ])('%s parses: %s', async (name, code) => {
    const use = 'require("richtext-intl").useRichText({ id: "a" });';
    expect(await askedFor({ [`src/${name}`]: `\ufeff${use}\r\n${code}` })).toBe('a');
  });

  test('packages, build output and declarations are passed over, and a link is followed once', async () => {
    const code = `${KIT} <RichText id="a" />`;
    const skipped = ['node_modules/p/a.js', '.next/a.js', 'dist/a.js', 'a.d.ts', 'a.md'];
    const folder = folderOf({
      ...Object.fromEntries([...skipped, 'app/build/a.jsx'].map((path) => [path, code])),
      'package.json': '{}',
      'l/en.json': catalogOf('other'),
    });
    symlinkSync(folder, join(folder, 'app/loop'));
    symlinkSync('absent', join(folder, 'broken.js'));
    const { output } = await command(folder, 'check l --src . --src app');
    expect(output.match(/\S+(?=: error)/g)).toEqual(['app/build/a.jsx:1']);
  });
});

describe('unused-message', () => {
  test.each([
    ['t("a")', 'p.b p.k.x q z'],
    ['t(x ? "a" : "b"); t.has("k.x")', 'q z'],
    ['t(`k.${x}`)', 'p.a p.b q z'],
    ['t("k." + x); useTranslations(`q${x}`)("a")', 'p.a p.b z'],
    ['t(x)', 'q z'],
    ['const labels = { x: "a", y: "b" }; t(labels[key])', 'p.k.x q z'],
    ['useMemo(() => t("a"), [t]); list.map((t) => t("b"))', 'p.b p.k.x q z'],
    [
      '<div id="z" />; <RichText message={text} />; useSelection(richString("q"), "all")',
      'p.a p.b p.k.x q z',
    ],
    ...['f(t)', '<A t={t} />', 'export { t }', 'x = t', 'f({ t })', 'f(t.rich)', 't.bind(x)', '() => t'].map(
      (code) => [code, 'q z'],
    ),
    ['let u = useTranslations("q"); u = x; const { a, ...rest } = t', 'q z'],
    ['const tabs = ["q", `p.k.${x}`]; <RichText id={tab} />', 'p.a p.b z'],
    ['<RichText {...props} />; <Title id="z" />', 'p.a p.b p.k.x q'],
    ['f(useFormatter()); (format) => format.translations("p.k")("x")', 'p.a p.b q z'],
  ])('%s leaves %s', async (code, ids) => {
    const problems = await problemsIn({
      'l/en.json': catalogOf('p.a p.b p.k.x q z'),
      'src/a.tsx': `${KIT}\nconst t = useTranslations('p');\n${code}`,
    });
    expect(problems.map(({ id }) => id).join(' ')).toBe(ids);
  });

  test('is given once for an id, at its source text', async () => {
    const files = {
      'l/de.json': catalogOf('a old'),
      'l/en.json': '{\n"a": "A"}',
      'src/a.ts': `${KIT} useRichText({ id: 'b', message: 'B' })`,
    };
    expect(await problemsIn(files)).toMatchObject([
      { code: 'unused-message', severity: 'warning', id: 'a', file: 'l/en.json', line: 2 },
      { code: 'unused-message', id: 'old', file: 'l/de.json' },
    ]);
  });

  test("i18next's forms, and what $t() takes in, are used with their key", async () => {
    const en = {
      file_one: '{{count}} file on $t(brand)',
      file_other: '{{count}} files on $t(brand)',
      friend_male: 'His',
      friend_female_one: 'Her one',
      friend_female_other: 'Her {{count}}',
      tab_home: 'Home',
      day_one: '{{count}} day',
      day_other: '{{count}} days',
      brand: 'Acme',
      old_one: '$t(older)',
      old_other: '$t(older)',
      older: 'Older',
    };
    const problems = await problemsIn({
      'l/en.json': JSON.stringify(en),
      'l/ru.json': JSON.stringify({ ...en, file_few: '{{count}}', file_many: '{{count}}' }),
      'src/a.ts': `${KIT} const t = useTranslations(); t('file'); t('friend'); t('tab_home'); t('day_one'); t('day_other')`,
    });
    expect(idsOf(problems, 'unknown-id')).toEqual([]);
    expect(idsOf(problems, 'unused-message')).toEqual(['old_one', 'old_other', 'older', 'old']);
  });

  test("a gettext message's contexts are used with it", async () => {
    const entry = (context, id) => `msgctxt "${context}"\nmsgid "${id}"\nmsgstr "Texte"\n\n`;
    const problems = await problemsIn({
      'l/fr.po': entry('verb', 'Open') + entry('state', 'Open') + entry('verb', 'Close'),
      'src/a.ts': `${KIT} useTranslations()('Open', { context: 'verb' })`,
    });
    expect(problems.map(({ code, id }) => `${code} ${id}`)).toEqual(['unused-message Close']);
  });

  test('an Android reference keeps its target, and a name with a suffix is no form', async () => {
    const strings = Object.entries({ save: '@string/ok', ok: 'OK', save_draft: 'Draft' });
    const problems = await problemsIn({
      'l/values/strings.xml': resources(
        strings.map(([id, text]) => `<string name="${id}">${text}</string>`).join(''),
      ),
      'src/a.ts': `${KIT} useTranslations()('save')`,
    });
    expect(problems.map(({ id }) => id)).toEqual(['save_draft']);
  });

  test('an Android array is used as a whole', async () => {
    const array = (name) => `<string-array name="${name}"><item>A</item><item>B</item></string-array>`;
    const problems = await problemsIn({
      'l/values/strings.xml': resources(['first', 'each', 'none'].map(array).join('')),
      'src/a.ts': `${KIT} const t = useTranslations(); t('first.0'); t(\`each.\${i}\`)`,
    });
    expect(problems.map(({ id }) => id)).toEqual(['none.0', 'none.1']);
  });
});

test('unknown-id points at the id, and names a likely one', async () => {
  const problems = await problemsIn({
    'l/en.json': catalogOf('cart.pay'),
    'l/fr.json': catalogOf('cart.pay french'),
    'src/a.tsx': `${KIT}\n<RichText\n  as="p"\n  id="cart.pya"\n/>;\n<RichText id="french" />`,
  });
  expect(problems.filter(({ severity }) => severity === 'error')).toMatchObject([
    { file: 'src/a.tsx', line: 4, message: expect.stringContaining('Did you mean "cart.pay"?') },
    { line: 6, message: expect.stringContaining('l/fr.json has it') },
  ]);
});

test("an Apple key is its own source text, and a broken entry's id is still known", async () => {
  const problems = await problemsIn({
    'l/en.json': '{"broken": "{"}',
    'l/fr.lproj/Localizable.strings': '"Cancel" = "Annuler";',
    'src/a.tsx': `${KIT} <RichText id="Cancel" />; <RichText id="broken" />`,
  });
  expect(problems.map(({ code }) => code)).toEqual(['syntax']);
});

test.each(['runtime', 'core'])(
  'uncompiled-message is for the %s entry, and not the main one',
  async (entry) => {
    const code = [
      '<RichText id="held" message="Hi {a}" />;',
      '<RichText id="new" message="Hi {a}" />;',
      '<RichText message="Hi {a}" />;',
      '<RichText id="newest" defaultMessage="Hi" />;',
      'richString("<b>Hi</b>");',
      'useTranslations()("newer", {}, { message: "Hi" });',
      '<RichText message={compiled} />;',
    ].join('\n');
    const problems = await problemsIn({
      'l/en.json': catalogOf('held'),
      'src/main.tsx': `${KIT}\n${code}`,
      'src/runtime.tsx': `${KIT.replace('richtext-intl', `richtext-intl/${entry}`)}\n${code}`,
    });
    expect(problems.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual(
      [3, 4, 5, 6, 7].map((line) => `uncompiled-message src/runtime.tsx:${line}`),
    );
  },
);

test.each([
  ['import { parser as read } from "richtext-intl/core"; export const features = [read];', []],
  ['import * as kit from "richtext-intl/core"; <Provider features={[kit.parser]} />', []],
  ['import { ReactIntlBridge } from "richtext-intl/react-intl";', []],
  ['import { dates } from "richtext-intl/core"; <Provider features={[dates]} />', ['uncompiled-message']],
])('the core has a parser or not, given %s', async (code, expected) => {
  const problems = await problemsIn({
    'l/en.json': catalogOf('a'),
    'src/main.tsx': code,
    'src/page.tsx':
      'import { RichText } from "richtext-intl/core"; <RichText message="{a}" />; <RichText id="a" />',
  });
  expect(problems.map(({ code: found }) => found)).toEqual(expected);
});

test.each([
  ['export const a = 1;', 'asks richtext-intl for no message'],
  ['import { RichTextProvider } from "richtext-intl";', 'asks richtext-intl for no message'],
  [`${KIT} import { useIntl } from "react-intl"; <RichText id="a" />`, 'through react-intl'],
  [`${KIT} import { t } from "@lingui/core/macro"; <RichText id="a" />`, 'through @lingui'],
  [
    `${KIT} import { Trans } from "richtext-intl/i18next"; <RichText id="a" />`,
    'through richtext-intl/i18next',
  ],
])('no message is called unused beside %s', async (code, reason) => {
  const folder = folderOf({ 'l/en.json': catalogOf('a b'), 'src/a.tsx': code });
  expect(await command(folder, 'check l --src src --strict')).toEqual({
    status: 0,
    output: expect.stringContaining(reason),
  });
});

test.each([
  ["t('dialog', { context: 'add' })", []],
  ["t('dialog', values)", []],
  ["t('dialog', { name })", ['unknown-id dialog', 'unused-message dialog_add', 'unused-message dialog_edit']],
])("i18next's contexts need no bare key in %s", async (call, expected) => {
  const problems = await problemsIn({
    'l/en.json': '{"dialog_add":"Add {{name}}","dialog_edit":"Edit {{name}}"}',
    'src/a.ts': `${KIT} const t = useTranslations(); ${call}`,
  });
  expect(problems.map(({ code, id }) => `${code} ${id}`)).toEqual(expected);
});

test("under the i18next bridge an id is i18next's key", async () => {
  const ids = ['shop:title', 'title', 'shop:typo'].map((id) => `<RichText id="${id}" />;`).join('');
  const files = {
    'l/en/shop.json': catalogOf('title'),
    'src/a.tsx': `${KIT} import "richtext-intl/i18next"; ${ids}`,
  };
  expect(idsOf(await problemsIn(files, ' --namespaces'), 'unknown-id')).toEqual(['shop:typo']);
});

test.each([
  [
    '{user.name}',
    '<RichText id="a" values={{ user }} />; useTranslations()("a", { "user.name": 1 })',
    'warning',
  ],
  ['{count}', '<RichText id="a" count={n} />', 'warning'],
  ['%2$s', '<RichText id="a" values={[a, b]} />', 'warning'],
  ['%2$s', '<RichText id="a" values={[a, ...rest]} />', 'error'],
  ['{name}', '<RichText id="a" values={{ name }} />; <RichText id="a" />', 'error'],
  ['{name}', '<RichText id="a" values={x ? { name } : {}} />', 'error'],
  ['{name}', '<RichText id="a" values={values} />', 'error'],
])('%s, which only a translation has, beside %s is a %s', async (text, code, severity) => {
  const files = {
    'l/en.json': catalogOf('a'),
    'l/de.json': JSON.stringify({ a: text }),
    'src/a.tsx': KIT + code,
  };
  const problems = await problemsIn(files, text.includes('%') ? ' --placeholders printf' : '');
  expect(problems).toMatchObject([{ code: 'extra-argument', severity }]);
});

describe("another library's calls", () => {
  const INTL = "import { FormattedMessage, defineMessage, defineMessages, useIntl } from 'react-intl';";
  const NEXT =
    "import { useTranslations } from 'next-intl'; import { getTranslations } from 'next-intl/server';";
  const I18NEXT = "import i18n from 'i18next'; import { Trans, useTranslation } from 'react-i18next';";
  const verdictOn = async (translation, code, flags) => {
    const files = {
      'l/en.json': '{"p":{"a":"Hi there"}}',
      'l/de.json': JSON.stringify({ p: { a: translation } }),
      'src/a.tsx': code,
    };
    const problems = await problemsIn(files, flags);
    return problems
      .map(({ severity, message }) => (message.includes('may be fine') ? 'doubt' : severity))
      .join(' ');
  };

  test.each([
    [INTL, '<FormattedMessage id="p.a" values={{ name }} />', 'warning'],
    [INTL, 'const { $t } = useIntl(); $t({ id: "p.a" }, { name })', 'warning'],
    [INTL, 'this.props.intl.formatMessage({ id: "p.a" }, { name })', 'warning'],
    [
      INTL,
      'const m = defineMessages({ a: { id: "p.a" } }); <FormattedMessage {...m.a} values={{ name }} />',
      'warning',
    ],
    [
      INTL,
      'const m = defineMessage({ defaultMessage: `Hi\n there` }); useIntl().formatMessage(m, { name })',
      'warning',
    ],
    [INTL, 'const m = defineMessages({ a: "Hi there" }); useIntl().formatMessage(m.a, { name })', 'warning'],
    [INTL, '<FormattedMessage id="p.a" values={{ name }} />; <FormattedMessage id="p.a" />', 'error'],
    [INTL, '<FormattedMessage id="p.a" values={{ other }} />', 'error'],
    [INTL, '<FormattedMessage id="p.a" values={values} />', 'doubt'],
    [INTL, '<FormattedMessage id={id} values={{ name }} />', 'doubt'],
    [NEXT, 'useTranslations("p").rich("a", { name })', 'warning'],
    [NEXT, '(await getTranslations({ locale, namespace: "p" }))("a", { name })', 'warning'],
    [NEXT, 'useTranslations()("p.a")', 'error'],
    [I18NEXT, 'const { t } = useTranslation("ns", { keyPrefix: "p" }); t("a", "Hi", { name })', 'warning'],
    [I18NEXT, 'i18n.t("ns:p.a", { name }); <Trans i18nKey="p.a" values={{ name }} />', 'warning'],
    [I18NEXT, 'useTranslation().t("p.a")', 'error'],
    [I18NEXT, '<Trans i18nKey="p.a">Hi {{ name }}</Trans>', 'doubt'],
  ])('%#: a value that only a translation has', async (imports, code, verdict) => {
    expect(await verdictOn(imports === I18NEXT ? '{{name}}' : '{name}', imports + code)).toBe(verdict);
  });

  test.each([
    ['react-intl', `${INTL} <FormattedMessage id="p.a" />`, 'error'],
    ['react-intl', INTL, 'doubt'],
    ['react-intl', `${INTL} <FormattedMessage id="p.a" values={{ x }} />`, 'warning'],
    ['react-intl', `${INTL} const tags = { x }; <IntlProvider defaultRichTextElements={tags} />`, 'warning'],
    ['i18next', `${I18NEXT} i18n.t("p.a")`, 'error'],
    ['i18next', `${I18NEXT} <Trans i18nKey="p.a" components={{ x }} />`, 'warning'],
    ['i18next', `${I18NEXT} i18n.init({ react: { transKeepBasicHtmlNodesFor: ["br", "x"] } })`, 'warning'],
  ])('%#: a tag that only a translation has, under %s', async (library, code, verdict) => {
    expect(await verdictOn('<x>Hallo</x>', code, ` --library ${library}`)).toBe(verdict);
  });

  test.each([
    ['true', 'warning error'],
    ['false', 'warning'],
  ])('an empty text, where returnEmptyString is %s', async (value, verdict) => {
    const code = `${I18NEXT} i18n.init({ returnEmptyString: ${value} })`;
    expect(await verdictOn('', code, ' --library i18next')).toBe(verdict);
  });

  test("their ids are not the kit's to check", async () => {
    const code = `${KIT} ${INTL} const m = defineMessages({ a: { id: "no" } });
      <FormattedMessage id="no" />; <RichText {...m.a} />; <RichText id="a" />`;
    expect(await askedFor({ 'src/a.tsx': code })).toBe('a');
  });

  test.each([
    [INTL, '', 'react-intl'],
    ['import "next-intl/server"', '', 'next-intl'],
    [I18NEXT, '', 'i18next'],
    [INTL, ' --library react-intl', undefined],
    [`${INTL} import "richtext-intl/react-intl"`, '', undefined],
    [`${I18NEXT} import "i18next-icu"`, '', undefined],
    ['import "react-intl-universal"', '', undefined],
  ])('%#: --library is suggested for a library with no bridge', async (code, flags, library) => {
    const folder = folderOf({ 'l/en.json': catalogOf('a'), 'src/a.tsx': code });
    const { status, output } = await command(folder, `check l --src src --strict${flags}`);
    expect([status, /Add --library (\S+)/.exec(output)?.[1]]).toEqual([0, library]);
  });
});

test.each([
  ['syntax', 3, `${KIT}\nuseRichText({ id: 'a' });\nconst = 1;`],
  ['limit', 1, `t('a'); ${'['.repeat(100_000)}${']'.repeat(100_000)}`],
])('a file with a %s problem costs that file alone', async (code, line, text) => {
  const problems = await problemsIn({
    'l/en.json': catalogOf('a old'),
    'src/broken.ts': text,
    'src/sound.ts': `${KIT} import './broken'; useRichText({ id: 'typo' })`,
  });
  expect(problems).toMatchObject([
    { code, severity: 'error', file: 'src/broken.ts', line },
    { code: 'unknown-id', id: 'typo' },
    { code: 'unused-message', id: 'old' },
  ]);
});

test('--strict fails on warnings', async () => {
  const folder = folderOf({
    'l/en.json': catalogOf('a'),
    'src/a.ts': `${KIT} useRichText({ id: 'b', message: 'B' })`,
  });
  const statusOf = async (line) => (await command(folder, line)).status;
  expect(await statusOf('check l --src src')).toBe(0);
  expect(await statusOf('check l --src src --strict')).toBe(1);
  expect(await statusOf('check l --strict')).toBe(0);
});

describe('the app’s own formats', () => {
  const catalog = { 'l/en.json': '{"price":"{n, number, euro}","day":"{d, date, weekday}"}' };
  const unknownIn = async (files, flags) =>
    idsOf(await problemsIn({ ...catalog, ...files }, flags), 'unknown-format');

  test.each([
    ['<RichTextProvider formats={{ number: { euro: {} }, date: { weekday } }} />', []],
    ['const formats = { number: { euro }, date: { ...more, weekday } }; createFormatter({ formats })', []],
    ['import { shared } from "./b"; <OwnProvider formats={shared} />', ['day']],
    ['<RichTextProvider formats={{ date: { euro: {} }, number: { weekday: {} } }} />', ['price', 'day']],
    ['<RichTextProvider formats={load()} other={{ number: { euro: {} } }} />', ['price', 'day']],
  ])('are read from %s', async (code, unknown) => {
    const files = {
      'src/a.tsx': code,
      'src/b.ts': 'export const shared = { number: { euro: {} } } as const;',
    };
    expect(await unknownIn(files)).toEqual(unknown);
  });

  test('can be named by a flag, with or without the source', async () => {
    expect(await unknownIn({ 'src/a.ts': '' }, ' --formats euro')).toEqual(['day']);
    const statusOf = async (line) => (await command(folderOf(catalog), line)).status;
    expect(await statusOf('check l --strict')).toBe(1);
    expect(await statusOf('check l --strict --formats euro,weekday')).toBe(0);
    expect(await statusOf('compile l --out c --formats euro')).toBe(2);
  });
});
