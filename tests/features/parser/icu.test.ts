import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { compileMessage } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { runs, show, text } from '../../support/show';

test.each([
  ["l'<b>eau</b> d'{a} qu'<i>il</i>", "l'eau d'A qu'il"],
  ["<b>l'</b>eau, é'{a}", "l'eau, é'A"],
  ["d'{n, plural, one {un} other {l'# jours}}", "d'l'2 jours"],
  ["'<b>' '{a}' a'{' it''s '{x'{a}", "<b> {a} a{ it's {xA"],
  ["{n, plural, other {No'#' '#'#}} '#'", "No# #2 '#'"],
  ['{n, plural, offset:1 =2 {you and # other} other {#}}', 'you and 1 other'],
  ['{n, selectordinal, two {#nd} other {#th}}', '2nd'],
  ["{a}'{a} <b>{a}</b>'{a} {a}'<i>x</i> {a}'de", "A'A A'A A'x A'de"],
  ["{a, select, A {de l'} other {du }}eau", "de l'eau"],
  ["{n, plural, other {#'{a} {a}'}} <b>{a}'</b> <b>{a}'</b>", "2'A A' A' A'"],
  ["d'{a}''s", "d'A's"],
  ["<code>'{a}'</code> <code>'<b>{a}</b>'</code> 输入'{a}'", '{a} <b>{a}</b> 输入{a}'],
  ["{a, select, other {a'}'b}}", 'a}b'],
  ['{a, select, in-progress {x} in_progress {y} other {well-known}}', 'well-known'],
  ['{a, select,\r\n  other {\r\n    {n, plural, other {#}}\r\n  }\r\n}', '2'],
  ['{a, select, other {\n\n a\n b\n}}', '\n a\n b'],
  ['{a, select, other {\n}}{a, select, other {\n a}}', '\n\n a'],
  ['{a, select, constructor {x} other {y}}', 'y'],
])('%j', (message, expected) => expect(text(message, { a: 'A', n: 2 })).toBe(expected));

test('named formats add to the built-in ones', () => {
  const formats = { number: { currency: { currency: 'EUR' } }, date: { month: { month: 'long' } } };
  const values = { n: 2, d: new Date(2025, 2, 1) };
  expect(text('{n, number, currency} {d, date, month}', values, { formats })).toBe('€2.00 March');
});

test('a syntax problem says where and what to change', () => {
  const [problem] = show({ message: "d'{a} {n, select, one {x}}" }).problems;
  expect(problem).toMatchObject({ code: 'syntax', offset: 25, message: expect.stringContaining('"other"') });
});

test.each([
  ['Hi {name', 'At "{name": A placeholder is not closed'],
  ['{}', 'has no name'],
  ['{first name}', 'is malformed'],
  ['{n,}', 'nothing after a comma'],
  ['{n, number, }', 'nothing after a comma'],
  ['{n, pluriel, other {x}}', 'At "pluriel": A placeholder has an unknown type'],
  ['{n, number, ::currency/}', 'skeleton is empty or malformed'],
  ['{d, date, ::}', 'skeleton is empty or malformed'],
  ['In {d, date, ::QQQ}', 'At "{d, date, ::QQQ}": A skeleton has a part that Intl cannot format'],
  ['{n, number, ::integer-width/##0}', 'a part that Intl cannot format'],
  ["{d, date, 'x}", 'quote in a placeholder'],
  ['{n, plural}', 'has no cases'],
  ['{n, plural, un {x} autre {y}}', 'leave its keyword untranslated'],
  ['{n, plural,}', 'has no cases'],
  ['{n, select,}', 'has no cases'],
  ['{n, plural, offset 1 other {x}}', 'malformed offset'],
  ['{n, plural, one other {x}}', 'A case has no text'],
  ['{n, select, a b {x}}', 'A case has no text'],
  ['{n, plural, =99999999999999999999 {x} other {y}}', 'exact case is malformed'],
  ['{n, plural, one {x} one {y} other {z}}', 'At "one": A plural or select has the same case twice'],
  ['{n, select, other {x} other {y}}', 'same case twice'],
])('names the fault in %j', (message, advice) => {
  expect(show({ message }).problems).toMatchObject([
    { code: 'syntax', offset: expect.any(Number), message: expect.stringContaining(advice) },
  ]);
});

test('a select key may hold hyphens', () => {
  expect(text('{s, select, in_progress {a} in-progress {b} other {c}}', { s: 'in-progress' })).toBe('b');
});

test('a long date skeleton reads as a short one', () => {
  const format = (skeleton) => text(`{d, date, ::${skeleton}}`, { d: 0 });
  expect(format('yMMMdj'.repeat(10_000))).toBe(format('yMMMdj'));
});

test('a message takes version 2 only for a path', () => {
  const messages = ['{a, plural, one {#}}', '{a, select, b-c {} other {}}', '<a href="{a.b}">c</a>'];
  expect(messages.map((source) => compileMessage(source).version)).toEqual([1, 1, 2]);
});

test('a quote may be of any length', () => {
  const quoted = '{'.repeat(500_000);
  expect(text(`'${quoted}'`)).toBe(quoted);
});

// A case between two newlines is laid out for the eye, which intl-messageformat does not know.
const unindented = (body) => body.replace(/^\n+(?=[^]*\n *$)/, '');

const oneOf = fc.constantFrom;
const { message } = fc.letrec((tie) => {
  const choice = (head, keys) =>
    fc
      .tuple(fc.subarray(keys), fc.array(tie('message'), { minLength: 5, maxLength: 5 }))
      .map(
        ([chosen, bodies]) =>
          `{${head} ${[...chosen, 'other'].map((key, index) => `${key} {${unindented(bodies[index])}}`).join(' ')}}`,
      );
  return {
    message: fc.array(tie('part'), { maxLength: 4 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      // After a word, a placeholder or a tag, only a quote that closes at once is one.
      oneOf(
        'word ',
        ' ',
        '#',
        "''",
        "'{'",
        "'}'",
        "'<b>'",
        "'#'",
        " '{s} '' 1'",
        "'{s}'",
        "it's ",
        '5% ',
        '< ',
        '>',
        '日本 ',
        '\n',
        '"',
        '=',
      ),
      oneOf(
        '{s}',
        '{ n }',
        '{n, number}',
        '{m, number, percent}',
        '{m, number, integer}',
        '{m, number, ::currency/EUR}',
      ),
      oneOf(
        '{m, number, ::compact-short}',
        '{m, number, ::scale/100 .0}',
        '{d, date}',
        '{d, time}',
        '{d, time, ::jmm}',
        '{d, date, ::yMMMd}',
      ),
      fc
        .tuple(oneOf('date', 'time'), oneOf('short', 'medium', 'long', 'full'))
        .map(([kind, name]) => `{d, ${kind}, ${name}}`),
      tie('message').map((body) => `<x>${body}</x>`),
      choice('n, plural,', ['=0', 'one', 'few', 'many']),
      choice('n, plural, offset:1', ['=1', 'one']),
      choice('n, selectordinal,', ['one', 'two', 'few']),
      choice('s, select,', ['a', 'b']),
    ),
  };
});

test('gives the text that intl-messageformat gives', () => {
  const values = fc.record({
    s: oneOf('a', 'b', '<b>{n}', ''),
    n: fc.oneof(fc.integer({ min: -2, max: 25 }), oneOf(1.5, 1234.567, 5000, 1e6)),
    d: fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true }),
  });
  fc.assert(
    fc.property(
      message,
      values,
      oneOf('en', 'en-GB', 'fr', 'ru', 'ar-EG', 'ja', 'hi', 'ko'),
      (source, given, locale) => {
        // A plural's form follows the format of its own number, so formats go to another name.
        const all = { ...given, m: given.n, x: (chunks) => chunks };
        let expected;
        try {
          expected = [new IntlMessageFormat(source, locale).format(all)].flat().join('');
        } catch {
          fc.pre(false);
        }
        expect(text(source, all, { locale })).toBe(expected);
      },
    ),
    runs(1500),
  );
});

/** What a message shows, or `null` where it is refused or its format is not one that Intl takes. */
function outcomeOf(format) {
  try {
    return format().replaceAll('\u202f', ' ');
  } catch {
    return null;
  }
}

const soupOf = (pieces) => fc.array(oneOf(...pieces), { minLength: 1, maxLength: 7 });

// The parser sees a shielded message. These hold the kit to its reading of the real one, broken or not.
test.each([
  [
    'syntax',
    soupOf(
      "{|}|}}|{n|{n}|{n,|, |number|{n, plural, |{n, select, |other {|other {x}}|one {#}|=1{y}|offset:1 |=|#| |\n|😀|''| '{| '}'| '#|< |-".split(
        '|',
      ),
    ).map((pieces) => pieces.join('')),
  ],
  [
    'date skeletons',
    soupOf([...'GyYuUrqQMLwWdDFgEecabBhHKkJCmsSAzZOvVXx '.split(''), 'MM', 'EEEE', 'cccc', "'d'"]).map(
      (fields) => `{n, date, ::${fields.join('')}}`,
    ),
  ],
  [
    'number skeletons',
    soupOf(
      '% %x100 currency/EUR ,_ . .0# .00/w @@# K KK E0 EE+!0 Ex +! () 000 unit/meter scale/2 integer-width/*00 integer-width/0 scientific/sign-always x/'.split(
        ' ',
      ),
    ).map((stems) => `{n, number, ::${stems.join(' ')}}`),
  ],
])('accepts and refuses the %s that intl-messageformat does', (_, messages) => {
  fc.assert(
    fc.property(messages, (source) => {
      const values = { n: 1234.5 };
      expect(outcomeOf(() => text(source, values))).toBe(
        outcomeOf(() => `${new IntlMessageFormat(source, 'en').format(values)}`),
      );
    }),
    runs(1000),
  );
});
