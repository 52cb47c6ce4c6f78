// @vitest-environment jsdom
import { Slot } from '@radix-ui/react-slot';
import { render, screen } from '@testing-library/react';
import { RichText } from 'richtext-intl';
import { expect, test } from 'vitest';

const field = <input />;

test.each([
  [
    'a rule on the tag around it',
    { rules: [{ select: { tag: 'b' }, opacity: 0.8, color: 'red', className: 'k' }] },
  ],
  ['a highlight that starts before it', { highlight: 'wait in' }],
  ['a highlight all around it', { highlight: 'in  da' }],
])('an input survives the coming and going of %s', (_, options) => {
  const app = (more) => (
    <RichText
      message="Wait <b><x><y>in {field} days</y></x></b>"
      values={{ field, y: (children) => <label>{children}</label> }}
      tags={{ x: { opacity: 0.5 } }}
      {...more}
    />
  );
  const { rerender } = render(app());
  const input = screen.getByRole('textbox');
  rerender(app(options));
  rerender(app());
  expect(screen.getByRole('textbox')).toBe(input);
});

test('an input keeps its state when it becomes an only child', () => {
  const app = (n) => (
    <RichText message="<b>{field}{n, plural, one {} other { days}}</b>" values={{ field, n }} />
  );
  const { rerender } = render(app(2));
  const input = screen.getByRole('textbox');
  rerender(app(1));
  expect(screen.getByRole('textbox')).toBe(input);
});

test.each([
  ['a value', '<tip>{who}</tip>'],
  ['a tag', '<tip><i>Bo</i></tip>'],
  ["a function's element", '<tip><x>Bo</x></tip>'],
])("Radix's asChild reaches %s", (_, message) => {
  const values = { who: <i>Bo</i>, x: (children) => <i>{children}</i> };
  for (const tip of [<Slot title="tip" />, (child) => <Slot title="tip">{child}</Slot>]) {
    const { container } = render(<RichText message={message} values={values} tags={{ tip }} />);
    expect(container.innerHTML).toBe('<i title="tip">Bo</i>');
  }
});

test('an input survives a rule on its tag that overrides the base and another rule', () => {
  const theme = { base: { opacity: 0.8 }, rules: [{ select: 'all', color: 'red' }] };
  const app = (rules) => (
    <RichText message="<b>{field} days</b>" values={{ field }} theme={theme} rules={rules} />
  );
  const { rerender } = render(app([]));
  const input = screen.getByRole('textbox');
  rerender(app([{ select: { tag: 'b' }, color: 'blue', opacity: 0.5 }]));
  expect(screen.getByRole('textbox')).toBe(input);
});
