import { markdown } from 'richtext-intl/markdown';
import { describe, expect, test } from 'vitest';
import { html, show } from '../../support/show';

describe('braces', () => {
  test.each([
    ['{b:at 9:30 {i:go}}', undefined, '<b>at 9:30 <i>go</i></b>'],
    ['{{a: 1{} {b:{}} {plain} <b>', undefined, '{a: 1} <b>}</b> {plain} &lt;b&gt;'],
    ['{b:%@} {%@: x}', ['{i:x}', 'a'], '<b>{i:x}</b> {a: x}'],
  ])('%j', (message, values, expected) => expect(html(message, { markup: 'braces', values })).toBe(expected));

  test('repairs as tags do', () => {
    expect(show({ message: 'a} {b:c', markup: 'braces' })).toMatchObject({
      html: 'a <b>c</b>',
      codes: ['unbalanced-tag'],
    });
    expect(html('{key: value', { markup: 'braces' })).toBe('{key: value');
  });

  test('works with ICU when asked', () => {
    const message = '{b:{who}} {{{n, plural, other {Note: {i:#} {who}}}{}';
    const options = { markup: 'braces', placeholders: 'icu', values: { who: 'Bo', n: 2 } };
    expect(html(message, options)).toBe('<b>Bo</b> {Note: <i>2</i> Bo}');
  });
});

describe('Markdown', () => {
  const values = { a: '*x*', n: 2, url: '/u' };
  test.each([
    ['**a** _b_ ~~c~~ `d` ~5~', '<strong>a</strong> <em>b</em> <del>c</del> <code>d</code> ~5~'],
    ['**{a}** `{a}` \\*b\\*', '<strong>*x*</strong> <code>*x*</code> *b*'],
    [
      '[a]({url} "t") [b](/s?q={a}) <https://a.example>',
      '<a href="/u" title="t">a</a> <a href="/s?q=*x*">b</a> <a href="https://a.example">https://a.example</a>',
    ],
    ['![{n} cats](/c.png)', '<img src="/c.png" alt="2 cats" loading="lazy"/>'],
    ['a{n, plural, other { **#** [up](#top) }}b', 'a <strong>2</strong> <a href="#top">up</a> b'],
    [
      '<u>_a_</u> `<u>` \\<u> &amp;lt; <no subject>',
      '<u><em>a</em></u> <code>&lt;u&gt;</code> &lt;u&gt; &amp;lt; &lt;no subject&gt;',
    ],
    ['# a\n- b\n1. c\n\n> d\n---', '# a<br/>- b<br/>1. c<br/><br/>&gt; d<br/>---'],
    ['**「注意」**して', '<strong>「注意」</strong>して'],
    ["l'**eau** d'{n}", "l'<strong>eau</strong> d'2"],
  ])('%j', (message, expected) => expect(html(message, { markup: markdown, values })).toBe(expected));

  test('a paragraph may have any number of delimiters', () => {
    expect(html('**a [b c](/d)** '.repeat(1000), { markup: markdown })).toBe(
      '<strong>a <a href="/d">b c</a></strong> '.repeat(1000),
    );
  });

  test('takes themes and selectors', () => {
    const options = { markup: markdown, tags: { strong: { as: 'b' } }, highlight: 'b' };
    expect(html('**ab**', options)).toBe('<b>a<mark>b</mark></b>');
  });

  test('its name as a string is a problem that says what to import', () => {
    expect(show({ message: '*a*', markup: 'markdown' }).problems[0].message).toContain(
      'richtext-intl/markdown',
    );
  });
});
