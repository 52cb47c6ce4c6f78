// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { html, red, text } from '../../support/show';

const parsed = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup }).innerHTML;

const OUTER = ['p', 'h1', 'h2', 'li', 'button', 'a', 'div', 'rt'];
const INNER = ['p', 'h1', 'h2', 'ul', 'li', 'a', 'button', 'div', 'box'];
const tags = { button: { as: 'button' }, div: { as: 'div' }, box: <div className="box" /> };

test.each(OUTER)('a browser reads what is inside a wrapper or a base <%s> as it was written', (Outer) => {
  for (const inner of INNER) {
    for (const around of [
      { as: Outer },
      { theme: { base: { as: Outer } } },
      { theme: { base: <Outer /> } },
    ]) {
      for (const message of [`a<${inner}>b</${inner}>c`, `a<b><${inner}>b</${inner}></b>c`]) {
        const markup = html(message, { tags, ...around });
        expect(parsed(markup)).toBe(markup);
      }
    }
  }
});

const List = ({ children }) => <ul>{children}</ul>;

test.each([
  ['<h2>a</h2>', { as: 'h1' }, '<h1><span>a</span></h1>'],
  ['<box>a</box>', { as: 'p', tags }, '<p><span class="box">a</span></p>'],
  ['<ul><li>a</li></ul>', { as: 'li' }, '<li><ul><li>a</li></ul></li>'],
  ['<x><li>a</li></x>', { as: 'li', tags: { x: <List /> } }, '<li><ul><li>a</li></ul></li>'],
])('%s with %j', (message, options, expected) => expect(html(message, options)).toBe(expected));

const RUBY = '<ruby>東京<rp>(</rp><rt>とうきょう</rt><rp>)</rp></ruby>へ';

test('ruby is built in, and plain text leaves its reading out', () => {
  expect([html(RUBY), text(RUBY)]).toEqual([RUBY, '東京へ']);
  expect(html(RUBY, { tags: { rt: red } })).toContain('<rt style="color:red">');
});

test("outside a ruby, rt and rp are a theme's own names", () => {
  const options = { tags: { rp: red } };
  expect(html('<rp>5 points</rp>', options)).toBe('<span style="color:red">5 points</span>');
  expect(text('<rp>5 points</rp>', {}, options)).toBe('5 points');
});

test('with no line breaks a newline is white space, and only <br> breaks', () => {
  expect(html('a\n<p> b<br>c\n</p>', { lineBreaks: false })).toBe('a\n<p> b<br/>c\n</p>');
  expect(html('a\nb', {}, { lineBreaks: false })).toBe('a\nb');
});
