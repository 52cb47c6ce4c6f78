import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { FormattedMessage } from 'react-intl';
import { expect, test } from 'vitest';
import { red, runs } from '../support/show.js';
import { bold, showApp } from './react-intl-app.js';

const WORDS = ['Hello', ' ', ', ', 'a\nb', ' \n', 'R&D', '1 < 2', '50% off', 'שלום', '日本', '# '];
const QUOTES = ["it's", "it''s", " '{x}' ", " '<b>' ", " '{' "];
const text = fc.constantFrom(...WORDS, ...QUOTES);

const BARE = ['{name}', '{ name }', '{n}', '{icon}', '{odd}', '{0}', '{n, number}', '{odd, number}'];
const NUMBERS = ['integer', 'percent', 'eur', 'unknown', '::.0', '::compact-short', '::scale/100'];
const DATES = ['date', 'date, short', 'date, full', 'date, month', 'date, ::yMMMdHm', 'date, unknown'];
const TIMES = ['time', 'time, short', 'time, long', 'time, ::hm', 'time, ::jm'];
const placeholder = fc.constantFrom(
  ...BARE,
  ...NUMBERS.map((style) => `{n, number, ${style}}`),
  ...[...DATES, ...TIMES].map((format) => `{day, ${format}}`),
);

const TAGS = 'b Link my-tag stars same pair nothing spread count note ul h1'.split(' ');

const { message } = fc.letrec((tie) => ({
  message: fc.array(tie('part'), { maxLength: 4 }).map((parts) => parts.join('')),
  // The kit would take a case that begins and ends with a newline for one that is laid out for the eye.
  branch: tie('message').map((inside) => `{.${inside}}`),
  part: fc.oneof(
    { maxDepth: 3 },
    text,
    placeholder,
    fc.constant('<br></br>'),
    fc
      .tuple(fc.constantFrom(...TAGS), tie('message'))
      .map(([name, inside]) => `<${name}>${inside}</${name}>`),
    fc
      .tuple(
        fc.constantFrom('n, plural,', 'n, plural, offset:1', 'n, selectordinal,', 'odd, plural,'),
        tie('branch'),
        tie('branch'),
      )
      .map(([head, one, other]) => `{${head} =0 {none} one ${one} few {few #} other ${other}}`),
    fc
      .tuple(fc.constantFrom('name', 'odd'), tie('branch'), tie('branch'))
      .map(([name, first, other]) => `{${name}, select, Bo ${first} true {yes} other ${other}}`),
  ),
}));

const HANDLERS = {
  b: bold,
  Link: (chunks) => <a href="/x">{chunks}</a>,
  'my-tag': (chunks) => <span>{chunks}</span>,
  stars: (chunks) => (chunks.every((chunk) => typeof chunk === 'string') ? `*${chunks.join('')}*` : chunks),
  same: (chunks) => chunks,
  pair: (chunks) => ['[', <u key="u">{chunks}</u>, ']'],
  nothing: () => null,
  spread: (...chunks) => <s>{chunks}</s>,
  count: (chunks) => <i data-is-array={Array.isArray(chunks)}>{chunks}</i>,
  ul: (chunks) => <q>{chunks}</q>,
  h1: (chunks) => <em>{chunks}</em>,
  br: () => <br />,
};

const values = fc.record({
  name: fc.constantFrom('Bo', '', '<b>x</b>', '{n}', 'a &amp; b', 'ليلى', 'x\ny'),
  n: fc.constantFrom(0, 1, 2, 3, 1.04, 0.01, 21, 1001, -1, 1e6, '2'),
  day: fc.constantFrom(new Date(Date.UTC(2024, 1, 29, 23, 30)), 0),
  icon: fc.constantFrom(<hr />, 'text'),
  odd: fc.constantFrom(null, undefined, true, false, NaN, 7n, ['a', <wbr key="w" />]),
  0: fc.constant('first'),
});

const config = fc.record({
  locale: fc.constantFrom('en', 'en-GB', 'de', 'fr', 'ru', 'ar', 'ja'),
  defaultLocale: fc.constantFrom('en', 'pl'),
  timeZone: fc.constantFrom(undefined, 'Asia/Tokyo'),
  formats: fc.constant({
    number: { eur: { style: 'currency', currency: 'EUR' } },
    date: { month: { month: 'long' }, short: { year: 'numeric' } },
  }),
  defaultFormats: fc.constant({
    number: { eur: { style: 'currency', currency: 'EUR', useGrouping: false } },
  }),
  defaultRichTextElements: fc.constant({ note: (chunks) => <small>{chunks}</small> }),
});

/** A message as a translation or a default, as a string or compiled. */
const calls = fc
  .tuple(message, values, config, fc.boolean(), fc.boolean())
  .map(([source, given, settings, isTranslated, isCompiled]) => {
    const entry = isCompiled ? new IntlMessageFormat(source, 'en').getAst() : source;
    return {
      source,
      settings: { ...settings, messages: isTranslated ? { k: entry } : {} },
      descriptor: { id: 'k', defaultMessage: isTranslated ? undefined : entry },
      given: { ...HANDLERS, ...given },
    };
  });

test('with no theme, <FormattedMessage> gives the HTML and the errors of react-intl', () => {
  fc.assert(
    fc.property(calls, ({ settings, descriptor, given }) => {
      const view = () => <FormattedMessage {...descriptor} values={given} />;
      const [theirs, ours] = [showApp(settings, view), showApp(settings, view, {})];
      // The kit puts no anchor inside another.
      fc.pre(!theirs.errors.includes('FORMAT_ERROR') && !/<a (?:(?!<\/a>)[^])*<a /.test(theirs.html));
      expect([ours.html, ours.errors]).toEqual([theirs.html, theirs.errors]);
    }),
    runs(400),
  );
});

test('under any theme, a call that gave a string gives that string', () => {
  const theme = {
    base: red,
    tags: { stars: red, same: { as: 'mark' } },
    args: { '*': red, n: { format: { number: { signDisplay: 'always' } } } },
  };
  fc.assert(
    fc.property(calls, ({ settings, descriptor, given }) => {
      const view = (intl) => intl.formatMessage(descriptor, given);
      const theirs = showApp(settings, view);
      fc.pre(typeof theirs.result === 'string' && !theirs.errors.includes('FORMAT_ERROR'));
      expect(showApp(settings, view, { theme, isolate: true, lineBreaks: true }).result).toBe(theirs.result);
    }),
    runs(300),
  );
});
