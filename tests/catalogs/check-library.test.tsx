import fc from 'fast-check';
import { createInstance } from 'i18next';
import { renderToStaticMarkup } from 'react-dom/server';
import { Trans } from 'react-i18next';
import { createIntl } from 'react-intl';
import { createFormatter } from 'richtext-intl';
import { checkCatalogs, compileMessage, readCatalog } from 'richtext-intl/catalogs';
import { createTranslator } from 'use-intl';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/show';

// Each verdict is held to what the real library shows.

const misread = (library, catalogs, options) =>
  checkCatalogs(catalogs, { library, ...options }).filter(({ code }) => code === 'misread');
const verdictOn = (library, source, text) =>
  misread(library, { en: { k: source }, fr: { k: text } }).find(({ locale }) => locale === 'fr')?.message;
const codesOf = (catalogs, options) => checkCatalogs(catalogs, options).map(({ code }) => code);
const squeezed = (text) => text.replace(/\s/g, '');
const ignore = () => {};

/** The kit's text, or `undefined` where the kit cannot give a whole one. */
function kitText(text, values, placeholders) {
  const codes = [];
  const { toText } = createFormatter({ locale: 'fr', onProblem: ({ code }) => codes.push(code) });
  try {
    const shown = toText({
      message: compileMessage(text, { placeholders }),
      values,
      tags: placeholders === 'icu' ? { x: {} } : { x: {}, 0: {}, 1: {} },
    });
    return codes.includes('missing-value') ? undefined : shown;
  } catch {
    return undefined;
  }
}

/** Each gives the reader's text, and whether the library reported an error. */
const FORMAT_JS = {
  'react-intl'(text, values, more) {
    let fails = false;
    const intl = createIntl({ locale: 'fr', messages: { k: text }, onError: () => (fails = true), ...more });
    return { shown: intl.formatMessage({ id: 'k' }, values), fails };
  },
  'next-intl'(text, values) {
    let fails = false;
    const t = createTranslator({ locale: 'fr', messages: { k: text }, onError: () => (fails = true) });
    return { shown: t.markup('k', values), fails };
  },
};

describe.each(Object.entries(FORMAT_JS))('%s', (library, show) => {
  const source = '<b>{day}</b> <x>{n, plural, other {#}}</x>';
  const handler = (chunks) => [chunks].flat().join('');
  const handlers = { b: handler, x: handler };
  const values = { day: '{day}', n: 2, ...handlers };

  test.each([
    ["Jusqu'{day}", 'Jusqu{day}', 'apostrophe'],
    ["l'<b>eau</b>", 'l<b>eau</b>', 'apostrophe'],
    ["d'{day} et l'{day}", 'd{day} et l{day}', 'apostrophe'],
    ['A &amp; B', 'A &amp; B', 'write the character itself, "&"'],
    ['Un<br/>deux', 'Un<br/>deux', '<br></br>'],
  ])('shows %j as %j', (text, shown, mend) => {
    expect(show(text, values)).toEqual({ shown, fails: false });
    expect(verdictOn(library, source, text)).toContain(`${library} shows "${shown}"`);
    expect(verdictOn(library, source, text)).toContain(mend);
  });

  test.each([
    ['<b>Halt', 'partner'],
    ['Halt</b>', 'partner'],
    ['<b><x>Halt</b></x>', 'partner'],
    ['Un<br>deux', 'partner'],
    ['<sans nom>', 'no attributes'],
    ['<b class="a">Halt</b>', 'no attributes'],
    ["<b>l'</b>eau", 'apostrophe'],
    ["{n, plural, one {de l'} other {des}}", 'apostrophe'],
    ['{n, plural, one {#} autre {#}}', '"other"'],
    ['{n, pluriel, other {#}}', 'untranslated'],
    ['{day.name}', 'no dot'],
    ['{day, select, a-b {x} other {y}}', 'no hyphen'],
    ['1<sup>er</sup>', 'no handler'],
    ['<B>Halt</B>', 'no handler'],
    ['<gras>Halt</gras>', 'no handler'],
  ])('refuses %j', (text, mend) => {
    const { shown, fails } = show(text, values);
    expect(fails).toBe(true);
    expect(verdictOn(library, source, text)).toContain(`"${shown}"`);
    expect(verdictOn(library, source, text)).toContain(mend);
  });

  test.each([
    "Jusqu'à <b>{day}</b>",
    "Jusqu''{day}",
    'Jusqu’{day}',
    "Tapez '{day}' ou '<b>'",
    'A & B < C',
    '{n, plural, other {\n  # jours\n}}',
    '{n, date, ::jm} {n, number, ::percent}',
  ])('reads %j well', (text) => {
    expect(show(text, values).fails).toBe(false);
    expect(verdictOn(library, source, text)).toBeUndefined();
  });

  test('a random text is misread just when the library fails or differs from the kit', () => {
    const word = fc.constantFrom(
      ..."l'|'|''| |é|#|<|>|}|{|&amp;|&|\n|{day}|{n, number}".split('|'),
      ...'<b>é</b> <x>{day}</x> <b> </b> <br/> <i>é</i> <0>'.split(' '),
    );
    const words = fc.array(word, { maxLength: 4 }).map((all) => all.join(''));
    const plural = fc.tuple(words, words).map(([one, other]) => `{n, plural, one {${one}} other {${other}}}`);
    const texts = fc.tuple(words, fc.oneof(words, plural), words).map((all) => `é${all.join('')}`);
    const verdicts = new Set();
    fc.assert(
      fc.property(texts, (text) => {
        // A value that the source lacks has an error of its own.
        fc.pre(!/\{[\s#]*[lé]+\s*\}/.test(text));
        const isBroken = [1, 2].some((n) => {
          const { shown, fails } = show(text, { day: 'D', n, ...handlers });
          const meant = kitText(text, { day: 'D', n }, 'icu');
          return fails || meant === undefined || squeezed(shown) !== squeezed(meant);
        });
        verdicts.add(isBroken);
        expect(verdictOn(library, source, text) !== undefined).toBe(isBroken);
      }),
      runs(400),
    );
    expect(verdicts.size).toBe(2);
  });
});

describe('react-intl and next-intl', () => {
  test('an empty text is blank in next-intl, and falls back in react-intl', () => {
    expect([FORMAT_JS['next-intl']('').shown, FORMAT_JS['react-intl']('').shown]).toEqual(['', 'k']);
    const catalogs = { en: { k: 'Delete' }, fr: { k: '' } };
    expect(misread('next-intl', catalogs)).toHaveLength(1);
    expect(misread('next-intl', catalogs, { keepEmpty: true })).toEqual([]);
    expect(misread('react-intl', catalogs)).toEqual([]);
  });

  test('next-intl finds no key that has a dot', () => {
    const messages = { a: { b: 'B', 'c.d': 'D' }, 'e.f': 'F' };
    const t = createTranslator({ locale: 'en', messages, onError: ignore });
    expect([t('a.b'), t('a.c.d'), t('e.f')]).toEqual(['B', 'a.c.d', 'e.f']);
    expect(misread('next-intl', { en: messages })).toMatchObject([
      { id: 'a.c.d', message: expect.stringContaining('1 more') },
    ]);
    expect(misread('react-intl', { en: messages })).toEqual([]);
  });

  test("markup: 'none' stands for ignoreTag", () => {
    const text = '<a href="/">A &amp; B</a><br>';
    expect(
      createIntl({ locale: 'en', messages: { k: text } }).formatMessage({ id: 'k' }, {}, { ignoreTag: true }),
    ).toBe(text);
    expect(misread('react-intl', { en: { k: text } })).toHaveLength(1);
    expect(misread('react-intl', { en: { k: text } }, { markup: 'none' })).toEqual([]);
  });

  test("a descriptor's text and the tags of FormatJS's compiled form are judged", () => {
    const en = { a: { defaultMessage: '<b>A', description: 'Keep the {' }, b: 'B' };
    const fr = { a: 'A', b: [{ type: 8, value: 'x', children: [{ type: 0, value: "l'{B}" }] }] };
    expect(misread('react-intl', { en, fr })).toMatchObject([
      { locale: 'en', id: 'a' },
      { locale: 'fr', id: 'b', message: expect.stringContaining('no handler') },
    ]);
  });

  test('a long text is quoted around its fault', () => {
    const text = `${'mot '.repeat(100)}jusqu'{day} ${'mot '.repeat(100)}`;
    expect(verdictOn('react-intl', '{day}', text)).toMatch(/"….{1,60}jusqu\{day\}.{1,90}…"/);
  });

  test('a fault is reported once, and the other checks still run', () => {
    const en = { a: '<b>A</b>', b: 'B', c: 'C', d: '{n}', e: 'E' };
    const fr = { a: '<b>A', b: '{', c: '<x>C</x>', d: '{m}' };
    expect(codesOf({ en, fr, de: {} }, { library: 'react-intl' }).sort()).toEqual([
      'extra-argument',
      ...Array(3).fill('misread'),
      'missing-argument',
      ...Array(6).fill('missing-message'),
    ]);
  });

  test('what cannot be judged does not pass in silence', () => {
    const { catalogs } = readCatalog('{"a":"l\'{x}","b":"B"}', { filename: 'en.json' });
    expect(codesOf(catalogs, { library: 'react-intl' })).toEqual(['unsupported']);
    expect(codesOf({ en: { k: '<b>'.repeat(50_000) } }, { library: 'react-intl' })).toEqual(['limit']);
    expect(codesOf({ en: { k: '<a{{'.repeat(5000) } }, { library: 'i18next' })).toEqual(['unsupported']);
    expect(() => checkCatalogs({}, { library: 'constructor' })).toThrow('must be one of');
  });
});

test('no text makes the check throw', () => {
  const word = fc.constantFrom(
    ...`$t( k ) ( {{ }} { } , ' " < > / <0> </0> <b> &amp; - n,plural,other \ud83d`.split(' '),
  );
  const text = fc.array(word, { maxLength: 12 }).map((words) => words.join(''));
  expect(() => misread('i18next', { en: { k: '$t(a$t(b(c)))' } })).not.toThrow();
  fc.assert(
    fc.property(fc.constantFrom('react-intl', 'next-intl', 'i18next'), text, text, (library, en, fr) => {
      expect(() => misread(library, { en: { k: en }, fr: { k: fr, k_one: fr } })).not.toThrow();
    }),
    runs(300),
  );
});

describe('i18next', () => {
  function instanceOf(catalogs, lng) {
    const i18n = createInstance();
    const resources = Object.fromEntries(
      Object.entries(catalogs).map(([locale, translation]) => [locale, { translation }]),
    );
    void i18n.init({ lng, fallbackLng: 'en', resources, initAsync: false, showSupportNotice: false });
    return i18n;
  }

  const components = { b: <b />, x: <u />, 0: <s />, 1: <q />, link: <em /> };
  const html = (text, values) =>
    renderToStaticMarkup(
      <Trans
        i18n={instanceOf({ fr: { k: text } }, 'fr')}
        i18nKey="k"
        values={values}
        components={components}
      />,
    );
  const ENTITIES = { '&lt;': '<', '&gt;': '>', '&#x27;': "'", '&quot;': '"', '&amp;': '&' };
  const throughTrans = (text, values) =>
    html(text, values)
      .replace(/<.*?>/g, '')
      .replace(/&.*?;/g, (entity) => ENTITIES[entity]);
  const source = '<b>{{name}}</b> <x>a</x> <0>b</0> <1>c</1>';

  test.each([
    ['Hi {{name}}', 'Salut {{{name}}}', 'Salut {{{name}}}', 'space'],
    ['Hi {{name}}', 'Salut {name}', 'Salut {name}', 'two braces'],
    ['Hi {{name}}', 'Salut {{name}', 'Salut {{name}', 'two braces'],
    ['A & B', 'A &amp; B', 'A &amp; B', 'the character itself'],
    ['Stop', '<b>Halte</b>', '<b>Halte</b>', 'no component for <b>'],
    ['Stop', 'Halte</1>', 'Halte</1>', 'no component'],
    ['Files', '{n, plural, other {#}}', '{n, plural, other {#}}', 'i18next-icu'],
  ])('for %j, t shows %j as %j', (original, text, shown, mend) => {
    expect(instanceOf({ fr: { k: text } }, 'fr').t('k', { name: 'Bo', n: 1 })).toBe(shown);
    expect(verdictOn('i18next', original, text)).toContain(`i18next shows "${shown}"`);
    expect(verdictOn('i18next', original, text)).toContain(mend);
  });

  test.each([
    ['<gras>Halte</gras>', '<gras>Halte</gras>', 'no component for <gras>'],
    ['<B>Halte</B>', '<B>Halte</B>', 'no component for <B>'],
    ['1<sup>er</sup>', '1<sup>er</sup>', 'no component for <sup>'],
    ['Un</0> deux', 'Un', 'partner'],
  ])('Trans shows %j as %j', (text, shown, mend) => {
    expect(throughTrans(text)).toBe(shown);
    expect(verdictOn('i18next', source, text)).toContain(`i18next shows "${shown}"`);
    expect(verdictOn('i18next', source, text)).toContain(mend);
  });

  test('an entity is an error in the source too, unless some setting of Trans decodes it', () => {
    for (const entity of [
      '&amp;',
      '&nbsp;',
      '&#39;',
      '&#x2F;',
      '&hellip;',
      '&rsquo;',
      '&ndash;',
      '&#8217;',
    ]) {
      const catalogs = { en: { k: `a${entity}b` } };
      const shown = renderToStaticMarkup(
        <Trans i18n={instanceOf(catalogs, 'en')} i18nKey="k" shouldUnescape />,
      );
      expect([entity, misread('i18next', catalogs).length]).toEqual([
        entity,
        /&amp;\S+;/.test(shown) ? 1 : 0,
      ]);
    }
  });

  test('Trans drops a number that it has no child for, and empties a tag that HTML has as void', () => {
    expect(html('<7>a</7>')).toBe('a');
    expect(verdictOn('i18next', source, '<7>a</7>')).toContain('The source has no <7>');
    expect(html('<link>a</link>')).toBe('<em></em>a');
    expect(misread('i18next', { en: { k: '<link>a</link>' } })).toHaveLength(1);
  });

  test.each([
    [source, "Jusqu'{{name}} <b>a"],
    [source, '<strong>a</strong><br/><i>b</i> <0>{{- name}}</0> &lt;3'],
    ['a &amp; b', 'a &amp; b &nbsp;'],
    ['<no name> {x}', '<sans nom> {x}'],
    ['{{size, bytes}} $t(k2, {"a": 1})', '$t(k2, {"a": 1}) {{ size, bytes }}'],
  ])('for %j, %j is no error, and nothing is said of the kit', (original, text) => {
    const problems = checkCatalogs(
      { en: { k: original, k2: 'A' }, fr: { k: text, k2: 'A' } },
      { library: 'i18next' },
    );
    expect(problems.filter(({ severity, code }) => severity === 'error' || code === 'unsupported')).toEqual(
      [],
    );
  });

  test('a random text is misread just when Trans differs from the kit', () => {
    const word = fc.constantFrom(
      ...`l'| |é|<|>|"|{{name}}|{{- name}}|{{{name}}}|<!--|-->|</ b>|<b >`.split('|'),
      ...'<b>é</b> <x>{{name}}</x> <0>é</0> <1> </1> </0> <b> </b> <br/> <br> <u>é</u>'.split(' '),
    );
    const verdicts = new Set();
    fc.assert(
      fc.property(fc.array(word, { maxLength: 6 }), (words) => {
        const text = `{{name}} ${words.join('')}`;
        // Straight after a `<`, a value in ASCII would start a tag.
        const meant = kitText(text, { name: 'Ян' }, 'i18next');
        const isBroken = squeezed(throughTrans(text, { name: 'Ян' })) !== squeezed(meant);
        verdicts.add(isBroken);
        expect(verdictOn('i18next', source, text) !== undefined).toBe(isBroken);
      }),
      runs(400),
    );
    expect(verdicts.size).toBe(2);
  });

  test('an empty text is blank, unless its source is empty or gone', () => {
    const en = { a: 'A', b: '', n_one: '{{count}} file', n_other: '{{count}} files' };
    const fr = { a: '', b: '', gone: '', c: null, n_one: '', n_other: '{{count}} fichiers' };
    const { t } = instanceOf({ en, fr }, 'fr');
    expect([t('a'), t('n', { count: 1 })]).toEqual(['', '']);
    expect(misread('i18next', { en, fr }).map(({ id }) => id)).toEqual(['a', 'n_one']);
    expect(misread('i18next', { en, fr }, { keepEmpty: true })).toEqual([]);
  });

  const files = { n_one: '{{count}} file', n_other: '{{count}} files' };

  test('a lost form names what the reader gets', () => {
    const catalogs = { en: files, pl: { n_one: '{{count}} plik', n_many: '{{count}} plików' } };
    expect(instanceOf(catalogs, 'pl').t('n', { count: 3 })).toBe('3 files');
    expect(checkCatalogs(catalogs, { library: 'i18next' })).toMatchObject([
      { code: 'misread', id: 'n', message: expect.stringMatching(/"\{\{count\}\} files".*_few/) },
    ]);
  });

  test('a random set of forms is misread just when some count leaves the language', () => {
    const suffixes = fc.subarray(['', '_zero', '_one', '_two', '_few', '_many', '_other'], { minLength: 1 });
    const counts = Array.from({ length: 120 }, (_, count) => count);
    const verdicts = new Set();
    fc.assert(
      fc.property(
        fc.constantFrom('ar', 'fr', 'ja', 'lv', 'ru'),
        suffixes,
        fc.boolean(),
        (locale, kept, ordinal) => {
          const keyOf = (suffix) => `n${ordinal && suffix ? '_ordinal' : ''}${suffix}`;
          const catalogOf = (all, text) => Object.fromEntries(all.map((suffix) => [keyOf(suffix), text]));
          const en = catalogOf(
            ordinal ? ['_one', '_two', '_few', '_other'] : ['_one', '_other'],
            'en {{count}}',
          );
          const catalogs = { en, [locale]: catalogOf(kept, 'own {{count}}') };
          const { t } = instanceOf(catalogs, locale);
          const isBroken = counts.some((count) => !t('n', { count, ordinal }).startsWith('own'));
          verdicts.add(isBroken);
          expect(misread('i18next', catalogs).length > 0).toBe(isBroken);
        },
      ),
      runs(100),
    );
    expect(verdicts.size).toBe(2);
  });

  test.each([
    ['a parent has the form', { en: files, de: files, 'de-AT': { n_other: '{{count}} Files' } }],
    ['the key without its context has it', { en: files, de: { ...files, n_male_other: '{{count}} Files' } }],
    ['the suffix is part of a name', { en: { step_one: 'A', reason_other: 'B' }, de: { step_one: 'A' } }],
    ['the source has dropped the key', { en: { a: 'A' }, de: { n_other: '{{count}}' } }],
    ['the rules are unknown', { en: files, tlh: { n_other: '{{count}}' } }],
    ['_plural is part of a name', { en: { ...files, item: 'Item', item_plural: 'Items' } }],
  ])('no form is lost where %s', (_, catalogs) => {
    expect(misread('i18next', catalogs)).toEqual([]);
  });

  test('the older _plural is not read', () => {
    const en = { n: '{{count}} file', n_plural: '{{count}} files' };
    expect(instanceOf({ en }, 'en').t('n', { count: 2 })).toBe('2 file');
    expect(misread('i18next', { en })).toMatchObject([
      { id: 'n_plural', message: expect.stringContaining('"{{count}} file"') },
    ]);
  });
});
