import { richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { html, show } from '../../support/show';

const route = richString(
  '<stop class="a b" id="first"><b>{from}</b> Nord</stop> to <stop><b>Genève</b></stop><end/>',
  { values: { from: 'Gare' } },
);

test.each([
  ['all', 'Gare Nord to Genève', 1],
  [{ tag: 'stop' }, 'Gare Nord|Genève', 2],
  [{ tag: 'end' }, '', 1],
  [{ class: 'b' }, 'Gare Nord', 1],
  [{ id: 'first' }, 'Gare Nord', 1],
  [{ tag: 'stop', class: 'b' }, 'Gare Nord', 1],
  [{ tag: 'B' }, 'Gare|Genève', 2],
  [{ arg: '*' }, 'Gare', 1],
  [{ literal: true }, ' Nord to Genève', 3],
  [{ literal: true, in: { id: 'first' } }, ' Nord', 1],
  [{ literal: true, in: { range: [2, 7] } }, ' No', 1],
  [{ text: 'GE' }, 'Ge', 1],
  [{ text: 'g', caseSensitive: true }, '', 0],
  [{ text: 'geneve' }, '', 0],
  [{ text: 'gene\u0300ve' }, 'Genève', 1],
  [{ regex: /g\w/i }, 'Ga|Ge', 2],
  [{ regex: '^.', flags: 'y', in: { tag: 'stop' } }, 'G|G', 2],
  [{ regex: 'x*' }, '', 0],
  [{ range: [-5, 2] }, 'Ga', 1],
  [{ range: [7, 99], in: { tag: 'stop' } }, 'rd', 1],
  [[{ range: [0, 2] }, { range: [2, 3] }, { text: 'ar' }], 'Gar', 3],
  [{ tag: 'stop', in: { tag: 'stop' } }, '', 0],
  [{ tag: 'stop', in: { tag: 'b' } }, '', 0],
  [{ tag: 'b', in: { text: 'genève' } }, 'Genève', 1],
  [{ any: [{ tag: 'b' }, { text: 'o' }], in: { id: 'first' } }, 'Gare|o', 2],
  [{ regex: '\\S+', pick: 'odd' }, 'Nord|Genève', 2],
  [{ regex: '\\S+', pick: { gt: 0, lt: 3 } }, 'Nord|to', 2],
  [{ regex: '\\S+', pick: 2 }, 'to', 1],
  [{ regex: '\\S+', pick: 9 }, '', 0],
  [{ regex: '\\S+', pick: 'last' }, 'Genève', 1],
])('%j', (selector, text, count) => {
  const selection = route.select(selector);
  expect([selection.text('|'), selection.count]).toEqual([text, count]);
});

test('ranges count graphemes, whatever folding does to lengths', () => {
  const text = richString('🇳🇴İß👩‍👩‍👧e\u0301 STRASSE');
  expect(text.select({ text: 'straße' }).ranges).toEqual([[6, 13]]);
  expect(text.select({ regex: /e|👧/u }).ranges).toEqual([[3, 5]]);
  expect(text.select({ text: '👩' }).count).toBe(0);
});

test.each([
  ['Straße', 'STRASSE', 'de', '<mark>Straße</mark>'],
  ['aß', 'as', 'de', 'aß'],
  ['ISIK isik', 'ısık', 'tr', '<span><mark>ISIK</mark> isik</span>'],
  ['ΟΔΟΣ', 'οδός', 'el', '<mark>ΟΔΟΣ</mark>'],
  ['Łódź cre\u0300me', ['lodz', 'CRÈME'], 'pl', '<span><mark>Łódź</mark> <mark>cre\u0300me</mark></span>'],
  ['ёж мой', ['еж', 'мои'], 'ru', '<span><mark>ёж</mark> мой</span>'],
  ['がっこう かっこう', 'かっこう', 'ja', '<span>がっこう <mark>かっこう</mark></span>'],
  ['한국 하나', '하', 'ko', '<span>한국 <mark>하</mark>나</span>'],
  ['مَكتَبة', 'مكتبة', 'ar', '<mark>مَكتَبة</mark>'],
  ['a b', ' ', 'en', 'a b'],
])('highlight in %s of %j', (message, highlight, locale, expected) =>
  expect(html(message, { highlight, locale })).toBe(expected),
);

test('a highlight crosses tags and arguments, and keeps their styles', () => {
  const options = {
    values: { v: 'cd' },
    args: { v: { as: 'i' } },
    highlight: 'abc',
    tags: { mark: { className: 'hit' } },
  };
  expect(html('a<b>b</b>{v}', options)).toBe(
    '<mark class="hit">a</mark><b><mark class="hit">b</mark></b><i><mark class="hit">c</mark>d</i>',
  );
});

test.each([
  [undefined],
  [null],
  ['some'],
  [{}],
  [{ regex: '(' }],
  [{ text: 5 }],
  [{ range: ['a'] }],
  [{ tag: 'b', pick: 'most' }],
])('%j is invalid', (select) => {
  expect(show({ message: 'a', rules: [{ select, color: 'red' }] })).toMatchObject({
    html: 'a',
    codes: ['invalid-selector'],
  });
});

test.each([
  ['10\u00a0km', '10 km'],
  ['Œuvre', 'oeuvre'],
  ['Donau\u00addampfer', 'donaudampfer'],
  ['كتـــاب', 'كتاب'],
  ['ＡＢＣ', 'abc'],
  ['ﬁn', 'fin'],
])('highlight finds %j by what one types: %j', (message, highlight) =>
  expect(html(message, { highlight })).toBe(`<mark>${message}</mark>`),
);

test('a tag that is only the parent of a selector needs no style', () => {
  expect(html('<x>ab</x>', { rules: [{ select: { text: 'a', in: { tag: 'x' } }, as: 'u' }] })).toBe(
    '<span><u>a</u>b</span>',
  );
});
