import { richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { blue, html, red } from '../../support/show';

const RED = (content) => `<span style="color:red">${content}</span>`;

test.each([
  ['<u><b>a</b></u>', { text: 'a' }, (s) => s.replace('z'), 'z'],
  ['<u><b>a</b></u>', { text: 'a' }, (s) => s.replace('z', { mode: 'inner' }), '<u><b>z</b></u>'],
  ['<u><b>a</b>c</u>', { tag: 'u' }, (s) => s.replace('z', { mode: 'inner' }), '<u>z</u>'],
  ['<u><b>a</b></u>', { text: 'a', in: { tag: 'u' } }, (s) => s.replace('z'), '<u>z</u>'],
  ['a<x/>b', { tag: 'x' }, (s) => s.replace('z'), 'a<x>z</x>b'],
  ['a<b>b</b>c', { tag: 'b' }, (s) => s.remove(), 'a<b></b>c'],
  ['a<b>b</b><x/>c', { range: [0, 3] }, (s) => s.remove(), ''],
  ['<a href="/"><img src="/i"/>b</a>', { text: 'b' }, (s) => s.remove(), '<img src="/i"/>'],
  ['a<img src="/i"/>b', { tag: 'img' }, (s) => s.replace('z'), 'azb'],
  ['a<br>b', { text: '\n' }, (s) => s.replace(' ', { mode: 'inner' }), 'a b'],
  ['a<br>b', { text: '\n' }, (s) => s.append('z'), 'a<br/>zb'],
  ['<u><b>a</b></u>', { tag: 'u' }, (s) => s.append('z'), '<u><b>a</b>z</u>'],
  ['<b>a</b>', 'all', (s) => s.prepend('z'), 'z<b>a</b>'],
  ['<b>😀b</b>', { tag: 'b' }, (s) => s.insert('z', 1), '<b>😀zb</b>'],
  ['ab', { range: [1, 1] }, (s) => s.insert(richString('<i>z</i>')), 'a<i>z</i>b'],
  ['', 'all', (s) => s.append('z'), 'z'],
  ['a<b>bc</b> <i>b</i>', { text: 'b' }, (s) => s.extract(', '), '<b>b</b>, <i>b</i>'],
  ['<b>abc</b>', { text: 'b' }, (s) => s.clearStyles(), '<b>a</b>b<b>c</b>'],
  ['<u><b>a</b></u>', { tag: 'b' }, (s) => s.clearStyles(), 'a'],
  [
    '<ul><li><b>ab</b></li><li>c</li></ul>',
    { range: [1, 3] },
    (s) => s.clearStyles(),
    '<ul><li><b>a</b>b</li><li>c</li></ul>',
  ],
  ['<h1>a</h1><p><i>bc</i></p>', { range: [0, 2] }, (s) => s.clearStyles(), 'a<p>b<i>c</i></p>'],
  ['ab', { text: 'x' }, (s) => s.replace('z'), 'ab'],
])('%j at %j, by %s', (message, selector, edit, markup) =>
  expect(edit(richString(message).select(selector)).markup).toBe(markup),
);

test('fragments are a plain frozen tree that styling leaves alone', () => {
  const text = richString('Hi <b class="k">{n, number}</b>', { values: { n: 1000 } });
  expect(text.select({ text: 'i 1' }).style(red).fragments).toStrictEqual([
    { type: 'literal', text: 'Hi ' },
    {
      type: 'tag',
      name: 'b',
      attributes: { class: 'k' },
      children: [{ type: 'argument', name: 'n', value: 1000, text: '1,000' }],
    },
  ]);
  expect(() => text.fragments[1].children.pop()).toThrow(TypeError);
});

test('an edit leaves the original as it was', () => {
  const text = richString('ab');
  text.select({ text: 'a' }).remove();
  expect(String(text)).toBe('ab');
});

test('it renders under the current theme, and arguments stay arguments', () => {
  const text = richString('{who} paid {sum}', { values: { who: 'Bo', sum: 5 } })
    .select({ text: 'bo' })
    .replace('Al')
    .concat('!', <hr />);
  const theme = { args: { who: red, sum: { format: { number: { style: 'currency', currency: 'USD' } } } } };
  expect(html(text, {}, { theme })).toBe(`${RED('Al')} paid $5.00!<hr/>`);
});

test('its own options go with it, also into another', () => {
  const text = richString('<x>a</x><y>b</y>', {
    tags: { x: red },
    values: { y: (chunks) => <u>{chunks}</u> },
  });
  expect(html(text)).toBe(`${RED('a')}<u>b</u>`);
  expect(
    html(
      richString('<x>c</x>', { tags: { x: { as: 'i' } } }).concat(
        richString('<z>d</z>', { tags: { z: red } }),
      ),
    ),
  ).toBe(`<i>c</i>${RED('d')}`);
  expect(html(richString(text, { tags: { x: { top: 0 } } }))).toContain('color:red;top:0');
});

test('it is rich as a value too', () => {
  expect(html('a {v}', { values: { v: richString('<b>b</b>') } })).toBe('a <b>b</b>');
});

test('.style() wins over the theme and over earlier calls, and follows its text through edits', () => {
  const text = richString('ab')
    .style([{ select: { text: 'b' }, ...blue }])
    .style(red)
    .select({ text: 'a' })
    .prepend('z');
  expect(html(text, { rules: [{ select: { text: 'a' }, color: 'green' }] })).not.toMatch(/blue|green/);
  expect(html(richString('ab').select({ text: 'b' }).style(red).select({ text: 'a' }).replace('xyz'))).toBe(
    `xyz${RED('b')}`,
  );
});

test('cleared text is unstyled by the theme too, until it is styled again', () => {
  const cleared = richString('<b>a{v}</b>', { values: { v: 'b' } })
    .style(blue)
    .select({ arg: 'v' })
    .clearStyles();
  const theme = { base: { top: 0 }, args: { v: red }, rules: [{ select: 'all', left: 0 }] };
  expect(html(cleared, { theme })).toMatch(/<\/span>b$/);
  expect(html(cleared.select({ arg: 'v' }).style(red), { theme })).toContain(RED('b'));
});

test('mapText changes .text, once', () => {
  const theme = { tags: { x: { mapText: (value) => `${value}!` } } };
  const text = richString('<x>a</x> b', { theme })
    .select({ text: 'b' })
    .style({ mapText: 'upper' })
    .concat('c');
  expect([text.text, html(text)]).toEqual(['a! Bc', 'a! Bc']);
});

test('a tag that was selected needs no style', () => {
  expect(html(richString('<city/>').select({ tag: 'city' }).insert('Oslo'))).toBe('Oslo');
});

const linkTo = (href) => richString('<x>a</x>', { values: { x: (chunks) => <a href={href}>{chunks}</a> } });

test('each of two keeps the functions among its own values', () => {
  expect(html(linkTo('/1').concat(linkTo('/2')))).toBe('<a href="/1">a</a><a href="/2">a</a>');
  expect(html('{v}', { values: { v: linkTo('/1') } })).toBe('<a href="/1">a</a>');
});

test('it keeps the locale that it was given, and else takes that of the render', () => {
  const sum = (locale) => richString('{n, number}', { values: { n: 1.5 }, locale });
  expect(html(sum(), {}, { locale: 'de' })).toBe('1,5');
  expect(html(sum('fr'))).toBe('1,5');
  expect(html(sum('en'), {}, { locale: 'de' })).toBe('<span lang="en" dir="ltr">1.5</span>');
});

test('each of two keeps its own formats, zone and locale', () => {
  const share = richString('%@ ', {
    values: [0.5],
    args: { 1: { format: { number: { style: 'percent' } } } },
  });
  expect(html(share.concat(richString('of %d', { values: [20] })), {}, { locale: 'en-GB' })).toBe(
    '50% of 20',
  );
  const tokyo = richString('{d, time, short}', { values: { d: 0 }, timeZone: 'Asia/Tokyo' });
  const german = richString(' {n, number}', { values: { n: 1234.5 }, locale: 'de' });
  expect(html(richString('').concat(tokyo, german), {}, { locale: 'fr', timeZone: 'UTC' })).toBe(
    '09:00 1.234,5',
  );
});

test('a rule that changes the text keeps the rest of its style, once', () => {
  const rules = [{ select: { regex: 'https://\\S+' }, href: (url) => url, mapText: (url) => url.slice(8) }];
  const text = richString('go https://a.example', { rules });
  expect(html(text)).toBe('<span>go <a href="https://a.example">a.example</a></span>');
  const upper = richString('a', { rules: [{ select: 'all', mapText: 'upper', ...red }] });
  expect([html(richString(upper)), html('{v}', { values: { v: upper } })]).toEqual([RED('A'), RED('A')]);
});

test('clearing keeps images and paragraphs, and holds inside them and under a later style', () => {
  const clear = (message, selector) => richString(message).select(selector).clearStyles();
  expect(html(clear('<img name="t"/>a', 'all'), { theme: { images: { t: <hr /> } } })).toBe('<hr/>a');
  expect(html(clear('<p>a</p><p>b</p>', 'all'))).toBe('<p>a</p><p>b</p>');
  expect(html(clear('<p>ab</p>', { text: 'b' }), { theme: { base: red } })).toBe(`<p>${RED('a')}b</p>`);
  expect(html(clear('ab', { text: 'b' }).style({ as: 'i' }), { theme: { base: { ...red, as: 'p' } } })).toBe(
    `<p><i>${RED('a')}b</i></p>`,
  );
});

test.each([
  ['replaced', (s) => s.replace('XY'), `a ${RED('XY')} c`],
  ['appended', (s) => s.append('!'), `a ${RED('b!')} c`],
  ['extracted', (s) => s.extract(), RED('b')],
  ['removed', (s) => s.remove(), 'a  c'],
])('a style follows text that is %s', (_, edit, expected) => {
  const styled = richString('a b c').select({ text: 'b' }).style(red);
  expect(html(edit(styled.select({ text: 'b' })))).toBe(expected);
});

test("new text takes the style of a tag that goes, and a separator takes no one's", () => {
  const text = richString('<b>a</b> b').select({ tag: 'b' }).style(red);
  expect(html(text.select({ text: 'a' }).replace('z'))).toBe(`${RED('z')} b`);
  expect(html(richString('a b').style(red).select({ regex: '\\w' }).extract('|'))).toBe(
    `${RED('a')}|${RED('b')}`,
  );
  expect(richString('a').style({ mapText: 'upper' }).select('all').replace('ß').text).toBe('SS');
});

test('inner keeps the empty tags that wrap a match, and clearing keeps the tags that are elements', () => {
  expect(richString('<u><b></b></u>').select({ tag: 'u' }).replace('z', { mode: 'inner' }).markup).toBe(
    '<u><b>z</b></u>',
  );
  const cleared = richString('<b>a<icon/>{v}</b>', { values: { v: <hr /> } })
    .select('all')
    .clearStyles();
  expect(html(cleared, { tags: { icon: <svg /> } })).toBe('a<svg></svg><hr/>');
});

test("with no locale it takes the reader's plurals, until it is edited", () => {
  const files = richString('{n, plural, one {# plik} many {# plików} other {# pliku}}', { values: { n: 5 } });
  const inPolish = (message, options) => html(message, options, { locale: 'pl' });
  expect(inPolish(files.select({ regex: '\\p{L}+', flags: 'u' }).style(red))).toBe(`5 ${RED('plików')}`);
  expect(inPolish(richString('+').concat(files))).toBe('+5 plików');
  expect(inPolish('{files}', { values: { files } })).toBe('5 plików');
  expect(inPolish(files.select('all').append('!'))).toBe('5 pliku!');
});

test("an inserted one brings its base, rules, images and links, and leaves the host's text alone", () => {
  const theme = {
    base: red,
    images: { i: <hr /> },
    link: () => ({ props: { rel: 'help' } }),
    rules: [{ select: { text: 'b' }, as: 'u' }],
  };
  expect(html(richString('b').concat(richString('b<img name="i"/><a href="/">c</a>', { theme })))).toBe(
    `b${RED('<u>b</u><hr/><a href="/" rel="help">c</a>')}`,
  );
});

test('changing what it was made from does not change it, in any locale', () => {
  const [values, style, selector] = [{ n: 'Ann' }, { ...red }, { text: 'Hi' }];
  const text = richString('Hi {n}', { values }).select(selector).style(style);
  Object.assign(values, { n: 'Bo' });
  Object.assign(style, blue);
  Object.assign(selector, { text: 'n' });
  expect(html(text, {}, { locale: 'de' })).toBe(`${RED('Hi')} Ann`);
});

test('a computed link keeps its address through an edit', () => {
  const link = richString('https://a.example').style({ href: (url) => url });
  expect(html(link.select({ text: 'https://' }).remove())).toBe('<a href="https://a.example">a.example</a>');
});

test("as a value, it finds a named style in the provider's theme", () => {
  expect(
    html('{v}', { values: { v: richString('a').style('warn') } }, { theme: { tags: { warn: red } } }),
  ).toBe(RED('a'));
});

test("clearing takes a block's style and an image's link away", () => {
  const cleared = richString('<p><a href="/"><img src="/i"/></a>a</p>', { tags: { p: red } })
    .select('all')
    .clearStyles();
  expect(html(cleared)).toBe('<p><img src="/i" alt="" loading="lazy"/>a</p>');
});

test('white space that lays a list out is neither mapped nor a literal', () => {
  const list = '<ul>\n<li>a</li>\n</ul>';
  expect(html(list, { theme: { base: { mapText: (text) => `[${text}]` } } })).toBe('<ul><li>[a]</li></ul>');
  expect(richString(list).select({ literal: true }).count).toBe(1);
});
