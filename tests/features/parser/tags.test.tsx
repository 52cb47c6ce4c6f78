import { expect, test } from 'vitest';
import { html, red, show } from '../../support/show';

test.each([
  ['a <b>b <i>c</i></b>', 'a <b>b <i>c</i></b>'],
  ['<B>a</b><Em >b</EM >', '<b>a</b><em>b</em>'],
  ['a<br>b<BR/>c<br></br>d\ne\r\nf', 'a<br/>b<br/>c<br/>d<br/>e<br/>f'],
  ['a<wbr>b', 'a<wbr/>b'],
  [
    `<a href='/x' title="it's > 1" target=_blank>a</a>`,
    `<a href="/x" title="it's &gt; 1" target="_blank">a</a>`,
  ],
  ['<a href=/faq/>a</a>', '<a href="/faq/">a</a>'],
  ['<a HREF = “/x y”>a</a>', '<a href="/x y">a</a>'],
  ['<a href="/?a=1&amp;b=2&copy=3">a</a>', '<a href="/?a=1&amp;b=2&amp;copy=3">a</a>'],
  ['&eacute;&Omega;&hearts;&apos;&#65;&#x1F600;&amp;lt;', "éΩ♥'A😀&amp;lt;"],
  ['R&D &nope; &#0; &#xD800; &#9999999;', 'R&amp;D &amp;nope; &amp;#0; &amp;#xD800; &amp;#9999999;'],
  ['1 < 2 <3 <a@b.example> <> </>', '1 &lt; 2 &lt;3 &lt;a@b.example&gt; &lt;&gt; &lt;/&gt;'],
  ['<b><no subject></b>', '<b>&lt;no subject&gt;</b>'],
  ['<a topic> if a<b then c>d', '&lt;a topic&gt; if a&lt;b then c&gt;d'],
  ['\x81 0 \x8d <b>\x8d</b>', '\x81 0 \x8d <b>\x8d</b>'],
])('%j', (message, expected) => expect(html(message)).toBe(expected));

test.each([
  ['<b>a', '<b>a</b>'],
  ['a</i>b', 'ab'],
  ['<b>a<i>b</b>c</i>', '<b>a<i>b</i></b>c'],
  ['<warn>a', '<span style="color:red">a</span>'],
])('repairs %j', (message, expected) => {
  expect(show({ message, tags: { warn: red } })).toMatchObject({ html: expected, codes: ['unbalanced-tag'] });
});

test('any name can hold text', () => {
  const tags = { 0: { as: 'u' }, 'z-link': { as: 's' }, title: { as: 'q' }, Code: { as: 'kbd' } };
  expect(html('<0>a</0><z-link>b</z-link><title>c</title><Code>d</Code>', { tags })).toBe(
    '<u>a</u><s>b</s><q>c</q><kbd>d</kbd>',
  );
});

test('openers that are text do not nest, and keep their values', () => {
  expect(html('List<T> '.repeat(300))).toBe('List&lt;T&gt; '.repeat(300));
  expect(html('<no {what}>', { values: { what: 'name' } })).toBe('&lt;no name&gt;');
});

test('a tag keeps its # and its apostrophes inside a plural', () => {
  const message = `{n, plural, other {<a href='#top' title="# left">&#8470;#</a><font color=#f00>!</font>}}`;
  expect(html(message, { values: { n: 2 } })).toBe(
    '<a href="#top" title="2 left">№2</a><span style="color:#f00">!</span>',
  );
});

test('an attribute takes any placeholder', () => {
  const message = `<a href='{base}/{to, select, eu {de} other {us}}' title={n, number}>a</a>`;
  expect(html(message, { values: { base: '/x', to: 'eu', n: 1000 } })).toBe(
    '<a href="/x/de" title="1,000">a</a>',
  );
});

test('markup "none" reads no tags and no entities', () => {
  expect(html('<b>{a}</b>&amp;', { markup: 'none', values: { a: 1 } })).toBe('&lt;b&gt;1&lt;/b&gt;&amp;amp;');
});

test.each([
  ['<ul><li>a<li>b</ul>', '<ul><li>a</li><li>b</li></ul>'],
  [
    '<ul><li>a<ol><li>b<li>c</ol><li><p>d<li>e</li></ul>',
    '<ul><li>a<ol><li>b</li><li>c</li></ol></li><li><p>d</p></li><li>e</li></ul>',
  ],
  ['<ul><li>a{x, select, other {<li>b}}</ul>', '<ul><li>a</li><li>b</li></ul>'],
  ['<p>a<P>b<h1>c</h1>', '<p>a</p><p>b</p><h1>c</h1>'],
])('%s needs no more closers, as in HTML', (message, expected) => {
  expect(html(message, { values: { x: '' } })).toBe(expected);
});

test('a tag left open ends with its paragraph', () => {
  expect(show({ message: '<p><b>a<p>b</b>' })).toMatchObject({
    html: '<p><b>a</b></p><p>b</p>',
    codes: ['unbalanced-tag'],
  });
});

test.each(['p', 'li'])('a thousand open <%s> are side by side, compiled or not', (name) => {
  const nodes = Array.from({ length: 1000 }, () => [
    { type: 'unclosed', name, source: [`<${name}>`] },
    'a',
  ]).flat();
  for (const message of [`<${name}>a`.repeat(1000), { version: 1, nodes }])
    expect(html(message)).toBe(`<${name}>a</${name}>`.repeat(1000));
});
