import fc from 'fast-check';
import { Component, forwardRef, Fragment, lazy, memo } from 'react';
import { expect, test, vi } from 'vitest';
import { html, red, runs, show } from '../../support/show';

const Em = ({ children }) => <em>{children ?? '*'}</em>;
class Classy extends Component {
  render() {
    return <Em {...this.props} />;
  }
}
// oxlint-disable-next-line unicorn/no-thenable -- a module that has loaded already
const loaded = { then: (resolve) => resolve({ default: Em }) };

test.each([[memo(Em)], [forwardRef((props, _ref) => <Em {...props} />)], [Classy], [lazy(() => loaded)]])(
  'component %# is mounted as a tag and as a value',
  (X) => {
    expect(html('<x>a</x>', { tags: { x: X } })).toBe('<em>a</em>');
    expect(html('<x>a</x>{v}', { values: { x: X, v: X } })).toBe('<em>a</em><em>*</em>');
  },
);

test('a fragment is an element, and an object with text of its own is that text', () => {
  expect(html('<b>a</b>', { as: Fragment })).toBe('<b>a</b>');
  const x = {
    color: { toString: () => 'red' },
    href: new URL('https://a.example'),
    className: 'k',
    props: { className: 'j' },
  };
  expect(html('<x>a</x>', { tags: { x } })).toBe(
    '<a href="https://a.example/" class="j k" style="color:red">a</a>',
  );
});

const loop = { ...red };
loop.extends = [loop];

test.each([
  [loop, 'extends itself'],
  ['absent', '"absent"'],
  [['x'], '"x"'],
  [{ as: 'not a name' }, '"as"'],
  [{ color: Symbol() }, '"color"'],
  [{ props: { style: 'color:red' } }, 'props'],
])('the style %o is reported', (x, cause) => {
  const { html: markup, problems } = show({ message: '<x>a</x>', tags: { x } });
  expect(markup.replace(/<[^>]*>/g, '')).toBe('a');
  expect(problems).toMatchObject([{ code: 'invalid-style', message: expect.stringContaining(cause) }]);
});

const fail = () => {
  throw new Error('no');
};
const odd = fc.constantFrom(
  undefined,
  null,
  true,
  0,
  7,
  NaN,
  1n,
  '',
  'x',
  'b',
  'hr',
  'a b',
  Symbol('odd'),
  /x/,
  new Date(0),
  new Map(),
  [],
  [null],
  {},
  Object.create(null),
  loop,
  <i />,
  <hr />,
  memo(Em),
  Classy,
  fail,
  () => ({}),
  () => null,
  (given) => given,
  Object.defineProperty({}, 'color', { get: fail, enumerable: true }),
);
const some = (keys, value) => fc.dictionary(fc.constantFrom(...keys.split(' ')), value, { maxKeys: 3 });
const { style } = fc.letrec((tie) => ({
  style: fc.oneof(
    { maxDepth: 2 },
    odd,
    fc.array(tie('style'), { maxLength: 2 }),
    some('className props href lang dir extends mapText format parts color opacity textAlign', tie('style')),
    fc.record({ as: odd.filter((type) => typeof type !== 'function') }),
    fc.record({ props: some('style children dangerouslySetInnerHTML', odd) }),
  ),
}));
const select = fc.oneof(odd, fc.constantFrom('all', { tag: 'b' }, { arg: 'n' }, { text: 'a' }));
const theme = fc.oneof(
  odd,
  some('extends base images resolveTag resolveAttributes link tags args classes rules', odd),
  fc.record(
    {
      base: style,
      tags: some('x b a img mark', style),
      classes: some('k', style),
      args: some('n *', style),
      rules: fc.array(fc.record({ select, extends: style }), { maxLength: 2 }),
      link: style.map((given) => () => given),
    },
    { requiredKeys: [] },
  ),
);

test('no style and no theme makes a render throw', () => {
  // React has its own say about odd props.
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const message = '<x class="k">a <b>{n, number}</b></x> <a href="/">b</a><img name="i"/>.';
  fc.assert(
    fc.property(theme, theme, (outer, inner) => {
      expect(
        show({ message, values: { n: 1 }, theme: inner, highlight: 'a' }, { theme: outer }).html,
      ).toBeTypeOf('string');
    }),
    runs(2000),
  );
});
