import fc from 'fast-check';
import { createFormatter } from 'richtext-intl';
import { compileMessage } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';

const texts = fc
  .array(
    fc.constantFrom('Hi ', '{a}', '{b}', '{a.b}', '{a, number}', '<b>x</b>', "l'", '&amp;', '\n', '%s'),
    { maxLength: 3 },
  )
  .map((parts) => parts.join(''));
const entries = fc.oneof(
  texts,
  texts.map((text) => compileMessage(text)),
  texts.map((defaultMessage) => ({ defaultMessage })),
  fc.constantFrom('{', 7, null, { version: 99, nodes: ['newer'] }),
);
const maybe = (fields) => fc.record(fields, { requiredKeys: [] });
const catalog = maybe({
  'p.q.k': entries,
  'p.q': maybe({ k: entries }),
  p: maybe({ 'q.k': entries, q: maybe({ k: entries }) }),
});
const value = fc.constantFrom('Bo', '', 'שלום', 1200, null, { b: 'deep' });
const values = fc.oneof(fc.constant(undefined), fc.array(value), maybe({ a: value, b: value, 'a.b': value }));
const defaults = maybe({
  keepEmpty: fc.boolean(),
  isolate: fc.boolean(),
  markup: fc.constantFrom('tags', 'none'),
  placeholders: fc.constantFrom('icu', 'printf'),
  theme: fc.constantFrom(
    { args: { a: { format: () => '*' } } },
    { base: { mapText: 'upper' } },
    { base: { color: 'red' } },
  ),
});
const calls = fc.constantFrom([undefined, 'p.q.k'], ['p', 'q.k'], ['p.q', 'k']);

test('t, which has a short cut for plain messages, gives the text and the problems of toText', () => {
  fc.assert(
    fc.property(
      maybe({ en: catalog, fr: catalog }),
      defaults,
      calls,
      values,
      (catalogs, options, [prefix, id], given) => {
        function outcome(call) {
          const problems = [];
          const onProblem = (problem) => problems.push(problem);
          return [call(createFormatter({ ...options, locale: 'fr', catalogs, onProblem })), problems];
        }
        expect(outcome(({ translations }) => translations(prefix)(id, given))).toEqual(
          outcome(({ toText }) => toText({ id: 'p.q.k', values: given })),
        );
      },
    ),
    { seed: Number(process.env.FUZZ_SEED ?? 18), numRuns: Number(process.env.FUZZ_RUNS ?? 2000) },
  );
});
