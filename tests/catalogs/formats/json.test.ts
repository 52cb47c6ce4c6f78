import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { load, read } from '../../support/catalog-files';

test('flat, nested, listed and FormatJS messages', () => {
  const file =
    '{"a.b":"1","c":{"d":["2"]},"e":{"defaultMessage":"{n} 3","description":"no"},"__proto__":"4","empty":"","none":null}';
  const { ids, say, problems } = read('fr.json', file);
  expect([ids, problems]).toEqual([['a.b', 'c.d.0', 'e', '__proto__'], []]);
  expect(say('e', { n: 0 }) + say('__proto__')).toBe('0 34');
});

test('one bad entry costs that entry alone, and is found by its line', () => {
  const { ids, faults } = read(
    'en.json',
    '{\n"a": "{x",\n"b": "say "hi" now",\n"c": 5,\n"d": "\\q",\n"e": "E"\n"f": "F"\n}',
  );
  expect(ids).toEqual(['e', 'f']);
  expect(faults.toSorted()).toEqual(['syntax:2', 'syntax:3', 'syntax:4', 'syntax:5', 'syntax:7']);
});

test('of duplicates the last wins, reported when the texts differ', () => {
  const { say, faults } = read('en.json', '{"a":"1","b":"x",\n"a":"2","b":"x"}');
  expect([say('a'), faults]).toEqual(['2', ['duplicate-id:2']]);
});

test('in ARB, @ keys are metadata and apostrophes are text', () => {
  const { catalogs, say } = read(
    'messages.arb',
    `{"@@locale":"pt_BR","a":"'{x}' it''s '<b>y</b>'","@a":{"description":"no"}}`,
  );
  expect(Object.keys(catalogs['pt-BR'])).toEqual(['a']);
  expect(say('a', { x: 1 })).toBe("'1' it''s 'y'");
});

test('the syntax options apply', () => {
  expect(
    read('en.json', '{"a":"{b:%@}"}', { markup: 'braces', placeholders: 'printf' }).say('a', ['x']),
  ).toBe('x');
});

test('nesting too deep to read is a limit', () => {
  expect(read('en.json', `{"k":"K",${'"a":{'.repeat(150)}"b":"B"${'}'.repeat(151)}`)).toMatchObject({
    ids: ['k'],
    faults: ['limit:1'],
  });
  expect(read('en.json', '{"a":'.repeat(50_000)).faults).toEqual(['limit:1']);
});

test.each(['\n', ''])('a quote that is not escaped costs its entry alone, with %j between entries', (gap) => {
  const entries = [
    '"a": "A"',
    '"b": "Delete "{n}"?"',
    '"c": {"d": "{x, select, other {"y"} z {}}"}',
    String.raw`"e": "\"E\""`,
  ];
  const { ids, problems } = read('en.json', `{${entries.join(`,${gap}`)}}`);
  expect(ids).toEqual(['a', 'e']);
  expect(problems.map(({ line }) => line)).toEqual(gap ? [2, 3] : [1, 1]);
  expect(problems[0].message).toContain('quote');
});

test('a file that ends too soon keeps the entries that are whole', () => {
  expect(read('en.json', '{"a":"A","b":"B"')).toMatchObject({ ids: ['a', 'b'], faults: ['syntax:1'] });
  expect(read('en.json', '{"a":"A","b":"B')).toMatchObject({ ids: ['a'], faults: ['syntax:1'] });
});

test.each([
  '"{n, plural, one {Delete "{x}"} other {Delete all "{x}"}}"',
  '"Hi\nthere {x} you"',
  '"Say "yes", "no": {x}"',
  'Hello {x}"',
  '"Hello {x}',
  '"<a href="//x.example">{n}</a>"',
])('the broken text %j costs its entry alone', (broken) => {
  const { ids, faults } = read(
    'en.json',
    `{\n/* a "note\n*/\n"g": {\n"a": ${broken},\n"b": "B"\n},\n"c": "C"\n}`,
  );
  expect([ids, faults[0]]).toEqual([['g.b', 'c'], 'syntax:5']);
});

test("a broken item leaves the others' places", () => {
  expect(read('en.json', '{"a": [\n"Say "{x}" now",\n"two"\n]}').ids).toEqual(['a.1']);
});

describe("Flutter's ICU", () => {
  const arb = JSON.stringify({
    n: '{n, plural, zero{none in #{id}} other{# in #{id}}}',
    q: "'{it''s}' isn''t {x}",
  });

  test('zero holds for 0, and # before a placeholder is text', () => {
    const { say } = read('app_en.arb', arb.replace("'{it''s}'", ''));
    expect([0, 2].map((n) => say('n', { n, id: 7 }))).toEqual(['none in #7', '2 in #7']);
  });

  test('apostrophes quote under use-escaping, in the nearest l10n.yaml', async () => {
    const { say, faults } = await load({
      'l10n.yaml': 'arb-dir: lib/l10n\nuse-escaping: true # on',
      'lib/l10n/app_en.arb': arb,
      'package/pubspec.yaml': 'name: other',
      'package/app_de.arb': `{"q":"'{x}'"}`,
    });
    expect([say('en', 'q', { x: 1 }), say('de', 'q', { x: 1 }), faults]).toEqual([
      "{it's} isn't 1",
      "'1'",
      [],
    ]);
  });
});

describe('texts wrapped in objects', () => {
  const json = (entries, options) => read('en.json', JSON.stringify(entries), options);

  test.each([
    ['Transifex', { g: { a: { string: 'A', developer_comment: 'A note' }, b: { string: 'B' } } }],
    ['Crowdin', { 'g.a': { text: 'A', crowdinContext: 'A note' } }],
    ['Lokalise', { 'g.a': { translation: 'A', notes: 'A note' } }],
    ['Lingui', { 'g.a': { translation: '', message: 'A', origin: [['a.js', 1]] } }],
    [
      'Smartling',
      { smartling: { translate_paths: [{ path: '*/body' }] }, 'g.a': { body: 'A', hint: 'A note' } },
    ],
  ])("%s's are found unaided", (_, entries) => {
    const { say, ids, problems } = json(entries);
    expect([say('g.a'), ids.filter((id) => !/^g\.[ab]$/.test(id)), problems]).toEqual(['A', [], []]);
  });

  test('in doubt they are groups, and textKey settles it either way', () => {
    const entries = { a: { message: 'A', description: 'B' } };
    const asGroups = ['a.message', 'a.description'];
    expect(json(entries)).toMatchObject({ ids: asGroups, faults: ['ambiguous-format:1'] });
    expect(json(entries).problems[0].message).toContain('textKey');
    expect(json(entries, { textKey: 'message' })).toMatchObject({ ids: ['a'], faults: [] });
    expect(json(entries, { textKey: '' })).toMatchObject({ ids: asGroups, faults: [] });
    expect(json({ ...entries, b: 'C' })).toMatchObject({ ids: [...asGroups, 'b'], faults: [] });
  });

  test.each([
    [{ rules: { string: 'A', maxLength: 'B', required: 'C' } }, 3],
    [{ away: { title: 'A', defaultMessage: 'B', save: 'C' } }, 3],
    [{ away: { defaultMessage: 'A', errors: { empty: 'B' } } }, 2],
    [{ rules: { message: 'A', maxLength: 5, title: 'B' }, toast: { message: 'C', undo: 'D' } }, 4],
    [{ rules: { message: 'A', maxLength: 5, description: 'B' }, save: 'C' }, 3],
    [{ a: { text: 'A', crowdinContext: 'A note' }, link: { text: 'B', title: 'C' } }, 3],
    [{ types: { string: 'A', id: 'B' } }, 2],
    [{ form: { message: 'A', placeholders: { name: 'B' } } }, 2],
  ])('the group %j loses no message', (entries, count) => {
    expect(json(entries).ids).toHaveLength(count);
  });

  test("a group's defaultMessage keeps its id where nothing else of the group is translated", async () => {
    const { say } = await load({
      'en.json': '{"away":{"title":"Away","defaultMessage":"Back soon"}}',
      'de.json': '{"away":{"defaultMessage":"Bald zurück"}}',
    });
    expect(say('de', 'away.defaultMessage')).toBe('Bald zurück');
  });

  test("FormatJS's source locations do not make a group", () => {
    expect(json({ a: { id: 'a', defaultMessage: 'A', file: 'a.tsx', start: 5, line: 1 } }).ids).toEqual([
      'a',
    ]);
  });

  test('a translation without notes is read as its source is', async () => {
    const { say } = await load({
      'en.json': '{"a":{"string":"A","character_limit":5}}',
      'de.json': '{"a":{"string":"Ä"}}',
    });
    expect(say('de', 'a')).toBe('Ä');
  });

  test('a wrapped plural', () => {
    const { say } = json({ a: { translation: { one: 'A cat', other: '{n} cats' }, notes: '' } });
    expect([say('a', { n: 1 }), say('a', { n: 2 })]).toEqual(['A cat', '2 cats']);
  });

  test("a browser extension's placeholders are positions", async () => {
    const placeholders = { user: { content: '$2' }, site: { content: 'Shop' } };
    const { say } = await load({
      '_locales/en/messages.json': JSON.stringify({
        a: { message: "$USER$ '{owes}' $Site$ $$$1", placeholders },
      }),
      '_locales/de/messages.json': '{"a":{"message":"$1 $$"}}',
    });
    expect(say('de', 'a', [5])).toBe('5 $');
    expect(say('en', 'a', [5, 'Bo'])).toBe("Bo '{owes}' Shop $$1");
  });

  test("Lingui's compiled output is refused", () => {
    expect(json({ messages: { 'a+b/c1': ['Hi ', ['name']] } })).toMatchObject({
      ids: [],
      faults: ['unsupported:1'],
    });
  });
});

test.each([
  "It's <b>{name}</b>, '{a}' and '{b}'' <i>'",
  "{n, plural, offset:1 =0 {none} one {# '#'} other {# {g, select, x {X} other {#}}}}",
  '{n, selectordinal, few {#rd} other {#th}} {n, number, percent} {n, number, ::.00 currency/EUR}',
  '{d, date, ::yMMM} {d, date, long}',
])("FormatJS's compiled AST of %j gives the same text", (message) => {
  const values = { name: 'Bo', n: 3, g: 'y', d: new Date(2025, 5, 15), b: (chunks) => chunks };
  const oracle = new IntlMessageFormat(message, 'en');
  const { say, ids } = read('en.json', JSON.stringify({ k: oracle.getAst() }));
  expect([ids, say('k', values)]).toEqual([['k'], [oracle.format(values)].flat(2).join('')]);
});

test('a damaged AST costs its entry alone', () => {
  expect(read('en.json', '{"a":[{"type":6,"value":"n"}],"b":"B"}')).toMatchObject({
    ids: ['b'],
    faults: ['syntax:1'],
  });
});

test('a Markdown fence around the file is named, and costs no entry', () => {
  const { ids, problems } = read('en.json', '```json\n{\n"a": "A"\n}\n```\n');
  expect([ids, problems[0].message]).toEqual([['a'], expect.stringContaining('fence')]);
});

test("FormatJS's AST may stand as a defaultMessage", () => {
  const file = JSON.stringify({
    a: {
      defaultMessage: [
        { type: 0, value: 'Hi ' },
        { type: 1, value: 'n' },
      ],
    },
  });
  expect(read('en.json', file).say('a', { n: 'Bo' })).toBe('Hi Bo');
});

test('a list of entries is not passed over in silence, though any other list is', async () => {
  const { faults } = await load({
    'en.json': '[{"term":"a","definition":"A"}]',
    'fr.json': '[{"name":"a"}]',
  });
  expect(faults).toEqual(['unsupported']);
});
