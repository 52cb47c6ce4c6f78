import fc from 'fast-check';
import { createFormatter, richString } from 'richtext-intl';
import { expect, test } from 'vitest';
import { html, runs } from '../../support/show';

const graphemesOf = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

const { message } = fc.letrec((tie) => ({
  message: fc.array(tie('part'), { maxLength: 5 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      'a',
      'B',
      ' ',
      'e\u0301',
      'ß',
      '👩‍🚀',
      '🇳🇴',
      'कि',
      '\n',
      '<br>',
      '{v}',
      '<i/>',
      '&lt;',
      '&amp;',
      '&apos;',
      '&#123;',
      '%d',
    ),
    fc
      .tuple(
        fc.constantFrom('b', 'i', 'u class="k"', 'a href="/?a&amp;b" title="&quot;&#123;"'),
        tie('message'),
      )
      .map(([tag, body]) => `<${tag}>${body}</${tag[0]}>`),
  ),
}));
const texts = message.map((source) => richString(source, { values: { v: "a'<b>{é" }, strict: true }));
const range = fc
  .tuple(fc.nat(8), fc.integer({ min: 1, max: 5 }))
  .map(([start, length]) => ({ range: [start, start + length] }));
const simple = fc.oneof(
  range,
  fc.constantFrom(
    'all',
    { tag: 'b' },
    { tag: 'i' },
    { tag: 'br' },
    { class: 'k' },
    { arg: '*' },
    { literal: true },
    { text: 'a' },
    { regex: '\\w' },
  ),
);
const selectors = fc.oneof(
  simple,
  fc.array(simple, { maxLength: 3 }),
  fc.record({ any: fc.tuple(simple), in: simple }),
);
const styles = fc.constantFrom({ color: 'red' }, { href: '/x' }, { as: 'em' }, { textAlign: 'center' });

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"' };
const visibleText = (markup) =>
  markup
    .replace(/<br[^>]*>/g, '\n')
    .replace(/<[^>]*>/g, '')
    .replace(/&\w+;/g, (entity) => ENTITIES[entity]);

test('styling never changes the text', () => {
  fc.assert(
    fc.property(
      texts,
      fc.array(fc.tuple(selectors, styles), { maxLength: 3 }),
      selectors,
      (text, pairs, cleared) => {
        const rules = pairs.map(([select, style]) => ({ select, ...style }));
        expect(text.style(rules).fragments).toEqual(text.fragments);
        expect(visibleText(html(text.style(rules), { rules, highlight: 'a' }))).toBe(text.text);
        expect(createFormatter().toText({ message: text.style(rules).select(cleared).clearStyles() })).toBe(
          text.text,
        );
      },
    ),
    runs(600),
  );
});

test('a style lands on just the graphemes that were selected', () => {
  fc.assert(
    fc.property(texts, selectors, (text, selector) => {
      const selection = text.select(selector);
      const styled = html(selection.style({ as: 'del' })).match(/<del>.*?<\/del>/gs) ?? [];
      expect(visibleText(styled.join(''))).toBe(selection.text());
    }),
    runs(600),
  );
});

const EDITS = {
  remove: [(s) => s.remove(), () => []],
  outer: [(s) => s.replace('+'), () => ['+']],
  inner: [(s) => s.replace('+', { mode: 'inner' }), () => ['+']],
  prepend: [(s) => s.prepend('+'), (match) => ['+', ...match]],
  append: [(s) => s.append('+'), (match) => [...match, '+']],
  insert: [(s) => s.insert('+', 1), (match) => match.toSpliced(1, 0, '+')],
};

test.each(Object.entries(EDITS))(
  '%s agrees with the same edit on an array of graphemes',
  (_, [edit, model]) => {
    fc.assert(
      fc.property(texts, selectors, selectors, (plain, styled, selector) => {
        const selection = plain.select(styled).style({ color: 'red' }).select(selector);
        const graphemes = graphemesOf(plain.text);
        expect(selection.extract('|').text).toBe(
          selection.ranges.map((span) => graphemes.slice(...span).join('')).join('|'),
        );
        for (const [start, end] of selection.ranges.toReversed())
          graphemes.splice(start, end - start, ...model(graphemes.slice(start, end)));
        expect(edit(selection).text).toBe(graphemes.join(''));
      }),
      runs(600),
    );
  },
);

const tagsOf = (fragments) =>
  fragments.flatMap((part) =>
    part.type === 'tag' ? [[part.name, part.attributes, tagsOf(part.children)]] : [],
  );

test('.markup parses back to the same text and tags', () => {
  fc.assert(
    fc.property(
      texts,
      selectors,
      fc.constantFrom("'", "''", '<b>', '{', '#&'),
      (original, selector, added) => {
        const text = original.select(selector).append(added);
        const again = richString(text.markup, { strict: true });
        expect([again.text, tagsOf(again.fragments)]).toEqual([text.text, tagsOf(text.fragments)]);
      },
    ),
    runs(600),
  );
});

test('ranges agree with Intl.Segmenter on any text', () => {
  const signs = fc.constantFrom(
    ...Array.from('a\r\n\u0301\u200d👩🚀🇳🇴🏽क्षिำก\u1100\u1161\u11a8한\u0600\u0d4eｶﾞ\ufe0f'),
  );
  fc.assert(
    fc.property(
      fc.array(fc.oneof(signs, fc.string({ unit: 'binary', maxLength: 1 })), { maxLength: 40, size: 'max' }),
      fc.nat(20),
      (parts, index) => {
        const v = parts.join('');
        expect(
          richString('{v}', { values: { v } })
            .select({ range: [index, index + 1] })
            .text(),
        ).toBe(graphemesOf(v)[index] ?? '');
      },
    ),
    runs(1500),
  );
});
