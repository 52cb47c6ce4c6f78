import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { type Rule, useTranslations } from 'richtext-intl';
import { Note } from './support/card.js';
import { catalogOf } from './support/catalogs.js';
import { Example } from './support/example.js';

/** Where styles overlap, each character's is worked out once: tags, then arguments, then rules in order. */
export default { title: 'Cascade' } satisfies Meta;

/** Selects the words that make an example's point in a language. */
const words = (locale: string, key: string): { text: string } => ({
  text: catalogOf(locale)[`cascade.${key}`]!,
});

/** The lower bar wins, also where nested elements would compound or could not cancel. No link lies in a link, and no size or opacity applies twice. */
export const LaterWins: StoryObj = {
  render: (_, { globals: { locale } }) => (
    <>
      <Example
        caption="Links"
        id="cascade.fares"
        rules={[{ select: words(locale, 'faresMatch'), href: '#pets', fontWeight: 700 }]}
        showsRanges
        showsHtml
      />
      <Example
        caption="Underlines"
        id="cascade.gap"
        rules={[{ select: words(locale, 'gapMatch'), textDecoration: 'none' }]}
        showsRanges
      />
      <Example
        caption="Opacity"
        id="cascade.last"
        rules={[
          { select: 'all', opacity: 0.65 },
          { select: words(locale, 'lastMatch'), opacity: 1 },
        ]}
        showsRanges
      />
      <Example
        caption="Relative sizes"
        id="cascade.north"
        rules={[
          { select: words(locale, 'northLarge'), fontSize: '1.5em' },
          { select: words(locale, 'northSmall'), fontSize: '0.75em' },
        ]}
        showsRanges
      />
    </>
  ),
};

/** A match that crosses the edge of a pill, a link or a component of yours never cuts it in two. The match is split instead. */
export const WholeElements: StoryObj = {
  render: (_, { globals: { locale } }) => (
    <>
      <Example
        caption="A pill"
        id="cascade.change"
        values={{ via: 'Köln Messe' }}
        rules={[{ select: words(locale, 'changeMatch'), background: 'var(--marker)' }]}
        showsRanges
      />
      <Example
        caption="A component"
        id="cascade.book"
        tags={{ key: <button type="button" /> }}
        rules={[{ select: words(locale, 'bookMatch'), fontWeight: 700 }]}
        showsRanges
        showsHtml
      />
      <Example
        caption="A link that a rule makes"
        id="cascade.terms"
        rules={[{ select: words(locale, 'termsMatch'), href: '#terms' }]}
        showsRanges
        showsHtml
      />
    </>
  ),
};

const FLEX_BUTTON = { as: 'button', style: { display: 'inline-flex' } } as const;

/** In a flex parent each child is a box, and the spaces between boxes vanish. So text that a highlight or an isolated value cuts up stays one child. */
export const InAFlexButton: StoryObj = {
  name: 'In a Flex Button',
  render: (_, { globals: { locale } }) => (
    <div className="columns">
      <Example
        caption="A highlight"
        id="menu.latte"
        highlight={catalogOf(locale)['menu.latteMatch']}
        {...FLEX_BUTTON}
      />
      <Example
        caption="A value, in Hebrew"
        message="שליחת הודעה אל {name} עכשיו"
        values={{ name: 'Mira' }}
        locale="he"
        {...FLEX_BUTTON}
      />
    </div>
  ),
};

const BLOCK_RULES: Rule[] = [
  { select: { tag: 'h2' }, margin: 0, fontSize: 24 },
  { select: { tag: 'ul' }, margin: 0, listStyle: 'square' },
];

function OnBoard(): ReactElement {
  const t = useTranslations();
  return (
    <Example id="cascade.onBoard" rules={BLOCK_RULES} showsHtml>
      <Note name="As text" text={t('cascade.onBoard')} />
    </Example>
  );
}

/** An `<li>` ends at the next one, and the newlines that lay the source out make no line breaks. A rule on a built-in tag styles that very element. */
export const Blocks: StoryObj = { render: () => <OnBoard /> };

const DIGIT = { regex: /\d/ };
const BOX = { background: 'var(--tint)', borderRadius: 8, padding: '2px 9px', marginInline: 2 };
const MARKER = { background: 'var(--marker)' };

/** Matches that touch are joined, unless the selector says `each`. A text matches inside other words, unless it says `wholeWord`. */
export const EachAndWholeWord: StoryObj = {
  name: 'each and wholeWord',
  render(_, { globals: { locale } }) {
    const car = words(locale, 'carMatch');
    return (
      <div className="columns">
        <Example caption="Joined" id="cascade.code" rules={[{ select: DIGIT, ...BOX }]} />
        <Example caption="Apart" id="cascade.code" rules={[{ select: { ...DIGIT, each: true }, ...BOX }]} />
        <Example caption="Anywhere" id="cascade.car" rules={[{ select: car, ...MARKER }]} />
        <Example
          caption="Whole words"
          id="cascade.car"
          rules={[{ select: { ...car, wholeWord: true }, ...MARKER }]}
        />
      </div>
    );
  },
};
