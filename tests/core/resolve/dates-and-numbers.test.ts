import Decimal from 'decimal.js';
import { createFormatter } from 'richtext-intl';
import { Temporal } from 'temporal-polyfill';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { show, text } from '../../support/show';

afterEach(() => vi.unstubAllEnvs());

const ZONES = ['UTC', 'America/Chicago', 'Pacific/Kiritimati'];
const now = new Date('2025-03-06T03:00Z');

describe.each(ZONES)('on a machine in %s', (machine) => {
  test.each([
    ['{d, date, ::yMMMM}', '2025-03', 'March 2025'],
    ['{d, date, long}', '2025-03', 'March 2025'],
    ['{d, date, ::MMMM}', '2025-03', 'March'],
    ['{d, date, ::y}', '2025', '2025'],
    ['{d, date, long}', '2025', '2025'],
    ['{d, date, ::y}', Temporal.PlainYearMonth.from('2025-03'), '2025'],
    ['{d, date, ::MMMM}', Temporal.PlainMonthDay.from('02-29'), 'February'],
    ['{d, date, long}', Temporal.PlainTime.from('09:00'), '9:00:00 AM'],
    ['{d, time, short}', '2025-03-06T09:00', '9:00 AM'],
    ['{d, time, short}', '2025-03-09 02:30:00', '2:30 AM'],
    ['{d, time, long}', '09:00', '9:00:00 AM'],
    ['{d, date, medium}', 'March 6, 2025', 'Mar 6, 2025'],
    ['{d}', Temporal.PlainDate.from('2025-03-06'), '3/6/2025'],
    ['{d, date, medium}', Temporal.PlainDate.from('2025-03-06').withCalendar('gregory'), 'Mar 6, 2025'],
    ['{d, time, short}', Temporal.PlainDateTime.from('2025-03-06T23:30:00.123456789'), '11:30 PM'],
    ['{d}', Temporal.PlainTime.from('09:00'), '9:00:00 AM'],
    ['{d, date, long}', Temporal.PlainYearMonth.from('2025-03'), 'March 2025'],
    ['{d, date, full}', Temporal.PlainMonthDay.from('02-29'), 'February 29'],
    ['{d, time, long}', Temporal.ZonedDateTime.from('2025-03-06T09:00[Asia/Tokyo]'), '9:00:00 AM GMT+9'],
  ])('%s shows %s as written, in every zone', (message, d, expected) => {
    vi.stubEnv('TZ', machine);
    for (const timeZone of [undefined, ...ZONES]) expect(text(message, { d }, { timeZone })).toBe(expected);
  });

  test.each([
    '2025-03-06T03:00Z',
    '2025-03-06T04:00:00.0+01:00[Europe/Paris]',
    'Thu, 06 Mar 2025 03:00:00 GMT',
    Temporal.Instant.from('2025-03-06T03:00Z'),
  ])("the instant %s shows in the reader's zone", (d) => {
    vi.stubEnv('TZ', machine);
    expect(text('{d, time, short}', { d }, { timeZone: 'America/Chicago' })).toBe('9:00 PM');
  });

  test("with no zone given, an instant shows in the machine's", () => {
    vi.stubEnv('TZ', machine);
    // A locale of its own for each zone, since an Intl object keeps the zone that it was made in.
    const locale = `en-x-zone${ZONES.indexOf(machine)}`;
    const hour = text('{d, date, ::H}', { d: now }, { locale });
    expect(hour).toBe({ UTC: '03', 'America/Chicago': '21', 'Pacific/Kiritimati': '17' }[machine]);
  });

  test.each([
    ['2025-03-06T03:00Z', {}, 'now'],
    ['2025-03-06T02:59:15Z', {}, '45 seconds ago'],
    ['2025-03-06T03:59:45Z', {}, 'in 1 hour'],
    ['2025-03-03T03:00Z', {}, '3 days ago'],
    ['2025-02-20T03:00Z', {}, '2 weeks ago'],
    ['2025-02-06T03:00Z', {}, '4 weeks ago'],
    ['2025-04-06T03:00Z', {}, 'in 1 month'],
    ['2024-03-10T03:00Z', {}, '1 year ago'],
    // In Chicago it is still 21:00 on the 5th.
    ['2025-03-05', {}, 'today'],
    [Temporal.PlainDate.from('2025-03-06'), { numeric: 'auto' }, 'tomorrow'],
    ['2025-03-05T23:00', {}, 'in 2 hours'],
    ['2025-03-04T07:00Z', { numeric: 'auto' }, 'yesterday'],
    [new Date('2025-03-03T03:00Z'), { relative: 'hours' }, '72 hours ago'],
  ])('%s with %j is %s', (d, options, expected) => {
    vi.stubEnv('TZ', machine);
    const args = { d: { format: { relative: 'auto', ...options } } };
    expect(text('{d}', { d }, { args, now, timeZone: 'America/Chicago' })).toBe(expected);
  });
});

test("a format's own zone does not move a time that has none", () => {
  const args = { d: { format: { date: { timeStyle: 'full', timeZone: 'Asia/Tokyo' } } } };
  expect(text('{d}', { d: '2025-03-06T09:00' }, { args })).toBe('9:00:00 AM');
});

test.each([
  ['2025-02-30', '2025-02-30'],
  [Temporal.Duration.from('PT1H'), 'PT1H'],
])('%s is no date', (d, expected) => {
  expect(show({ message: '{d, date}', values: { d } })).toMatchObject({
    html: expected,
    codes: ['invalid-value'],
  });
});

test.each([
  ['{n, number}', new Decimal('12345678901234567890.5'), '12,345,678,901,234,567,890.5'],
  ['{n, number}', new Decimal('1e+25'), '10,000,000,000,000,000,000,000,000'],
  ['{n, number, ::.00}', '9007199254740993.125', '9,007,199,254,740,993.13'],
  ['{n, number, ::scale/100}', new Decimal('90071992547409.9312'), '9,007,199,254,740,993.12'],
  ['{n}', new Decimal('0.1').plus('0.2'), '0.3'],
])('%s keeps the digits of %s', (message, n, expected) => expect(text(message, { n })).toBe(expected));

test.each(['{n, number, prozent}', '{n, date, lang}', '{n, number, constructor}'])(
  '%s names no format',
  (message) => {
    expect(show({ message, values: { n: 1 } }).codes).toEqual(['unknown-format']);
  },
);

test("the formatter's plain values know the names that a message knows", () => {
  const { number, date, toText } = createFormatter({
    strict: true,
    formats: { number: { currency: { currency: 'EUR' } } },
  });
  for (const name of ['integer', 'percent', 'currency'])
    expect(number(1.25, name)).toBe(toText({ message: `{n, number, ${name}}`, values: { n: 1.25 } }));
  for (const name of ['short', 'medium', 'long', 'full'])
    expect(date(now, name)).toBe(toText({ message: `{now, date, ${name}}`, values: { now } }));
});

// Sunday 5 January 2025, at one in the morning.
test.each([
  ['2023-08-01T12:00Z', {}, '2 years ago'],
  ['2024-01-02T12:00Z', {}, 'last year'],
  ['2024-11-28T12:00Z', {}, '2 months ago'],
  ['2025-02-27T12:00Z', {}, 'next month'],
  ['2024-12-30', { unit: 'quarter' }, 'last quarter'],
  ['2025-01-04T12:00Z', { unit: 'week' }, 'last week'],
  ['2025-01-04T12:00Z', { unit: 'week', locale: 'en-GB' }, 'this week'],
  ['2025-01-06T12:00Z', { unit: 'week', locale: 'en-GB' }, 'next week'],
  ['2024-12-31T23:00Z', { unit: 'year', timeZone: 'Asia/Tokyo' }, 'this year'],
  // Words stand in for a count of 0 unasked, and must then be true too.
  ['2024-12-01T12:00Z', { unit: 'year', numeric: undefined }, 'last year'],
  ['2025-01-04T23:00Z', { unit: 'day', numeric: undefined }, 'yesterday'],
  ['2023-08-01T12:00Z', { numeric: undefined }, '1 year ago'],
])(
  'relative words follow the calendar: %s with %j is "%s"',
  (date, { locale, timeZone = 'UTC', ...options }, text) => {
    const { relative } = createFormatter({ locale, timeZone, now: new Date('2025-01-05T01:00Z') });
    expect(relative(date, { numeric: 'auto', ...options })).toBe(text);
  },
);
