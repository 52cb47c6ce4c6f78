import fc from 'fast-check';
import { expect, test } from 'vitest';
import { html, runs, text } from '../../support/show';

test.each([
  ['el', 'έξοδος ώρα', 'Έξοδος Ώρα'],
  ['ka', 'გამარჯობა ok', 'გამარჯობა Ok'],
  ['nl', 'ijs bij de ijssel', 'IJs Bij De IJssel'],
  ['nl', '<b>i</b>js', 'IJs'],
  ['en', 'ijs ajar', 'Ijs Ajar'],
  ['ca', 'col·lecció a · b', 'Col·lecció A · B'],
  ['de', 'donau\u00addampf\u00ad<b>schiff</b>', 'Donau\u00addampf\u00adschiff'],
  ['tr', "istanbul'da ırmak", "İstanbul'da Irmak"],
  ['hr', 'ǆep', 'ǅep'],
  ['en', 'ﬁne 𐐨𐐨', 'Fine 𐐀𐐨'],
])('capitalizes in %s: %s', (locale, message, expected) =>
  expect(text(message, {}, { locale, rules: [{ select: 'all', mapText: 'capitalize' }] })).toBe(expected),
);

const marked = (message, highlight) =>
  html(message, { highlight })
    .replace(/<\/?span>/g, '')
    .replaceAll('<mark>', '[')
    .replaceAll('</mark>', ']');

test.each([
  ['کتاب یک', 'كتاب', '[کتاب] یک'],
  ['किताब', 'क', '[कि]ताब'],
  ['Google किताब', 'google क', '[Google कि]ताब'],
  ['น้ำ ดี', 'น', '[น้ำ] ดี'],
  ['علي', 'علی', '[علي]'],
  ['می\u200cروم', 'ميروم', '[می\u200cروم]'],
  ['がか', 'か', 'が[か]'],
  ['ｶﾞ', 'カ', 'ｶﾞ'],
  ['कल', 'कि', 'कल'],
  ['й', 'и', 'й'],
  ['👩‍🚀 👩', '👩', '👩‍🚀 [👩]'],
  ['🇺🇸🇩🇪', '🇸🇩', '🇺🇸🇩🇪'],
])('in %s the query %s marks %s', (message, query, expected) =>
  expect(marked(message, query)).toBe(expected),
);

const INVISIBLE = Array.from(
  '\u00ad\u034f\u061c\u180e\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202e\u2060\u2063\u2066\u2069\ufe0e\ufeff\u{e0100}',
);

test.each(INVISIBLE.map((sign) => [sign.codePointAt(0).toString(16), sign]))(
  'a highlight passes over U+%s',
  (_, sign) => {
    expect(marked(`設定を${sign}保存`, 'を保存')).toBe(`設定[を${sign}保存]`);
    expect(marked('Green tea latte', `${sign}T${sign}ea${sign}`)).toBe('Green [tea] latte');
    expect(marked(`te\u200b\u2060a`, `t${sign}ea`)).toBe('[te\u200b\u2060a]');
    expect(marked(`a ${sign}b c`, [sign, ` ${sign}`])).toBe(`a ${sign}b c`);
  },
);

test.each([
  ['ภาษา\u200bไทย\u200bง่าย', 'ภาษาไทย', '[ภาษา\u200bไทย]\u200bง่าย'],
  ['a\u200bb\u200b\u200ec', 'b', 'a\u200b[b]\u200b\u200ec'],
  ['tea<b>\u200bpot</b>', 'tea', '[tea]<b>\u200bpot</b>'],
  ['a\u200bb', 'a b', 'a\u200bb'],
  ['שלום עולם', '\u202bעולם\u202c', 'שלום [עולם]'],
  ['👩‍🚀', ['👩', '🚀'], '👩‍🚀'],
  ['👩‍🚀', '\u200e👩‍🚀', '[👩‍🚀]'],
  ['🏴󠁧󠁢󠁳󠁣󠁴󠁿 🏴󠁧󠁢󠁷󠁬󠁳󠁿', '🏴󠁧󠁢󠁷󠁬󠁳󠁿', '🏴󠁧󠁢󠁳󠁣󠁴󠁿 [🏴󠁧󠁢󠁷󠁬󠁳󠁿]'],
])('around invisible characters, in %j the query %j marks %j', (message, query, expected) =>
  expect(marked(message, query)).toBe(expected),
);

test('any stretch of a text finds itself', () => {
  const words = fc.constantFrom(
    'किताबें',
    'क़िला',
    'น้ำแข็ง',
    'می\u200cروم',
    'كِتَابٌ',
    'Vie\u0323\u0302t',
    'İßﬁ',
    'ｶﾞ',
    'שָׁלוֹם',
  );
  fc.assert(
    fc.property(words, fc.nat(), fc.nat(), (word, from, length) => {
      const start = from % word.length;
      const query = word.slice(start, start + 1 + (length % word.length));
      fc.pre(!INVISIBLE.includes(query));
      const marks = marked(word, query).match(/\[.*\]/)?.[0] ?? '';
      expect(marks.replace(/[[\]]/g, '')).toContain(query);
    }),
    runs(500),
  );
});
