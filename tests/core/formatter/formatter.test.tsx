import Decimal from 'decimal.js';
import { renderToStaticMarkup } from 'react-dom/server';
import * as main from 'richtext-intl';
import { compileMessage } from 'richtext-intl/catalogs';
import * as runtime from 'richtext-intl/runtime';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';

const compiled = (catalog) =>
  Object.fromEntries(Object.entries(catalog).map(([id, text]) => [id, compileMessage(text)]));

const en = {
  'cart.pay': 'Pay',
  'cart.items': '<b>{n, plural, one {# item} other {# items}}</b>',
  'cart.empty': 'Empty',
  'cart.owner': 'For {name}',
  'cart.line.remove': 'Remove &amp; undo',
  gate: 'Gate %2$@ for %1$@',
};
const de = { 'cart.pay': 'Zahlen', 'cart.empty': '', blank: '' };

describe.each([
  ['the main entry', main, { en, de }],
  ['the runtime entry', runtime, { en: compiled(en), de: compiled(de) }],
])('in %s', (_, { createFormatter }, catalogs) => {
  const formatter = (defaults) => createFormatter({ catalogs, locale: 'de', strict: true, ...defaults });

  test('t gives text, and t.rich nodes, under any prefix', () => {
    const { translations } = formatter();
    const t = translations('cart');
    expect([t('pay'), t('items', { n: 2 }), t('empty'), t('line.remove')]).toEqual([
      'Zahlen',
      '2 items',
      'Empty',
      'Remove & undo',
    ]);
    expect(translations('cart.line')('remove')).toBe('Remove & undo');
    expect(translations()('gate', ['LH4', 'B7'])).toBe('Gate B7 for LH4');
    expect(renderToStaticMarkup(t.rich('items', { n: 1 }, { locale: 'en' }))).toBe('<b>1 item</b>');
  });

  test('t takes options, but its own id and values win', () => {
    const t = formatter().translations('cart');
    expect(t('items', undefined, { count: 1 })).toBe('1 item');
    expect(t('pay', undefined, { locale: 'en', id: 'gate' })).toBe('Pay');
    expect(t('new', undefined, { message: 'New' })).toBe('New');
  });

  test('t reports a missing message by its whole id, and a missing value', () => {
    const problems = [];
    const t = formatter({ strict: false, onProblem: (problem) => problems.push(problem) }).translations(
      'cart',
    );
    expect([t('nothing'), t('owner')]).toEqual(['cart.nothing', 'For {name}']);
    expect(problems).toMatchObject([
      { code: 'missing-message', id: 'cart.nothing' },
      { code: 'missing-value', id: 'cart.owner' },
    ]);
  });

  test.each([
    {},
    { isolate: true },
    { theme: { base: { mapText: 'upper' } } },
    { theme: { rules: [{ select: { text: 'a' }, mapText: 'upper' }] } },
    { theme: { args: { name: { format: (name) => `[${name}]` } } } },
    { theme: { args: { '*': { mapText: 'upper' } } } },
  ])('t agrees with toText under %j', (defaults) => {
    const { translations, toText } = formatter(defaults);
    const calls = Object.keys(en)
      .slice(0, -1)
      .flatMap((id) => ['Ada', 'עדה', '', 1e4, null].map((name) => ({ id, values: { n: 1, name } })));
    expect(calls.map(({ id, values }) => translations()(id, values))).toEqual(calls.map(toText));
  });

  test('has looks in the fallbacks too, and takes no group or empty text for a message', () => {
    const { has, translations } = formatter();
    expect(['cart.pay', 'gate', 'cart', 'blank', 'constructor', undefined].map(has)).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(['items', 'cart.items'].map(translations('cart').has)).toEqual([true, false]);
  });

  test('formats bare values as a message would', () => {
    const formats = { number: { eur: { style: 'currency', currency: 'EUR' } } };
    const { number, date, list, relative } = formatter({
      formats,
      timeZone: 'Asia/Tokyo',
      now: new Date('2025-03-06T12:00Z'),
    });
    expect([number(1234.5), number(2, 'eur'), number(new Decimal('12345678901234567890.5'))]).toEqual([
      '1.234,5',
      '2,00\u00a0€',
      '12.345.678.901.234.567.890,5',
    ]);
    expect([
      date(new Date('2025-03-06T20:00Z'), 'long'),
      date(Temporal.PlainDate.from('2025-03-06'), { month: 'long' }),
    ]).toEqual(['7. März 2025', 'März']);
    expect([list(['a', 'b', 'c']), list(['a', 'b'], { type: 'disjunction' })]).toEqual([
      'a, b und c',
      'a oder b',
    ]);
    expect([relative('2025-03-06T09:00Z'), relative('2025-03-06T14:00Z', { unit: 'minute' })]).toEqual([
      'vor 3 Stunden',
      'in 120 Minuten',
    ]);
  });

  test('formats figures in formatLocale, and reports what it cannot format', () => {
    expect(formatter({ formatLocale: 'en' }).number(1234.5)).toBe('1,234.5');
    expect(() => formatter().date(new Date(NaN))).toThrow(expect.objectContaining({ code: 'invalid-value' }));
    expect(() => formatter().number(1, 'eur')).toThrow(expect.objectContaining({ code: 'unknown-format' }));
  });

  test('knows its locale and direction', () => {
    expect(formatter({ locale: 'iw_IL' })).toMatchObject({ locale: 'he-IL', dir: 'rtl' });
  });
});

test('t finds what toText finds, in any mix of nested and dotted keys', () => {
  const catalogs = {
    de: { a: { b: { x: 'nested', y: 'nested' }, 'b.y': 'half' }, 'a.b.x': 'flat', c: { x: 'C' } },
    en: { a: { b: { x: 'no', z: 'fallback' } }, c: { y: 'D' } },
  };
  const { translations, toText } = main.createFormatter({ catalogs, locale: 'de', strict: true });
  const texts = [
    ...['x', 'y', 'z'].map((id) => translations('a.b')(id)),
    ...['x', 'y'].map((id) => translations('c')(id)),
  ];
  expect(texts).toEqual(['flat', 'half', 'fallback', 'C', 'D']);
  expect(['a.b.x', 'a.b.y', 'a.b.z', 'c.x', 'c.y'].map((id) => toText({ id }))).toEqual(texts);
});

test('plain text leaves out the reading of a ruby', () => {
  const message = '<ruby>東京<rp>(</rp><rt>とうきょう</rt><rp>)</rp></ruby>へ';
  expect(main.createFormatter({ locale: 'ja' }).toText({ message })).toBe('東京へ');
});
