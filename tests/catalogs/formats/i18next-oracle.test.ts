import fc from 'fast-check';
import { createInstance } from 'i18next';
import { createFormatter } from 'richtext-intl';
import { expect, test } from 'vitest';
import { load, read } from '../../support/catalog-files';
import { runs } from '../../support/show';

const KEYS = ['a', 'b.c', 'Is it so?', 'd'];
const SUFFIXES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const CONTEXTS = ['male', 'female', 'formal'];

const plainPiece = fc.constantFrom(
  'word ',
  "it's ",
  '{x} ',
  '100% ',
  '# ',
  '{{name}}',
  '{{ name }}',
  '{{- name}}',
  '{{user.city}}',
  '{{n}}',
  '{{n, number}}',
  '{{n, number(minimumFractionDigits: 2; useGrouping: false)}}',
  '{{n, currency(EUR)}}',
  '{{n, relativetime(quarter)}}',
  '{{n, relativetime(range: day; style: short)}}',
  '{{items, list}}',
  "{{items, list(type: 'disjunction')}}",
  '{{when, datetime(month: long; timeZone: UTC)}}',
);
const nestingOptions = fc.constantFrom(
  '',
  ', {"count": 1}',
  ', {"count": 0, "name": "Al"}',
  ', {"count": {{whole}} }',
  ", {'context': 'male'}",
  ', {"name": "Dr {{name}}"}',
  ', {"n": 2500}',
  ', {"context": "{{sex}}"}',
);

/** A key takes in only those after it, so that there is no circle. */
function textFor(index) {
  const later = KEYS.slice(index + 1);
  const nesting = fc.tuple(fc.constantFrom(...later, ''), nestingOptions);
  const piece = later.length
    ? fc.oneof(
        plainPiece,
        nesting.map(([key, options]) => (key ? `$t(${key}${options})` : '')),
      )
    : plainPiece;
  return fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(' '));
}

/** Each key has its bare text, so that i18next always finds one. Every text starts with its own key. */
function entriesFor(key, index) {
  const endings = ['', ...CONTEXTS.map((context) => `_${context}`)].flatMap((context) => [
    context,
    ...SUFFIXES.map((suffix) => `${context}_${suffix}`),
  ]);
  return fc
    .tuple(fc.subarray(endings), fc.subarray(SUFFIXES, { minLength: 1 }), textFor(index))
    .map(([chosen, ordinals, text]) =>
      [...new Set(['', ...chosen, ...ordinals.map((suffix) => `_ordinal_${suffix}`)])].map((ending) => [
        key + ending,
        `[${key}${ending}] ${text}`,
      ]),
    );
}

const catalog = fc.tuple(...KEYS.map(entriesFor)).map((groups) => Object.fromEntries(groups.flat()));
const choice = fc.record(
  {
    count: fc.constantFrom(0, 1, 2, 3, 5, 11, 21, 22, 100, 1.5, 1_000_000),
    context: fc.constantFrom(...CONTEXTS, 'unknown'),
    ordinal: fc.boolean(),
  },
  { requiredKeys: [] },
);
const VALUES = {
  name: 'Bo',
  user: { city: 'Oslo' },
  n: 1234.5,
  whole: 2,
  sex: 'female',
  items: ['x', 'y', 'z'],
  when: new Date(Date.UTC(2025, 2, 6)),
};

test('random catalogs render as i18next renders them', () => {
  const locale = fc.constantFrom('en', 'fr', 'ru', 'ar', 'ja', 'lv', 'cy');
  fc.assert(
    fc.property(locale, catalog, fc.array(choice, { minLength: 6 }), (lng, translation, choices) => {
      const oracle = createInstance();
      oracle
        .init({ lng, resources: { [lng]: { translation } }, interpolation: { escapeValue: false } })
        .catch(() => {});
      const { say, problems } = read(`${lng}.json`, JSON.stringify(translation), { placeholders: 'i18next' });
      // Three levels of contexts and plurals, each taking in the next, can outgrow the limit.
      fc.pre(!problems.some(({ code }) => code === 'limit'));
      expect(problems).toEqual([]);
      for (const key of KEYS) {
        for (const picked of choices) {
          const values = { ...VALUES, ...picked };
          expect(say(key, values, { isolate: false })).toBe(oracle.t(key, values));
        }
      }
    }),
    runs(25),
  );
});

const BARE_AND_CONTEXTS = ['', '_add', '_edit', '_save_as', '_male', '_female'];

/** Any of a key's bare form and contexts, each a text or a whole plural. */
function sparseEntries(locale, key, nested) {
  const entriesOf = ([ending, isPlural]) =>
    (isPlural ? ['_one', '_other'] : ['']).map((form) => [
      key + ending + form,
      `[${locale} ${key}${ending}${form}]${nested}`,
    ]);
  return fc
    .uniqueArray(fc.tuple(fc.constantFrom(...BARE_AND_CONTEXTS), fc.boolean()), {
      selector: ([ending]) => ending,
    })
    .map((chosen) => chosen.flatMap(entriesOf));
}

const sparseCatalog = (locale) =>
  fc
    .constantFrom('', ' $t(b.c)', ' $t(b.c, {"context": "edit"})', ' $t(b.c, {"context": "{{mode}}"})')
    .chain((nested) =>
      fc.tuple(sparseEntries(locale, 'a', locale === 'de' ? nested : ''), sparseEntries(locale, 'b.c', '')),
    )
    .map((groups) => Object.fromEntries(groups.flat()));

test('a key with no bare form, or with one in one locale only, is found as i18next finds it', async () => {
  await fc.assert(
    fc.asyncProperty(sparseCatalog('en'), sparseCatalog('de'), async (en, de) => {
      const oracle = createInstance();
      await oracle.init({
        lng: 'de',
        fallbackLng: 'en',
        resources: { en: { translation: en }, de: { translation: de } },
      });
      const { catalogs } = await load(
        { 'en.json': JSON.stringify(en), 'de.json': JSON.stringify(de) },
        { placeholders: 'i18next' },
      );
      const t = createFormatter({ catalogs, locale: 'de', onProblem() {} }).translations();
      for (const key of ['a', 'b.c'])
        for (const context of [undefined, 'add', 'edit', 'save_as', 'male', 'female', 'unknown'])
          for (const count of [1, 2]) {
            const values = { count, mode: 'add', ...(context && { context }) };
            const expected = oracle.t(key, values);
            // Where i18next has only a key to show, a gender's text may stand in.
            const lacksText = !expected.endsWith(']');
            const actual = t(key, values);
            if (lacksText && actual.includes('male')) continue;
            expect(actual).toBe(expected);
          }
    }),
    runs(80),
  );
});
