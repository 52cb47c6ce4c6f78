// @vitest-environment jsdom
import { render, renderHook } from '@testing-library/react';
import { memo } from 'react';
import { createFormatter, RichText, RichTextProvider, useRichText, useSelection } from 'richtext-intl';
import { expect, test } from 'vitest';

test.each([
  ['number', (options) => createFormatter().number(5, options)],
  [
    'formats',
    (money) =>
      createFormatter({ formats: { number: { money } } }).toText({
        message: '{n, number, money}',
        values: { n: 5 },
      }),
  ],
  [
    'args',
    (number) =>
      createFormatter().toText({ message: '{n}', values: { n: 5 }, args: { n: { format: { number } } } }),
  ],
])('options that the caller changes are read again: %s', (_, format) => {
  const options = { style: 'currency', currency: 'USD' };
  const texts = [format(options)];
  options.currency = 'EUR';
  texts.push(format(options));
  delete options.style;
  texts.push(format(options));
  expect(texts).toEqual(['$5.00', '€5.00', '5']);
});

test.each([
  ['a date', () => new Date(2025, 0, 1, 12), (date) => date.setDate(2), '{v, date, medium}', 'Jan 2, 2025'],
  ['a list', () => ['a'], (list) => list.push('b'), '{v}', 'ab'],
  ['an object', () => ({ name: 'Al' }), (user) => (user.name = 'Bo'), '{v.name}', 'Bo'],
])(
  'useRichText follows %s that the caller changes, and is stable otherwise',
  (_, make, change, message, text) => {
    const v = make();
    const { result, rerender } = renderHook(() => useRichText({ message, values: { v } }));
    const first = result.current;
    rerender();
    expect(result.current).toBe(first);
    change(v);
    rerender();
    expect(result.current.text).toBe(text);
  },
);

test('useSelection follows a selector that the caller changes', () => {
  const selector = { text: 'tea' };
  const { result, rerender } = renderHook(() => useSelection({ message: 'green tea' }, selector));
  selector.text = 'green';
  rerender();
  expect(result.current.text()).toBe('green');
});

test('the provider follows a `now` that the caller changes', () => {
  const now = new Date('2025-03-06T12:00Z');
  const args = { d: { format: { relative: 'hour' } } };
  const Ago = memo(() => (
    <RichText message="{d}" values={{ d: new Date('2025-03-06T10:00Z') }} args={args} />
  ));
  const app = () => (
    <RichTextProvider now={now}>
      <Ago />
    </RichTextProvider>
  );
  const { container, rerender } = render(app());
  now.setUTCHours(13);
  rerender(app());
  expect(container.textContent).toBe('3 hours ago');
});
