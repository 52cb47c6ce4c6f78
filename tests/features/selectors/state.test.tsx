// @vitest-environment jsdom
import { Slot } from '@radix-ui/react-slot';
import { cleanup, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { RichText } from 'richtext-intl';
import { expect, test } from 'vitest';
import { runs } from '../../support/show';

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

test.each([
  ["beside the message's own mark", 'tea <mark>{field}</mark>', {}],
  [
    'past a hundred matches',
    `${'tea '.repeat(150)}<b>{field}</b>`,
    {
      rules: [
        { select: 'all', color: 'red' },
        { select: { tag: 'b' }, color: 'blue' },
      ],
    },
  ],
  [
    'after text that needs a span to stay one box',
    'green tea <i>x</i> a{field}b c',
    { rules: [{ select: { text: 'ab' }, as: 'u' }] },
  ],
])('a highlight leaves an input alone %s', (_, message, options) => {
  const app = (highlight) => (
    <RichText message={message} values={{ field }} highlight={highlight} {...options} />
  );
  const { rerender } = render(app());
  const input = screen.getByRole('textbox');
  for (const highlight of ['tea', 'a', '']) rerender(app(highlight));
  expect(screen.getByRole('textbox')).toBe(input);
});

const Box = ({ children }) => <label>{children}</label>;

const { message } = fc.letrec((tie) => ({
  message: fc.array(tie('part'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('x', 'xy z', 'y\n', '{field}', '{name}'),
    fc
      .tuple(fc.constantFrom('b', 'u', 'mark', 'box', 'call', 'go', 'h1'), tie('message'))
      .map(([name, content]) => `<${name}>${content}</${name}>`),
  ),
}));

const rule = fc
  .tuple(
    fc.constantFrom('all', { tag: 'mark' }, { tag: 'b' }, { text: 'xx' }, { range: [1, 5] }),
    fc.constantFrom(
      { color: 'red' },
      { color: 'blue', textDecoration: 'none' },
      { as: 'i' },
      { padding: 2 },
      { as: Box },
      { background: 'none' },
    ),
  )
  .map(([select, style]) => ({ select, ...style }));

test('no highlight mounts an input again, whatever the message and the rules', () => {
  const tags = { box: <Box />, call: (children) => <Box>{children}</Box>, go: { href: '/go' } };
  fc.assert(
    fc.property(
      message,
      fc.array(rule, { maxLength: 3 }),
      fc.constantFrom('en', 'he'),
      (source, rules, locale) => {
        const props = { message: `${source}{field}x`, values: { field, name: 'yx' }, tags, rules, locale };
        const { container, rerender } = render(<RichText {...props} />);
        const inputs = [...container.querySelectorAll('input')];
        for (const highlight of ['x', 'xx', 'yx', ['y', 'z']])
          rerender(<RichText {...props} highlight={highlight} />);
        const remounted = inputs.filter((input) => !input.isConnected);
        cleanup();
        expect(remounted).toEqual([]);
      },
    ),
    runs(150),
  );
});
