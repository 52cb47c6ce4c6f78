import { checkCatalogs } from 'richtext-intl/catalogs';
import { describe, expect, test } from 'vitest';
import { plist, read } from '../../support/catalog-files';

describe('.strings', () => {
  const strings = (text) => read('en.lproj/Localizable.strings', text);

  test('comments, escapes, unquoted keys and values over several lines', () => {
    const { say, problems } =
      strings(String.raw`/* "x" = "y"; */ a.b_c /* in */ = "\U00e9\UD83D\UDE00\t\"\\\101 /* kept */";;
      // "z" = "z";
      "two" = "one
two"; 'q' = word; "alone"; "mixed" = "%2$@ %ld {x}";`);
    expect(problems).toEqual([]);
    expect(['a.b_c', 'two', 'q', 'alone'].map((id) => say(id))).toEqual([
      'é😀\t"\\A /* kept */',
      'one\ntwo',
      'word',
      'alone',
    ]);
    expect(say('mixed', [1, 'b'])).toBe('b 1 {x}');
  });

  test.each([
    ['"b" = "say "hi" now";', ['a', 'z']],
    ['"b" = "open;', ['a', 'z']],
    ['"b" "no sign";', ['a', 'z']],
    ['"b" = ;', ['a', 'z']],
    ['"b" = "no end"', ['a', 'b', 'z']],
    ['=', ['a', 'z']],
    ['/* open', ['a', 'z']],
    ['<<<<<<< HEAD', ['a', 'z']],
  ])('%s costs no other entry', (line, ids) => {
    expect(strings(`"a" = "A";\n${line}\n"z" = "Z";\n`)).toMatchObject({ ids, faults: ['syntax:2'] });
  });

  test('in XML form', () => expect(strings(plist({ a: 'A' })).say('a')).toBe('A'));
});

describe('.stringsdict', () => {
  const dict = (entries, options) => read('en.lproj/Localizable.stringsdict', plist(entries), options);
  const format = (text, variables) => ({ NSStringLocalizedFormatKey: text, ...variables });
  const cats = {
    NSStringFormatSpecTypeKey: 'NSStringPluralRuleType',
    zero: '',
    one: 'a cat',
    other: '%ld cats',
  };

  test('variables take their own values, wherever they stand, and zero holds in English', () => {
    const { say } = dict({
      k: format('&lt;b>%3$#@dogs@&lt;/b>, %2$#@cats@ at %1$@', {
        cats,
        dogs: { one: 'a dog', other: '%3$d dogs' },
      }),
    });
    expect([say('k', ['Zoo', 4, 1]), say('k', ['Zoo', 0, 2])]).toEqual([
      'a dog, 4 cats at Zoo',
      '2 dogs,  at Zoo',
    ]);
  });

  test('count picks the form of a lone variable, and a form may name another', () => {
    expect(dict({ k: format('%#@cats@', { cats }) }).say('k', undefined, { count: 3 })).toBe('3 cats');
    expect(
      dict({ k: format('%#@homes@', { homes: { other: '%d homes, %#@cats@' }, cats }) }).say('k', [2, 1]),
    ).toBe('2 homes, a cat');
  });

  test('device and width rules', () => {
    const entries = {
      d: { NSStringDeviceSpecificRuleType: { mac: 'Click', iphone: 'Tap' } },
      w: { NSStringVariableWidthRuleType: { 20: 'Hello', 5: 'Hi' } },
    };
    expect([
      dict(entries).say('d'),
      dict(entries, { device: 'mac' }).say('d'),
      dict(entries).say('w'),
    ]).toEqual(['Tap', 'Click', 'Hello']);
  });

  test('a bad entry costs itself alone', () => {
    const { ids, problems } = dict({
      undefinedVariable: format('%#@x@'),
      endless: format('%#@x@', { x: { other: '%#@x@%#@x@' } }),
      ampersand: format('a & b'),
      good: format('%#@cats@', { cats }),
    });
    expect(ids).toEqual(['good']);
    expect(problems.map(({ id, code }) => `${id} ${code}`)).toEqual([
      'ampersand syntax',
      'undefinedVariable syntax',
      'endless limit',
    ]);
  });
});

describe('.xcstrings', () => {
  const unit = (value, state = 'translated') => ({ stringUnit: { state, value } });
  const plural = (forms) => ({ variations: { plural: forms } });
  const file = JSON.stringify({
    sourceLanguage: 'de',
    strings: {
      'Hallo %@': { localizations: { 'zh-Hans': unit('你好%@'), fr: unit('', 'new') } },
      songs: {
        localizations: {
          de: {
            ...unit('%#@n@ von %1$@'),
            substitutions: {
              n: {
                argNum: 2,
                formatSpecifier: 'lld',
                ...plural({ one: unit('', 'new'), other: unit('%arg Lieder') }),
              },
            },
          },
        },
      },
      taps: {
        localizations: {
          de: {
            variations: {
              device: {
                mac: unit('Klick'),
                other: plural({ zero: unit('%@: nie'), other: unit('%@: %lld-mal') }),
              },
            },
          },
        },
      },
    },
  });

  test('every locale, with the key as the source text', () => {
    const { catalogs, say, problems } = read('Localizable.xcstrings', file);
    expect([Object.keys(catalogs), catalogs.fr, problems]).toEqual([['de', 'fr', 'zh-Hans'], {}, []]);
    expect([say('Hallo %@', ['Bo']), say('Hallo %@', ['Bo'], { locale: 'zh-CN' })]).toEqual([
      'Hallo Bo',
      '你好Bo',
    ]);
  });

  test('substitutions, and plurals inside device variations', () => {
    const { say } = read('Localizable.xcstrings', file);
    expect([say('songs', ['Bo', 1]), say('taps', ['A', 0]), say('taps', ['A', 2])]).toEqual([
      '1 Lieder von Bo',
      'A: nie',
      'A: 2-mal',
    ]);
    expect(read('Localizable.xcstrings', file, { device: 'mac' }).say('taps')).toBe('Klick');
  });
});

describe("Foundation's specifiers", () => {
  const strings = (text) => read('en.lproj/Localizable.strings', `k = "${text}";`);

  test.each([
    ['%2$(count)lld for %1$(name)@, %(name)@', ['Bo', 2], '2 for Bo, Bo'],
    ['[%*d|%-*d|%*d] %@', [4, 1, 3, 2, -3, 3, 'a'], '[   1|2  |3  ] a'],
    ['%.*f %3$*4$.*1$f', [1, 2.25, 3, 5], '2.3   3.0'],
    ['%D %U %.1F %.1E %C, 50%Off', [1, 2, 3, 40, 97], '1 2 3.0 4.0E+01 a, 50%Off'],
  ])('%s', (text, values, expected) => {
    const { say, problems } = strings(text);
    expect([say('k', values), problems]).toEqual([expected, []]);
  });

  test('a width from a value is limited', () => {
    expect(() => strings('%*d').say('k', [1e9, 1])).toThrow('width');
  });

  test('inflection is unsupported, and its text stays', () => {
    const { say, problems } = strings('Add ^[%lld item](inflect: true) to %@');
    expect([say('k', [2, 'it']), problems]).toMatchObject([
      'Add 2 item to it',
      [{ code: 'unsupported', severity: 'warning' }],
    ]);
  });
});

test("check lets a translation use its key's specifiers, and asks for no stale key", () => {
  const unit = (value) => ({ stringUnit: { value } });
  const strings = {
    'replies %lld': { localizations: { en: unit('Replies'), de: unit('%lld Antworten'), fr: unit('%@ %@') } },
    gone: { extractionState: 'stale' },
  };
  const { catalogs } = read('Localizable.xcstrings', JSON.stringify({ strings }));
  expect(checkCatalogs(catalogs).map(({ locale, code }) => `${locale} ${code}`)).toEqual([
    'fr changed-type',
    'fr extra-argument',
  ]);
});

test('an inflected text may hold brackets', () => {
  const { say, faults } = read('en.lproj/Localizable.strings', '"a" = "^[%lld [new] item](inflect: true)";');
  expect([say('a', [1]), faults]).toEqual(['1 [new] item', ['unsupported:1']]);
});

test("a value's name may be in any script", () => {
  expect(read('de.lproj/Localizable.strings', '"a" = "%1$(größe)@";').say('a', ['XL'])).toBe('XL');
});
