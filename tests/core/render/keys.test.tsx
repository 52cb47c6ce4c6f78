// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { RichText } from 'richtext-intl';
import { expect, test } from 'vitest';
import { runs } from '../../support/show';

const inputs = (names) => names.map((name) => <input key={name} name={name} />);

/** Renders each step in turn, and gives what the inputs hold after each. Each input is typed in once. */
function statesOf(view, steps) {
  const { container, rerender } = render(null);
  const states = steps.map((step, index) => {
    rerender(view(step));
    return Array.from(container.querySelectorAll('input'), (input) => (input.value ||= input.name + index));
  });
  cleanup();
  return states;
}

const names = fc.shuffledSubarray(['a', 'b', 'c', 'd']);
const steps = fc.array(fc.tuple(names, names), { minLength: 2, maxLength: 4 });
const list = { format: { list: {} } };

test.each([
  ['arrays', {}, inputs],
  [
    'arrays with text between',
    { locale: 'he' },
    (keys) => inputs(keys).flatMap((input, at) => [at ? ', ' : '', input]),
  ],
  ['lists', { args: { '*': list } }, inputs],
  ['lists with styled items', { args: { '*': { ...list, parts: { element: { padding: 2 } } } } }, inputs],
  ['highlighted lists', { args: { '*': list }, highlight: ['to', 'and'] }, inputs],
  ['lists under a rule', { args: { '*': list }, rules: [{ select: 'all', color: 'red' }] }, inputs],
])('keyed elements in %s keep their state as in plain React', (_, options, toValue) => {
  const plain = ([to, cc]) => (
    <p>
      To {inputs(to)}, cc {inputs(cc)}
    </p>
  );
  const rich = ([to, cc]) => (
    <RichText message="To {to}, cc {cc}" values={{ to: toValue(to), cc: toValue(cc) }} {...options} />
  );
  fc.assert(
    fc.property(steps, (given) => {
      expect(statesOf(rich, given)).toEqual(statesOf(plain, given));
    }),
    runs(15),
  );
});

test("so do the keyed elements that a tag's function returns", () => {
  const field = (_, { attributes }) => inputs([attributes.name])[0];
  const rich = (keys) => (
    <RichText message={`To ${keys.map((key) => `<field name="${key}"/>`).join(' ')}`} tags={{ field }} />
  );
  const given = [
    ['a', 'b', 'c'],
    ['b', 'c'],
    ['c', 'a', 'b'],
  ];
  expect(statesOf(rich, given)).toEqual(statesOf(inputs, given));
});

test.each([
  ['a value', (input) => ({ message: 'a {input}', values: { input } })],
  ["a tag's element", (input) => ({ message: 'a <x/>', tags: { x: input } })],
])('a new key on %s starts it afresh', (_, toProps) => {
  const rich = (keys) => <RichText {...toProps(inputs(keys)[0])} />;
  expect(statesOf(rich, [['a'], ['a'], ['b']])).toEqual([['a0'], ['a0'], ['b2']]);
});

test('an input stays while the span around an isolated value comes and goes', () => {
  const rich = (name) => (
    <RichText message="Hi {name}, {input} ok" values={{ name, input: <input name="a" /> }} />
  );
  expect(statesOf(rich, ['Bo', 'שרה', 'Bo'])).toEqual([['a0'], ['a0'], ['a0']]);
});
