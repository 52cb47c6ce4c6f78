import { expect, test } from 'vitest';
import { html, red, show, text } from '../../support/show';

const noon = new Date('2025-03-14T12:05:00Z');

test('values render as React would render them', () => {
  const values = {
    a: 0,
    b: true,
    c: null,
    d: undefined,
    e: <u>x</u>,
    f: ['a', <s>b</s>],
    g: 1234.5,
    h: new URL('https://a.example'),
  };
  expect(html('{a}|{b}{c}{d}{c, number}|{e}|{f}|{g}|{h}', { values })).toBe(
    '0||<u>x</u>|a<s>b</s>|1234.5|https://a.example/',
  );
});

test.each([
  ['{v}', {}, ''],
  ['{v}', Object.create(null), ''],
  ['{v}', () => {}, ''],
  ['{v}', { $$typeof: 'forged', type: 'script' }, ''],
  ['{v, number}', 'many', 'many'],
  ['{v, number, currency}', 5, '5'],
  ['{v, date}', 'soon', 'soon'],
  ['{v, date}', new Date(NaN), ''],
  ['{v, plural, one {one} other {# of them}}', 'some', 'some of them'],
  ['{v, select, other {x}}', Object.create(null), 'x'],
])('%s reports the value %o', (message, v, expected) => {
  expect(show({ message, values: { v } })).toMatchObject({ html: expected, codes: ['invalid-value'] });
});

test('a missing value shows its placeholder as typed', () => {
  const message = '{ a } {n, number} {n, plural, other {#}} {constructor}';
  expect(show({ message, values: {} })).toMatchObject({ html: message, codes: ['missing-value'] });
});

test.each([
  [{ number: { style: 'percent' } }, 0.5, '50%'],
  [{ date: { timeStyle: 'short' } }, noon, '12:05 PM'],
  [{ date: { dateStyle: 'medium' } }, noon.toISOString(), 'Mar 14, 2025'],
  [{ list: { type: 'disjunction' } }, ['a', '', <b>b</b>], 'a or <b>b</b>'],
  [{ relative: 'day' }, -2, '2 days ago'],
  [{ relative: 'day', numeric: 'auto' }, -1, 'yesterday'],
  [(value, { locale }) => <i>{`${value.id} ${locale}`}</i>, { id: 7 }, '<i>7 en</i>'],
])("the format %o overrides the message's", (format, v, expected) => {
  expect(html('{v, number, integer}', { values: { v }, args: { v: { format } }, timeZone: 'UTC' })).toBe(
    expected,
  );
});

test("# is its plural's argument", () => {
  const args = { n: { ...red, format: { number: { notation: 'compact' } } } };
  expect(html('{n, plural, other {# likes}}', { values: { n: 5000 }, args })).toBe(
    '<span style="color:red">5K</span> likes',
  );
});

test("parts style the message's own format, with the same text as without", () => {
  const parts = { dayPeriod: { as: 'small' }, fraction: { as: 'sup' } };
  const options = { args: { '*': { parts } }, timeZone: 'UTC' };
  expect(html('{d, time, short}', { ...options, values: { d: noon } })).toBe('12:05 <small>PM</small>');
  expect(html('%.2f', { ...options, values: [1.5] })).toBe('1.<sup>50</sup>');
});

test('a format that throws is reported', () => {
  const args = { v: { format: (value) => value.toFixed() } };
  expect(show({ message: '{v}', values: { v: 'x' }, args })).toMatchObject({
    html: 'x',
    codes: ['invalid-value'],
  });
});

test.each([
  ['{u}', 'https://a.example/?a=b c', 'https://a.example/?a=b c'],
  ['/s?q={u}', 'a&b/\ud800', '/s?q=a%26b%2F%EF%BF%BD'],
  ['mailto:{u}', 'a@b.example?cc=c', 'mailto:a@b.example%3Fcc%3Dc'],
  ['/item/{u, number}', 12345, '/item/12345'],
  ['{u}', 'tel:+123', 'tel:+123'],
])('the URL %s', (href, u, expected) =>
  expect(html(`<a href="${href}">x</a>`, { values: { u } })).toBe(`<a href="${expected}">x</a>`),
);

test.each([
  'javascript:go()',
  '\x01 JAVA\nSCRIPT:go()',
  'data:text/html,x',
  'file:///etc',
  'java&#115;cript:go()',
])('%j is unsafe', (url) => {
  expect(show({ message: `<a href="${url}">x</a><img src="${url}" alt="y">` })).toMatchObject({
    html: 'xy',
    codes: ['unsafe-url'],
  });
});

test('plain text has the words of elements and images, and marks only when asked', () => {
  expect(text('<img src="/a" alt="Tick"> {a}<br>{b}', { a: <b>Bo</b>, b: 'שם' })).toBe('Tick Bo\nשם');
  expect(text('{b}', { b: 'שם' }, { isolate: true })).toBe('\u2068שם\u2069');
});

test("an argument's format reaches the attributes that people read, and no others", () => {
  const args = { v: { format: (value) => `[${value}]` } };
  expect(html('<a href="/{v}" title="{v}">{v}</a>', { values: { v: 'x' }, args })).toBe(
    '<a href="/x" title="[x]">[x]</a>',
  );
  expect(html('<img src="/i" width="%d"/>', { values: [12], locale: 'ar-EG' })).toContain('width="12"');
});

test('a link whose address has no value is text', () => {
  expect(show({ message: '<a href="/u/{id}">a</a>' })).toMatchObject({ html: 'a', codes: ['missing-value'] });
  expect(html('<a href="{url}">a</a>', { values: { url: null } })).toBe('a');
});

test('a day with no time is that day in every zone', () => {
  expect(text('{d, date, medium}', { d: '2025-03-14' }, { timeZone: 'America/Lima' })).toBe('Mar 14, 2025');
});

test('a date still shows under an unknown time zone', () => {
  expect(show({ message: '{d, date}', values: { d: noon }, timeZone: 'Mars/Base' })).toMatchObject({
    html: '2025-03-14T12:05:00.000Z',
    codes: ['invalid-value'],
  });
});

test('printf formats hold in an attribute, in ASCII digits', () => {
  const tags = { go: (children, { attributes }) => <a href={attributes.to}>{children}</a> };
  expect(
    html('<a href="/%x/%03d">a</a><go to="/%.1f">b</go>', { values: [255, 7, 1.25], locale: 'ar-EG', tags }),
  ).toBe('<a href="/ff/007">a</a><a href="/1.3">b</a>');
});
