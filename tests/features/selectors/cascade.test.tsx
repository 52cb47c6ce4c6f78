import fc from 'fast-check';
import { richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { html, red, runs } from '../../support/show';

const all = (style) => ({ select: 'all', ...style });
const letter = (text, style) => ({ select: { text }, ...style });

test.each([
  [
    'a longhand over a shorthand leaves the rest of it',
    '<x>a</x>',
    { tags: { x: { background: 'url(i) red' } }, rules: [all({ backgroundColor: 'blue' })] },
    '<span style="background-color:blue"><span style="background:url(i) red;background-color:blue">a</span></span>',
  ],
  [
    'a shorthand over a longhand',
    '<x>a</x>',
    { tags: { x: { paddingLeft: 4, borderRadius: 2 } }, rules: [all({ padding: 1, border: 0 })] },
    '<span style="padding:1px;border:0"><span style="border-radius:2px">a</span></span>',
  ],
  [
    'a longhand over an earlier one and its shorthand, on one element',
    '<b>a</b>',
    { tags: { b: { marginLeft: 1, margin: 2 } }, rules: [{ select: { tag: 'b' }, marginLeft: 3 }] },
    '<b style="margin:2px;margin-left:3px">a</b>',
  ],
  [
    'a font over bold',
    '<b>a</b>',
    { rules: [all({ font: '9px serif' })] },
    '<span style="font:9px serif"><b style="font-weight:inherit">a</b></span>',
  ],
  [
    'a translucent background is not painted twice',
    '<mark>a</mark>',
    { rules: [all({ backgroundColor: '#00f8' })] },
    '<span style="background-color:#00f8"><mark style="background-color:transparent">a</mark></span>',
  ],
  [
    'a superscript is lowered in part',
    '<sup>ab</sup>',
    { rules: [letter('b', { verticalAlign: 'baseline' })] },
    '<sup style="vertical-align:baseline"><span style="vertical-align:super">a</span><span style="vertical-align:baseline">b</span></sup>',
  ],
  [
    "a rule takes a highlight's background, and not that of the tag around it",
    '<x>ab</x>',
    {
      tags: { x: { background: 'tan' } },
      highlight: 'b',
      rules: [{ select: { tag: 'mark' }, background: 'none' }],
    },
    '<span style="background:tan">a<mark style="background:none">b</mark></span>',
  ],
  [
    "a router's link from the theme is cut like any other",
    'see {n}',
    {
      values: { n: 'Ann' },
      args: { n: { href: '/ann' } },
      theme: { base: { href: '/card' }, link: (to) => ({ props: { title: to } }) },
    },
    '<a href="/card" title="/card">see </a><a href="/ann" title="/ann">Ann</a>',
  ],
  [
    "a rule's link keeps its own look inside a block",
    '<h1>a</h1>',
    { tags: { h1: red }, rules: [all({ href: '/' })] },
    '<h1 style="color:red"><a href="/">a</a></h1>',
  ],
  [
    'of two elements around a highlight, the later wins',
    'a',
    {
      highlight: 'a',
      rules: ['i', 'u'].map((as, index) => ({ select: { tag: 'mark' }, as, opacity: index })),
    },
    '<u style="opacity:1"><i><mark>a</mark></i></u>',
  ],
  [
    "a rule's colour reaches into a function that another holds",
    '<x><x>a</x></x>',
    { tags: { x: (children) => <q>{children}</q> }, rules: [all(red)] },
    '<span style="color:red"><q><span style="color:red"><q><span style="color:red">a</span></q></span></q></span>',
  ],
  [
    'a reading stays a child of its ruby',
    '<ruby>東<rt>とう</rt></ruby>へ',
    { rules: [{ select: { regex: '[ぁ-ん]+' }, ...red }] },
    '<ruby>東<rt><span style="color:red">とう</span></rt></ruby><span style="color:red">へ</span>',
  ],
  [
    'a link around a ruby is one element',
    '<ruby>東<rt>とう</rt></ruby>へ',
    { rules: [all({ href: '/' })] },
    '<a href="/"><ruby>東<rt>とう</rt></ruby>へ</a>',
  ],
  [
    'with no line breaks, only <br> ends a paragraph',
    'a\nb<br>c',
    { lineBreaks: false, rules: [letter('a', { textAlign: 'end' })] },
    '<span><span style="display:block;text-align:end">a\nb</span><br hidden=""/>c</span>',
  ],
  [
    'a rule on the highlight keeps its colour beside mapText',
    '<mark>A</mark> B',
    { highlight: 'b', rules: [{ select: { tag: 'mark' }, ...red, mapText: 'lower' }] },
    '<mark style="color:red">a</mark><span> <mark style="color:red">B</mark></span>',
  ],
])('%s', (_, message, options, expected) => expect(html(message, options)).toBe(expected));

test("`.style()` is the caller's own element, and a rule of a RichString among the values is not", () => {
  expect(html(richString('a b').select({ text: 'a' }).style(red))).toBe('<span style="color:red">a</span> b');
  expect(html('{v}', { values: { v: richString('a b', { rules: [letter('a', red)] }) } })).toBe(
    '<span><span style="color:red">a</span> b</span>',
  );
});

test.each([
  ['a search that matches nothing', { highlight: 'coffee' }, 'tea'],
  ['a rule that matches nothing', { rules: [letter('coffee', red)] }, 'tea'],
  ['a search that matches', { highlight: 'tea' }, '<mark>tea</mark>'],
])("under %s, the wrapper's CSS is written after the base's", (_, options, content) => {
  const theme = { base: { color: 'red', fontWeight: 700 } };
  expect(html('tea', { ...options, theme, style: { color: 'blue' } })).toBe(
    `<span style="font-weight:700;color:blue">${content}</span>`,
  );
});

test("with no match, the base's link is still made from the text that mapText gives", () => {
  const theme = { base: { mapText: 'upper', href: (text) => `/${text}` } };
  expect(html('tea', { theme, highlight: 'coffee' })).toBe('<a href="/TEA">TEA</a>');
});

test('a tag that a selector has found is not unknown, even if no match is left to style', () => {
  const select = { tag: 'x', pick: 1 };
  expect(html('<x>a</x>', { rules: [{ select, ...red }] })).toBe('a');
  const selected = richString('<x>a</x><y>b</y>').select(select).style(red);
  expect(html(selected, { rules: [{ select: { tag: 'y' }, ...red }] })).toBe(
    'a<span style="color:red">b</span>',
  );
});

const MAPS = ['upper', 'lower', 'capitalize', (text) => `[${text}]`, (text) => text.replace(/\S{2}/g, '😀')];

test('a style that changes no text never changes what mapText gives', () => {
  const stretch = fc
    .tuple(fc.nat(8), fc.nat(8))
    .map(([start, length]) => ({ range: [start, start + length] }));
  const words = fc.string({ unit: fc.constantFrom(...'ΟΔΣ ßijáά'.split('')), maxLength: 10 });
  fc.assert(
    fc.property(
      words,
      fc.array(stretch),
      fc.constantFrom(...MAPS),
      fc.constantFrom('el', 'nl'),
      (source, stretches, mapText, locale) => {
        const plain = richString(source, { locale });
        const colored = plain.style(stretches.map((select) => ({ select, ...red })));
        expect(colored.style({ mapText }).text).toBe(plain.style({ mapText }).text);
      },
    ),
    runs(300),
  );
});

test('a colour stays on its letters when mapText makes more of them', () => {
  const text = richString('aßb').select({ text: 'ß' }).style(red).style({ mapText: 'upper' });
  expect(html(text)).toBe('A<span style="color:red">SS</span>B');
});
