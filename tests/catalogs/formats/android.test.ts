import { checkCatalogs } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { load, read, resources } from '../../support/catalog-files';
import { html } from '../../support/show';

const android = (body, folder = 'values') => read(`${folder}/strings.xml`, resources(body));

test.each([
  ['  a \n\t b  ', 'a b'],
  ['" a  b " c', ' a  b  c'],
  [String.raw`\'\"\\\@\?\u0020\t\n`, `'&quot;\\@? \t<br/>`],
  ['a\u00a0\u00a0b {c} 5%', 'a\u00a0\u00a0b {c} 5%'],
  ['<font color="#80FF0000">a</font>', '<span style="color:#FF000080">a</span>'],
  ['a <b>b </b> c<br/>', 'a <b>b </b> c<br/>'],
  ['<a href="/?a=1&amp;b=%20d">x</a>', '<a href="/?a=1&amp;b=%20d">x</a>'],
  [
    String.raw`&lt;a href=\"%1$s\">x&lt;/a> <![CDATA[<a href="/b">y</a> &amp;]]>`,
    '<a href="/v">x</a> <a href="/b">y</a> &amp;',
  ],
  ['<xliff:g id="a" example="b">%s</xliff:g><!-- note --> &amp;lt;b>', '/v &lt;b&gt;'],
])('%s', (body, expected) => {
  expect(html(android(`<string name="k">${body}</string>`).catalogs.en.k, { values: ['/v'] })).toBe(expected);
});

test('zero is a form only where the language has it, and a form may be empty', () => {
  const body =
    '<plurals name="k"><item quantity="zero">none</item><item quantity="one"></item><item quantity="other">%2$d for %1$s</item></plurals>';
  expect([android(body).say('k', ['a', 0]), android(body).say('k', ['a', 1])]).toEqual(['0 for a', '']);
  expect(android(body, 'values-ar').say('k', ['a', 5], { count: 0 })).toBe('none');
});

test('references, arrays, items and product variants', () => {
  const { say, ids, faults } =
    android(`<string name="a">@string/b</string><item type="string" name="b">B</item>
    <string name="b" product="tablet">T</string><string-array name="list"><item>@string/a</item></string-array>
    <plurals name="p"><item quantity="other">@string/b</item></plurals><color name="c">#000</color>
    <string name="loop">@string/loop</string><string name="system">@android:string/ok</string>`);
  expect([ids, faults]).toEqual([
    ['a', 'b', 'list.0', 'p', 'system'],
    ['unsupported:6', 'syntax:6'],
  ]);
  expect(say('a') + say('list.0') + say('p', [1])).toBe('BBB');
});

test('a plural wins over a string of its name', () => {
  const { say, faults } = android(
    '<plurals name="k"><item quantity="other">%d s</item></plurals>\n<string name="k">%d</string>',
  );
  expect([say('k', [2]), faults]).toEqual(['2 s', ['duplicate-id:3']]);
});

test.each([
  ['a & b', '&amp;'],
  ['<b>open', 'not valid'],
  ['&app;', '&app;'],
])('broken XML in %j costs that entry alone', (body, cause) => {
  const { ids, problems } = android(
    `<string name="a">A</string>\n<string name="bad">${body}</string>\n<!-- <string name="old">x</string> -->\n<string name="z">Z;</string>`,
  );
  expect(ids).toEqual(['a', 'z']);
  expect(problems).toMatchObject([
    { code: 'syntax', id: 'bad', line: 4, message: expect.stringContaining(cause) },
  ]);
});

test('custom entities are not expanded', () => {
  const file =
    '<!DOCTYPE r [<!ENTITY a "aaaa"><!ENTITY b SYSTEM "other.txt">]><resources><string name="k">&a;&b;</string></resources>';
  expect(read('values/strings.xml', file)).toMatchObject({ ids: [], faults: ['syntax:1'] });
});

test('a form that leaves out its number does not shift the other values', () => {
  const plural = (one) =>
    android(
      `<plurals name="k"><item quantity="one">${one}</item><item quantity="other">%d files in %s</item></plurals>`,
    );
  expect(plural('One file in %s').say('k', [1, 'Mail'])).toBe('One file in Mail');
  expect(plural('%s file in %s').say('k', [1, 'Mail'])).toBe('1 file in Mail');
});

const DAY = Date.UTC(2025, 2, 6, 15, 5, 7, 42);

// The expected texts are those of Java's String.format.
test.each([
  ['%s%n%b %&lt;s %s', ['a', true, 'z'], 'a\ntrue  z'],
  ['%b %B %b %b', [false, 'x', null, 0], 'false TRUE false true'],
  ['%d %&lt;x %2$s %&lt;S %d', [255, 7], '255 ff 7 7 7'],
  ['%.2E %G %g %G %C', [1234.5, 0.00001, 1234.5, 1, 'é'], '1.23E+03 1.00000E-05 1234.50 1.00000 É'],
  ['%1$tH:%1$tM:%1$tS.%1$tL %2$s', [DAY, 'a'], '15:05:07.042 a'],
  [
    '%tF %&lt;tR, %&lt;tD %&lt;tr, %&lt;tA %&lt;te %&lt;tB %s',
    [DAY, 'a'],
    '2025-03-06 15:05, 03/06/25 03:05:07 PM, Thursday 6 March a',
  ],
  [
    '100%natural, 100%ig, 20%(estimated), 5%<b>off</b> %s',
    ['a'],
    '100%natural, 100%ig, 20%(estimated), 5%off a',
  ],
])('%s', (body, values, expected) => {
  const { say, problems } = android(`<string name="k">${body}</string>`);
  expect([say('k', values, { timeZone: 'UTC' }), problems]).toEqual([expected, []]);
});

test("a date's numbers come without a language's words for them", () => {
  expect(
    android('<string name="k">%1$tH:%1$tM</string>', 'values-de').say('k', [DAY], { timeZone: 'UTC' }),
  ).toBe('15:05');
});

test.each(['%h', '%(d', '%ts'])('%s is unsupported, and shifts no later value', (specifier) => {
  const { say, faults } = android(`<string name="k">${specifier} %s</string>`);
  expect([say('k', [1, 'next']).endsWith(' next'), faults]).toEqual([true, ['unsupported:3']]);
});

test('under formatted="false" a percentage may run on into a word', () => {
  const { say } = android('<string name="k" formatted="false">100%sicher in %dh</string>');
  expect(say('k', [2])).toBe('100%sicher in 2h');
});

test("Android's own tags are drawn, unless the theme has them", () => {
  const { k } = android('<string name="k"><div><tt>a</tt><cite>b</cite><dfn>c</dfn></div></string>').catalogs
    .en;
  expect(html(k)).toBe('<p><code>a</code><i>b</i><i>c</i></p>');
  expect(html(k, { tags: { cite: { as: 'cite' }, div: { as: 'div' } } })).toBe(
    '<div><code>a</code><cite>b</cite><i>c</i></div>',
  );
});

test('a typed array gives its texts', () => {
  const { ids } = android(
    '<array name="k"><item>@drawable/a</item><item>#f00</item><item>8dp</item><item>Text</item></array>',
  );
  expect(ids).toEqual(['k.3']);
});

test('a plural may refer to the string of its name', () => {
  const { say } = android(
    '<string name="k">S</string><plurals name="k"><item quantity="other">@string/k</item></plurals>',
  );
  expect(say('k', [2])).toBe('S');
});

test('Compose Multiplatform keeps quotes and spaces', () => {
  const { say } = read(
    'composeResources/values/strings.xml',
    resources(String.raw`<string name="k">"a"  it's\n\u00e9 \d</string>`),
  );
  expect(say('k')).toBe('"a"  it\'s\né \\d');
});

test("under namespaces, references cross files, and modules' ids stay apart", async () => {
  const strings = (name) =>
    resources(
      `<string name="title">@string/name</string><string name="${name}">x</string><string name="hi">Hi ${name}</string>`,
    );
  const { catalogs, say, faults } = await load(
    {
      'app/src/main/res/values/names.xml': resources('<string name="name">App</string>'),
      'app/src/main/res/values/strings.xml': strings('app'),
      'app/src/main/res/values-de/strings.xml': resources('<string name="hi">Hallo</string>'),
      'lib/src/main/res/values/names.xml': resources('<string name="name">Lib</string>'),
      'lib/src/main/res/values/strings.xml': strings('lib'),
    },
    { namespaces: true },
  );
  expect(faults).toEqual([]);
  expect(
    ['app.strings.title', 'lib.strings.title', 'lib.strings.hi', 'strings.lib'].map((id) => say('en', id)),
  ).toEqual(['App', 'Lib', 'Hi lib', 'x']);
  expect(Object.keys(catalogs.de)).toEqual(['app.strings.hi']);
});

test('no translation is asked for where lint asks for none', async () => {
  const { catalogs } = await load({
    'values/donottranslate_urls.xml': resources('<string name="a">A</string>'),
    'values/debug.xml':
      '<resources tools:ignore="Typos,MissingTranslation"><string name="b">B</string></resources>',
    'values/strings.xml': resources(
      '<string name="c" tools:ignore="MissingTranslation">C</string><string name="d">@android:string/ok</string><string name="e" tools:ignore="Typos">E</string>',
    ),
    'values-de/strings.xml': resources('<string name="z">Z</string>'),
  });
  expect(checkCatalogs(catalogs)).toMatchObject([{ code: 'missing-message', id: 'e' }]);
});

test("one of Android's own tags that is left open closes at the end", () => {
  const { catalogs } = android('<string name="a">&lt;div>a&lt;div>b</string>');
  expect(html(catalogs.en.a)).toBe('<p>a</p><p>b</p>');
});
