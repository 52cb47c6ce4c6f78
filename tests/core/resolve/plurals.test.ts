import Decimal from 'decimal.js';
import { richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { show, text } from '../../support/show';

const FORMS = 'one {one} few {few} many {many} other {other}';

test.each([
  ['en', 1.2, { maximumFractionDigits: 0 }, 'one'],
  ['en', 1, { minimumFractionDigits: 1 }, 'other'],
  ['en', 1.9, { maximumFractionDigits: 0, roundingMode: 'floor' }, 'one'],
  ['en', 1, { style: 'currency', currency: 'EUR' }, 'other'],
  ['en', 0.01, { style: 'percent' }, 'one'],
  ['en', 1000, { notation: 'compact' }, 'other'],
  ['ru', 1021, { notation: 'compact' }, 'many'],
  ['ru', 1234, { notation: 'compact' }, 'many'],
  ['ru', 21, { notation: 'compact' }, 'one'],
  ['fr', 1_234_567, { notation: 'compact' }, 'many'],
  ['ar-EG', 3.2, { maximumFractionDigits: 0 }, 'few'],
])('in %s, %d shown with %j takes the form %s', (locale, n, number, expected) => {
  const message = `{n}|{n, plural, ${FORMS}}`;
  const named = { locale, formats: { number: { mine: number } } };
  expect(text(message, { n }, { locale, args: { n: { format: { number } } } }).split('|')[1]).toBe(expected);
  expect(text(message.replace('{n}', '<b>{n, number, mine}</b>'), { n }, named).split('|')[1]).toBe(expected);
});

test.each([
  ['{n, plural, one {{n, number, ::.0} star} other {<b>{n, number, ::.0}</b> stars}}', 1, '1.0 stars'],
  ['{n, plural, one {# star} other {# stars}} ({n, number, ::.0})', 1, '1 star (1.0)'],
  ['{n, plural, =1 {exactly} other {{n, number, ::.0}}}', 1, 'exactly'],
  ['{n, selectordinal, two {{n, number, integer}nd} other {{n, number, integer}th}}', 1.8, '2nd'],
  ['{n, plural, one {# star} few {# stars}}', 7, '7 stars'],
  ['{n, plural, one {# star} other {# stars}}', new Decimal(1), '1 star'],
  ['{n, plural, offset:1 other {#}}', 10n ** 20n, '99,999,999,999,999,999,999'],
])('%s with %s', (message, n, expected) => expect(text(message, { n })).toBe(expected));

test('the last digits of a long number pick its form', () => {
  const formOf = (n) => text(`{n, plural, ${FORMS}}`, { n }, { locale: 'ru' });
  expect([10n ** 20n + 1n, new Decimal('100000000000000000002')].map(formOf)).toEqual(['one', 'few']);
});

test('a format that Intl refuses costs the plural nothing more', () => {
  const message = '{n, number, currency} {n, plural, one {coin} other {coins}}';
  expect(show({ message, values: { n: 1 } })).toMatchObject({ html: '1 coin', codes: ['invalid-value'] });
});

test("the argument's format picks the form where the number shows outside the message", () => {
  const args = { n: { format: { number: { minimumFractionDigits: 1 } } } };
  expect(text('{n, plural, one {star} other {stars}}', { n: 1 }, { args })).toBe('stars');
});

test("a RichString in a list takes the reader's plural forms", () => {
  const item = richString(`{n, plural, ${FORMS}}`, { values: { n: 3 } });
  const options = { locale: 'pl', args: { items: { format: { list: {} } } } };
  expect(text('{items}', { items: ['a', item] }, options)).toBe('a i few');
});
