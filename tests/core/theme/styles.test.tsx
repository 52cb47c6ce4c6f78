import { expect, test } from 'vitest';
import { blue, html, red, show, text } from '../../support/show';

test('with no wrapper and no base style there is no element', () => {
  expect(html('a')).toBe('a');
  expect(html('a', { theme: { base: { mapText: 'upper' } } })).toBe('A');
  expect(html('a', { as: 'p', className: 'k', style: blue, theme: { base: { ...red, top: 0 } } })).toBe(
    '<p style="color:blue;top:0" class="k">a</p>',
  );
});

test('later wins property by property: tags, classes, and theme before props', () => {
  const theme = {
    tags: { b: { ...red, top: 1, left: 1, className: 'one' } },
    classes: { k: { top: 2, className: 'two' } },
  };
  expect(html('<b class="k j">a</b>', { tags: { b: { ...blue, top: 3 } } }, { theme })).toBe(
    '<b style="color:blue;top:2px;left:1px" class="one two">a</b>',
  );
});

test("'*' goes under a named argument of its own layer, and over an earlier layer's", () => {
  const values = { a: 1, b: 2 };
  expect(html('{a}{b}', { values, args: { a: blue, '*': red } })).toBe(
    '<span style="color:blue">1</span><span style="color:red">2</span>',
  );
  expect(html('{a}', { values, args: { '*': red } }, { theme: { args: { a: blue } } })).toBe(
    '<span style="color:red">1</span>',
  );
});

test.each([
  [
    { as: 'abbr', props: { title: 't' }, lang: 'fr', dir: 'ltr' },
    '<abbr title="t" lang="fr" dir="ltr">a</abbr>',
  ],
  [
    { extends: [red, { extends: { top: 1 }, left: 2 }], ...blue },
    '<span style="color:blue;top:1px;left:2px">a</span>',
  ],
  [{ href: (label) => `/find/${label}` }, '<a href="/find/a">a</a>'],
  [{ href: 'myapp://open' }, '<a href="myapp://open">a</a>'],
  [{ extends: <u className="k" />, ...red }, '<u class="k" style="color:red">a</u>'],
  [<hr />, '<hr/>a'],
  [
    (children, { name, attributes, locale }) => <q title={name + attributes.k + locale}>{children}</q>,
    '<q title="xven">a</q>',
  ],
  [{}, 'a'],
])('the style %o', (style, expected) =>
  expect(html('<x k="v">a</x>', { tags: { x: style } })).toBe(expected),
);

test("an element's own props win over the message's attributes, and an empty tag keeps its children", () => {
  const tags = { a: <a href="/ours" />, icon: <i>★</i> };
  expect(html('<a href="/theirs" title="t">a</a><icon/>', { tags })).toBe(
    '<a href="/ours" title="t">a</a><i>★</i>',
  );
});

test('a function in values gets an array, as in react-intl', () => {
  expect(html('<x>a</x>', { values: { x: (chunks) => chunks.map((chunk) => chunk + chunk) } })).toBe('aa');
});

test('an href made from the text is checked', () => {
  const options = { values: { v: 'javascript:go()' }, args: { v: { href: (url) => url } } };
  expect(show({ message: '{v}', ...options })).toMatchObject({
    html: expect.not.stringContaining('href'),
    codes: ['unsafe-url'],
  });
});

test('only harmless attributes reach the DOM', () => {
  expect(html('<b id="a" class="b" onclick="c" style="d" title="e" color="red;top:0">x</b>')).toBe(
    '<b title="e">x</b>',
  );
});

test('a tag with no style is reported, unless a class, a rule or resolveTag speaks for it', () => {
  expect(show({ message: '<__proto__>a</__proto__><x title="t">b</x>' }).codes).toEqual(['unknown-tag']);
  expect(html('<x class="k">a</x>', { classes: { k: {} } })).toBe('a');
  expect(html('<x id="i">a</x>', { rules: [{ select: { id: 'i' }, as: 'u' }] })).toBe('<u>a</u>');
  const theme = { tags: { y: { as: 's' } }, resolveTag: (name, { tone }) => ({ color: tone }) };
  expect(html('<x tone="red">a</x><y>b</y>', { theme })).toBe('<span style="color:red">a</span><s>b</s>');
});

test('themes combine by name, by list and by extends', () => {
  const themes = {
    one: { tags: { b: red } },
    two: { extends: 'one', tags: { b: { top: 1 } } },
    loop: { extends: 'loop' },
  };
  expect(html('<b>a</b>', { themes, theme: ['two', { tags: { b: blue } }] })).toBe(
    '<b style="color:blue;top:1px">a</b>',
  );
  for (const theme of ['three', 'loop', 'constructor'])
    expect(show({ message: 'a', themes, theme })).toMatchObject({ html: 'a', codes: ['unknown-theme'] });
});

test.each([
  ['<x>iyi</x>', 'upper', 'tr', 'İYİ'],
  ["<x>it's <b>a</b>live 'now'</x>", 'capitalize', 'en', "It's Alive 'Now'"],
  ['<x>ÉTÉ CHAUD</x>', ['lower', 'capitalize', (value) => `${value}!`], 'fr', 'Été Chaud!'],
  ['<x>a<low>B</low></x>', 'upper', 'en', 'Ab'],
])('mapText of %j', (message, mapText, locale, expected) => {
  expect(text(message, {}, { locale, tags: { x: { mapText }, low: { mapText: 'lower' } } })).toBe(expected);
});

test('a highlight sees mapped text, and does not cut it before it is mapped', () => {
  const args = { card: { mapText: (digits) => `••${digits.slice(-2)}` } };
  expect(html('{card}', { values: { card: '1234' }, args, highlight: ['1', '3'] })).toBe(
    '<span>••<mark>3</mark>4</span>',
  );
});

test.each([
  ['<img name="ok" alt="done">', '<img alt="done" src="/ok.svg" loading="lazy"/>'],
  ['<img named="star"/>', '<svg></svg>'],
  ['<img name="lazy-a"/>', '<img src="/lazy-a.png" alt="" loading="lazy"/>'],
  [
    '<img url="/r.png" rect="0,-2,10,12"/>',
    '<img width="10" height="12" src="/r.png" alt="" loading="lazy" style="vertical-align:-2px"/>',
  ],
])('the image %s', (message, expected) => {
  const theme = [
    { images: { ok: '/ok.svg', star: <svg /> } },
    { images: (name) => (name.startsWith('lazy') ? `/${name}.png` : null) },
  ];
  expect(html(message, { theme })).toBe(expected);
});

test('an unknown image shows its alt text', () => {
  expect(show({ message: '<img name="constructor" alt="tick">', theme: { images: {} } })).toMatchObject({
    html: 'tick',
    codes: ['unknown-image'],
  });
});

test('HTML that a browser would rearrange is not made', () => {
  expect(html('<a href="/1">a<a href="/2">b</a></a><p>c<x>d</x></p>', { tags: { x: { as: 'p' } } })).toBe(
    '<a href="/1">a</a><a href="/2">b</a><p>c<span>d</span></p>',
  );
  expect(html('<ul>\n<li>a</li>\n</ul>', { highlight: 'a' })).toBe('<ul><li><mark>a</mark></li></ul>');
});

test('a wrapper goes around a base that is a link or a function', () => {
  expect(html('a', { as: 'p', theme: { base: { href: '/' } } })).toBe('<p><a href="/">a</a></p>');
  expect(html('a', { as: 'p', theme: { base: (children) => <i>{children}</i> } })).toBe('<p><i>a</i></p>');
});

test.each([
  ['throws', (name) => JSON.parse(name), ['invalid-value']],
  ['finds what every object has', (name) => ({})[name], []],
])('a look-up function that %s costs no text', (_, lookUp, codes) => {
  const theme = { images: lookUp, resolveTag: (name) => (name === 'img' ? undefined : lookUp(name)) };
  expect(
    show({ message: '<constructor>a</constructor><img name="constructor" alt="b"/>', theme }),
  ).toMatchObject({
    html: 'ab',
    codes: [...codes, 'unknown-tag', 'unknown-image'],
  });
});

test("the wrapper takes its element's own props", () => {
  expect(html('a', { as: 'label', htmlFor: 'n', props: { id: 'l' }, description: 'A note' })).toBe(
    '<label for="n" id="l">a</label>',
  );
  expect(html('a', { 'data-k': 'v' })).toBe('<span data-k="v">a</span>');
  expect(html('a', { title: undefined })).toBe('a');
});
