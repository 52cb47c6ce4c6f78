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
      const marks = marked(word, query).match(/\[.*\]/)?.[0] ?? '';
      expect(marks.replace(/[[\]]/g, '')).toContain(query);
    }),
    runs(500),
  );
});
