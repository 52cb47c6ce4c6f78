import { expect, test } from 'vitest';
import { html, red } from '../../support/show';

const he = (message, values, options) => html(message, { locale: 'he', values, ...options });

test.each([
  ['{v}', { v: -5 }, '<bdi>-5</bdi>'],
  ['{v}', { v: -5n }, '<bdi>-5</bdi>'],
  ['{v}', { v: 5 }, '5'],
  ['{v, number}', { v: -5 }, new Intl.NumberFormat('he').format(-5)],
  ['%+d', [5], expect.stringMatching(/^(<bdi>|\u200e)\+5/)],
])('the sign of %s stays before its number', (message, values, expected) =>
  expect(he(message, values)).toEqual(expected),
);

test('a negative number needs nothing from left to right', () =>
  expect(html('{v}', { values: { v: -5 } })).toBe('-5'));

const mail = (text) => <a href={`mailto:${text}`}>{text}</a>;
const MAILED = '<bdi><a href="mailto:a@b.example">a@b.example</a></bdi>';

test.each([
  ['values', '<m>{v}</m>', { values: { v: 'a@b.example', m: mail } }],
  ['tags', '<m>{v}</m>', { tags: { m: mail } }],
  ['args', '{v}', { args: { v: mail } }],
  ['tags, beside a rule', '<m>{v}</m>', { tags: { m: mail }, rules: [{ select: { text: 'z' }, ...red }] }],
])('a function in %s gets its one value as text', (_, message, options) =>
  expect(he(message, { v: 'a@b.example' }, options)).toBe(MAILED),
);

test.each([
  ['א {v} ב', {}, '<span>א <bdi>Bo</bdi> ב</span>'],
  ['<b>א</b> {v}\nב', {}, '<b>א</b><span> <bdi>Bo</bdi><br/>ב</span>'],
  ['א {v}', { title: 't' }, '<span title="t"><span>א <bdi>Bo</bdi></span></span>'],
  ['<x>א {v}</x>', { tags: { x: <label /> } }, '<label><span>א <bdi>Bo</bdi></span></label>'],
  ['<b>א {v}</b>', {}, '<b>א <bdi>Bo</bdi></b>'],
  ['א {v}', { theme: { base: red } }, '<span style="color:red">א <bdi>Bo</bdi></span>'],
  ['א {v}', { args: { v: red } }, 'א <bdi style="color:red">Bo</bdi>'],
  ['א <x>{v}</x>', { tags: { x: (text) => `“${text}”` } }, '<span>א <bdi>“Bo”</bdi></span>'],
])('isolation leaves the text of %j one child, with %j', (message, options, expected) =>
  expect(he(message, { v: 'Bo' }, options)).toBe(expected),
);
