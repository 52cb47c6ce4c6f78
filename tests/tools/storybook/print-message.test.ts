import fc from 'fast-check';
import { compileMessage } from 'richtext-intl/catalogs';
import { expect, test } from 'vitest';
import { printMessage } from '../../../src/tools/storybook/written/print-message.js';

test.each([
  "Don't pay <b>{sum, number, ::currency/EUR}</b><br/>",
  '{n, plural, offset:1 =0 {none} one {<a href="/{id}">#</a>} other {{who, select, me {my} other {their}} #}}',
  '{n, selectordinal, one {#st} other {#th}}',
  'Type &#123;name&#125; or &#60;b>',
  'Gate %2$@ for %1$d',
])('a compiled message prints as it was typed: %s', (text) => {
  expect(printMessage(compileMessage(text).nodes)).toBe(text);
});

test('any text prints so that it is read back the same', () => {
  const texts = fc.string({ unit: fc.constantFrom(..."ab '{}#<>/&;".split('')), minLength: 1 });
  const readBack = (nodes) => compileMessage(printMessage(nodes), { placeholders: 'icu' }).nodes;
  fc.assert(
    fc.property(texts, (text) => {
      const argument = { type: 'argument', name: 'x' };
      const [plural] = readBack([{ type: 'plural', name: 'n', cases: { other: [text, { type: 'pound' }] } }]);
      expect(readBack([argument, text, argument])).toEqual([argument, text, argument]);
      expect(plural.cases.other).toEqual([text, { type: 'pound' }]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
