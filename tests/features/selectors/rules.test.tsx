import { richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { blue, html, red } from '../../support/show';

const centred = { textAlign: 'center' };
const block = (content, css = 'text-align:center') => `<span style="display:block;${css}">${content}</span>`;

test("a rule wins over the tags inside its match, and over the browser's styles for them", () => {
  const options = {
    tags: { a: { ...blue, background: 'gray' } },
    rules: [{ select: 'all', ...red, background: 'none' }],
  };
  expect(html('x<a href="/">y</a>', options)).toBe(
    '<span style="color:red;background:none">x<a href="/" style="color:red">y</a></span>',
  );
});

test('a relative size is not applied twice', () => {
  const options = { tags: { b: { fontSize: '3em' } }, rules: [{ select: { tag: 'b' }, fontSize: '2em' }] };
  expect(html('<b>a</b>', options)).toBe('<b style="font-size:2em">a</b>');
});

test('a later rule wins, whichever is the wider', () => {
  const rules = [
    { select: { text: 'b' }, ...red },
    { select: 'all', ...blue },
  ];
  expect(html('abc', { rules })).not.toContain('red');
  expect(html('abc', { rules: rules.toReversed() })).toBe(
    '<span style="color:blue">a<span style="color:red">b</span>c</span>',
  );
});

test('a link made by a rule is one element, with an address from the whole match', () => {
  const rules = [
    { select: { range: [0, 2] }, className: 'k' },
    { select: { regex: /b\w+/ }, href: (word) => `/${word}` },
  ];
  expect(html('ab<i>c</i>d e', { rules, highlight: 'd e' })).toBe(
    '<span><span class="k">a</span><a href="/bcd"><span class="k">b</span><i>c</i><mark>d</mark></a><mark> e</mark></span>',
  );
});

test("a match never cuts a user's component", () => {
  const tags = { x: (children) => <button type="button">{children}</button> };
  expect(html('a<x>bc</x>', { tags, highlight: 'ab' })).toBe(
    '<mark>a</mark><button type="button"><span><mark>b</mark>c</span></button>',
  );
});

test('a rule can map text, format an argument, and style an image or an element', () => {
  expect(html('a B', { rules: [{ select: { regex: '[a-z]' }, mapText: 'upper', as: 'u' }] })).toBe(
    '<span><u>A</u> B</span>',
  );
  expect(
    html('{n}', {
      values: { n: 0.5 },
      rules: [{ select: { arg: 'n' }, format: { number: { style: 'percent' } } }],
    }),
  ).toBe('50%');
  expect(html('a{e}', { values: { e: <hr /> }, rules: [{ select: { arg: 'e' }, as: 'u' }] })).toBe(
    'a<u><hr/></u>',
  );
});

test('paragraph properties make a block of each paragraph that the text touches', () => {
  expect(html('a\nb <b>c<br>d</b>\ne', { rules: [{ select: { tag: 'b' }, ...centred }] })).toBe(
    `a<br/>${block('b <b>c</b>')}<br hidden=""/>${block('<b>d</b>')}<br hidden=""/>e`,
  );
});

test('in base they reach every paragraph, and an empty line keeps its height', () => {
  const theme = { base: { textIndent: 4 } };
  const indented = (content) => block(content, 'text-indent:4px');
  expect(html('a\n\nb', { theme })).toBe(`${indented('a')}<br hidden=""/><br/>${indented('b')}`);
});

test('a link stays whole across paragraphs, and a block tag is a paragraph of its own', () => {
  expect(html('<a href="/">a\nb</a>', { theme: { base: centred } })).toBe(block('<a href="/">a<br/>b</a>'));
  expect(html('<p>a</p><p>b</p>', { rules: [{ select: { text: 'b' }, ...centred }] })).toBe(
    `<p>a</p><p>${block('b')}</p>`,
  );
});

test('a link or a component that a match makes is whole, and the plain tags in its way are cut', () => {
  const rules = [{ select: { text: 'bcd' }, href: '/' }];
  expect(html('<u><b>ab</b>c<i>de</i></u>', { rules })).toBe(
    '<u><b>a</b><a href="/"><b>b</b>c<i>d</i></a><i>e</i></u>',
  );
  expect(html('<b>bcde</b>', { rules })).toBe('<b><a href="/">bcd</a>e</b>');
  const text = richString('<b>ab</b>c')
    .select({ text: 'bc' })
    .style(<button type="button" />);
  expect([html(text), text.markup]).toEqual([
    '<b>a</b><button type="button"><b>b</b>c</button>',
    '<b>ab</b>c',
  ]);
});

test("a rule that selects a tag puts its props and class on the tag's own element, and CSS on an image", () => {
  const rules = [
    { select: { tag: 'a' }, props: { rel: 'help' }, className: 'k' },
    { select: { tag: 'img' }, width: 8 },
  ];
  expect(html('<a href="/">a</a><a href="/b">b</a>', { rules })).toBe(
    '<a href="/" rel="help" class="k">a</a><a href="/b" rel="help" class="k">b</a>',
  );
  expect(html('<img src="/i"/>', { rules })).toBe('<img src="/i" alt="" loading="lazy" style="width:8px"/>');
});

const Link = ({ to, children }) => <a href={to}>{children}</a>;

test("no link is put inside another, a router's included", () => {
  const tags = { x: <Link to="/x" /> };
  expect(html('<x>ab</x>', { tags, rules: [{ select: { text: 'a' }, href: '/a' }] })).toBe(
    '<a href="/x">ab</a>',
  );
  expect(html('<x>a</x>b', { tags, rules: [{ select: 'all', href: '/a' }] })).toBe(
    '<a href="/a"><span>a</span>b</a>',
  );
});

test('a highlight shows over the rules around it, and a rule can select it', () => {
  const options = { highlight: 'a', tags: { mark: red } };
  expect(html('ab', { ...options, rules: [{ select: { literal: true, pick: 0 }, ...blue }] })).toBe(
    '<span style="color:blue"><mark style="color:red">a</mark>b</span>',
  );
  expect(html('a a', { ...options, rules: [{ select: { tag: 'mark', pick: 1 }, ...blue }] })).toBe(
    '<span><mark style="color:red">a</mark> <mark style="color:blue">a</mark></span>',
  );
});

test("the style prop's alignment wins over the base's", () => {
  expect(html('a', { as: 'p', style: { textAlign: 'end' }, theme: { base: centred } })).not.toContain(
    'center',
  );
});

test('a direction and its override stay on one element', () => {
  const rules = [{ select: { tag: 'b' }, dir: 'rtl', unicodeBidi: 'bidi-override' }];
  expect(html('<b>a</b>', { rules })).toBe('<b dir="rtl" style="unicode-bidi:bidi-override">a</b>');
});

test('a rule puts no line break between the items of a list', () => {
  expect(html('<ul>\n<li>a</li>\n</ul>', { rules: [{ select: 'all', as: 'u' }] })).toBe(
    '<ul><li><u>a</u></li></ul>',
  );
});

test('a link may begin inside a value, and a rule may put an element around a highlight', () => {
  expect(
    html('{a} {b}', {
      values: { a: 'Dr Ann', b: 'Lee' },
      rules: [{ select: { text: 'Ann Lee' }, href: '/' }],
    }),
  ).toBe('<span>Dr <a href="/">Ann Lee</a></span>');
  expect(html('ab', { highlight: 'a', rules: [{ select: { tag: 'mark' }, as: 'b' }] })).toBe(
    '<span><b><mark>a</mark></b>b</span>',
  );
});
