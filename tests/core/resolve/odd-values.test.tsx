import fc from 'fast-check';
import { Component } from 'react';
import { createFormatter } from 'richtext-intl';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { ignore, runs, show, text } from '../../support/show';

const fail = () => {
  throw new Error('secret failure');
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function cyclic() {
  const list = ['a'];
  list.push(list);
  return list;
}

// Made on demand, so that the test runner never has to print one.
const ODD = {
  symbol: () => Symbol('s'),
  function: () => () => 'source text',
  class: () => class {},
  bare: () => Object.create(null),
  cyclic,
  revoked,
  traps: () => new Proxy({}, new Proxy({}, { get: () => fail })),
  getters: () => Object.defineProperties({}, { toString: { get: fail }, name: { get: fail } }),
  throwsOdd: () => ({
    toString() {
      throw Object.create(null);
    },
  }),
  fakeTemporal: () => ({ [Symbol.toStringTag]: 'Temporal.PlainDate' }),
  fakeDate: () => Object.create(Date.prototype),
  promise: () => Promise.resolve(),
  map: () => new Map(),
  invalidDate: () => new Date(NaN),
  nan: () => NaN,
  infinity: () => -Infinity,
  huge: () => 10n ** 400n,
  surrogate: () => '\ud800',
  null: () => null,
};

const MESSAGES =
  '{v}|{v.name}|{v, number}|{v, date}|{v, plural, offset:1 =1 {a} other {#}}|{v, select, other {a}}|<a href="/{v}" title="{v}">a</a>|%@|%S|%d|%.2f|%x|%c'.split(
    '|',
  );
const FORMATS = [
  undefined,
  { number: {} },
  { date: {} },
  { list: {} },
  { relative: 'auto' },
  { relative: 'day' },
];

test("no value makes a render throw, costs the text around it, or shows a function's source", () => {
  const oneOf = (items) => fc.constantFrom(...items);
  const place = oneOf(['value', 'item', 'getter']);
  fc.assert(
    fc.property(
      oneOf(Object.keys(ODD)),
      place,
      oneOf(MESSAGES),
      oneOf(FORMATS),
      (kind, where, inner, format) => {
        const [values, key] = inner.startsWith('%') ? [[], 0] : [{}, 'v'];
        const value = where === 'item' ? [ODD[kind]()] : ODD[kind]();
        Object.defineProperty(values, key, where === 'getter' ? { get: fail } : { value });
        const options = { message: `[${inner}]`, values, args: { '*': { format } } };
        const { toReact, toText } = createFormatter({ onProblem: ignore });
        for (const shown of [renderToStaticMarkup(toReact(options)), toText(options)]) {
          expect(shown).toMatch(/^\[[^]*\]$/);
          expect(shown).not.toMatch(/source text|=>/i);
        }
      },
    ),
    runs(1500),
  );
});

test('a function under %@ is reported', () => {
  expect(show({ message: 'a%@', values: [() => 'b'] })).toMatchObject({
    html: 'a',
    codes: ['invalid-value'],
  });
});

test('a name with dots is a key, and else a path', () => {
  class User {
    get name() {
      return 'Bo';
    }
  }
  expect(
    text('{a.b} {a.c.0} {user.name}', { 'a.b': 'key', a: { b: 'path', c: [1] }, user: new User() }),
  ).toBe('key 1 Bo');
  expect(text('{a.length, plural, one {# item} other {}}', { a: ['x'] })).toBe('1 item');
  const message = '{a.constructor} {a.__proto__} {b.c}';
  expect(show({ message, values: { a: {}, b: null } })).toMatchObject({
    html: message,
    codes: ['missing-value'],
  });
});

test('a class component is a value under %@ too', () => {
  class Badge extends Component {
    render = () => <b>new</b>;
  }
  expect(show({ message: '%@', values: [Badge] })).toMatchObject({ html: '<b>new</b>', codes: [] });
});

test('a symbol as the id or the locale is reported', () => {
  expect(show({ id: Symbol('id') }).codes).toEqual(['missing-message']);
  expect(show({ message: 'a', locale: Symbol('fr') }).codes).toEqual(['invalid-locale']);
});
