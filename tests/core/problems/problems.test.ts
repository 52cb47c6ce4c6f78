import { createFormatter, RichTextError } from 'richtext-intl';
import { compileMessage } from 'richtext-intl/catalogs';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { html, show } from '../../support/show';

test('strict throws a RichTextError that carries the problem', () => {
  const render = () => createFormatter({ strict: true, catalogs: { en: { a: '{x}' } } }).toText({ id: 'a' });
  expect(render).toThrow(RichTextError);
  expect(render).toThrow(expect.objectContaining({ code: 'missing-value', id: 'a', locale: 'en' }));
});

test('the default warns once for each problem, and only in development', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { toText } = createFormatter();
  toText({ message: '{forgotten}' });
  toText({ message: '{forgotten}' });
  vi.stubEnv('NODE_ENV', 'production');
  toText({ message: '{another}' });
  vi.unstubAllEnvs();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"forgotten"')]]);
});

const nested = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;

test.each([
  ['length', (excess) => ({ message: 'a'.repeat(1_000_000 + excess) })],
  ['tags', (excess) => ({ message: nested('<b>', '</b>', 100 + excess) })],
  ['braces', (excess) => ({ message: nested('{b:', '}', 100 + excess), markup: 'braces' })],
  ['cases', (excess) => ({ message: nested('{a, select, other {', '}}', 100 + excess), values: { a: '' } })],
  [
    'tags and cases',
    (excess) => ({ message: nested('<b>{a, select, other {', '}}</b>', 50 + excess), values: { a: '' } }),
  ],
  ['width', (excess) => ({ message: `%${1000 + excess}d`, values: [1] })],
  ['precision', (excess) => ({ message: `%.${1000 + excess}f`, values: [1] })],
])('the limit on %s', (_, propsWith) => {
  expect(show(propsWith(0)).codes).toEqual([]);
  expect(show(propsWith(1)).codes).toEqual(['limit']);
});

test('a refused message shows as typed, with the one problem', () => {
  const message = '{x:'.repeat(200);
  expect(show({ message, markup: 'braces', tags: { x: {} } })).toMatchObject({
    html: message,
    codes: ['limit'],
  });
});

test('a long quotation is no fault', () => {
  expect(html(`'{${'a'.repeat(300_000)}'`)).toHaveLength(300_001);
});

test.each([[5], [{}], [[]], [{ version: 1 }], [{ version: 1, nodes: [null, { type: 'tag' }] }]])(
  '%j is no message',
  (message) => {
    expect(show({ message }).codes).toEqual(['syntax']);
  },
);

test('inherited names are ordinary names', () => {
  const values = JSON.parse('{"__proto__":"__proto__"}');
  const options = {
    values,
    args: JSON.parse('{"__proto__":{"as":"u"}}'),
    tags: { constructor: { as: 'i' } },
  };
  expect(
    html(
      '<constructor __proto__="x" class="toString">{__proto__, select, __proto__ {{__proto__}} other {}}</constructor>',
      options,
    ),
  ).toBe('<i><u>__proto__</u></i>');
});

test.each(['constructor', '__proto__', 'toString', 'constructor.name'])(
  'the id %s is in no catalog unless given',
  (id) => {
    expect(show({ id }, { catalogs: { en: {} } })).toMatchObject({ html: id, codes: ['missing-message'] });
    expect(html(undefined, { id }, { catalogs: { en: { [id]: 'given' } } })).toBe('given');
  },
);

test('a text refused in one syntax is read afresh in another', () => {
  const codes = ['icu', 'none', 'icu'].map((placeholders) => show({ message: 'a {', placeholders }).codes);
  expect(codes).toEqual([['syntax'], [], ['syntax']]);
});

test('a text that a catalog only inherits is no message', () => {
  const catalogs = { en: Object.create({ title: 'inherited' }) };
  expect(show({ id: 'title' }, { catalogs })).toMatchObject({ html: 'title', codes: ['missing-message'] });
});

test('a problem names its message and its cause in words, in production too', () => {
  const catalogs = { en: { cart: '{n, pluriel, other {#}}' } };
  const said = () => show({ id: 'cart', catalogs }).problems[0].message;
  expect(said()).toMatch(/^In "cart": At "pluriel": A placeholder has an unknown type\./);
  vi.stubEnv('NODE_ENV', 'production');
  const short = said();
  vi.unstubAllEnvs();
  expect(short).toBe('In "cart": Syntax: invalid argument type: pluriel');
});

test.each([
  [{ message: '{v}', values: { v: {} } }, 'object with no text', 'Invalid value: "v" (TypeError)'],
  [{ message: '<x>a</x>', tags: { x: 'loud' } }, '"loud" is not in the tags', 'Invalid style: loud'],
  [{ message: '<x>a</x>', tags: { x: { as: 1 } } }, '"as" has a value', 'Invalid style: as'],
])('for %j, production names only what is at fault', (props, advice, short) => {
  expect(show(props).problems[0].message).toContain(advice);
  vi.stubEnv('NODE_ENV', 'production');
  const { problems } = show(props);
  vi.unstubAllEnvs();
  expect(problems.map(({ message }) => message)).toEqual([short]);
});

describe.each(['development', 'production'])('in %s, a compiled message', (mode) => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    ['a node that is null', [null]],
    ['a tag with no children', [{ type: 'tag', name: 'b' }]],
    ['an attribute that is null', [{ type: 'tag', name: 'a', children: [], attributes: { href: null } }]],
    ['an unclosed tag with no source', [{ type: 'unclosed', name: 'x' }]],
    ['a stray closer with no source', [{ type: 'stray' }]],
    ['a # outside a plural', [{ type: 'pound' }]],
    ['a format that is no object', [{ type: 'argument', name: 'n', format: 'number' }]],
    ['a plural with no other', [{ type: 'plural', name: 'n', cases: { one: ['a'] } }]],
    ['a fault inside a case', [{ type: 'select', name: 'n', cases: { other: [{ type: 'pound' }] } }]],
    ['an unknown type of node', [{ type: 'gender', name: 'n' }]],
  ])('with %s gives way to the fallback', (_, nodes) => {
    vi.stubEnv('NODE_ENV', mode);
    const catalogs = { fr: { k: { version: 1, nodes } }, en: { k: 'Fallback' } };
    expect(show({ id: 'k', values: { n: 2 } }, { locale: 'fr', catalogs })).toMatchObject({
      html: '<span lang="en" dir="ltr">Fallback</span>',
      codes: ['syntax'],
    });
  });
});

describe('a TypeError under a sound compiled message is not blamed on the message', () => {
  const message = compileMessage('<b>{n, plural, one {# cup} other {# cups}}</b> for {name}');
  const bug = new TypeError('a bug');

  test("when it is the app's", () => {
    const onProblem = ({ code }) => {
      if (code === 'missing-value') throw bug;
    };
    expect(() => createFormatter({ onProblem }).toText({ message, values: { n: 1 } })).toThrow(bug);
  });

  test("when it comes from the kit's own code", () => {
    const select = vi.spyOn(Intl.PluralRules.prototype, 'select').mockImplementation(() => {
      throw bug;
    });
    onTestFinished(() => select.mockRestore());
    expect(() => show({ message, values: { n: 1.5, name: 'Bo' } })).toThrow(bug);
  });
});
