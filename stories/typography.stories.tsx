import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import type { StyleObject } from 'richtext-intl';
import { Example, type ExampleProps } from './support/example.js';

/** Each attribute of Apple's attributed strings, as a style here. The fonts are Source Serif and Inter. */
export default { title: 'Typography', parameters: { isWide: true } } satisfies Meta;

const inter = { fontFamily: 'InterVariable, sans-serif' };

type Specimen = readonly [name: string, text: ExampleProps, style: StyleObject];

/** Shows each style on the tag `x`, by a rule, so that paragraph properties take effect too. */
const sheetOf = (size: 'words' | 'prose', specimens: readonly Specimen[]) => (): ReactElement => (
  <div className={`columns specimens ${size}`}>
    {specimens.map(([name, text, style]) => (
      <Example key={name} caption={name} {...text} rules={[{ select: { tag: 'x' }, ...style }]} />
    ))}
  </div>
);

const WORD = { id: 'type.word' };

const twice = (text: string): ExampleProps => ({ message: `${text} <x>${text}</x>` });

/** Any CSS property is a style. Each card has a plain word, and then the same word in one style. */
export const Characters: StoryObj = {
  render: sheetOf('words', [
    ['Font, in English', twice('Harbour'), inter],
    ['Size', WORD, { fontSize: 32 }],
    ['Traits', WORD, { fontWeight: 700, fontStyle: 'italic' }],
    ['Colour', WORD, { color: 'var(--accent)' }],
    ['Background', WORD, { backgroundColor: '#fde68a', color: '#1f2430' }],
    ['Kerning in points, in English', twice('AVAIL'), { letterSpacing: 3 }],
    ['Adobe tracking 200, in English', twice('AVAIL'), { letterSpacing: '0.2em' }],
    ['Underline', WORD, { textDecoration: 'underline dashed tomato' }],
    ['Strikethrough', WORD, { textDecoration: 'line-through double tomato' }],
    ['Stroke', WORD, { WebkitTextStroke: '1px var(--accent)', fontWeight: 800 }],
    ['Shadow', WORD, { textShadow: '2px 2px 3px #8888' }],
    ['Baseline offset', WORD, { verticalAlign: 8 }],
    ['Obliqueness', WORD, { display: 'inline-block', transform: 'skewX(-14deg)' }],
    ['Expansion', WORD, { display: 'inline-block', transform: 'scaleX(1.25)', marginInline: 12 }],
    ['Letterpress', WORD, { fontWeight: 800, textShadow: '0 1px 0 #fff9, 0 -1px 0 #0006' }],
    ['Writing direction, in English', twice('Harbour'), { dir: 'rtl', unicodeBidi: 'bidi-override' }],
    ['Link', WORD, { href: '#harbour' }],
    ['Attachment', { id: 'type.attachment' }, { marginInline: 4 }],
    ['Scales, up to a cap', WORD, { fontSize: 'min(1.75rem, 36px)' }],
    ['Spoken language', { id: 'type.spoken' }, { lang: 'fr' }],
    ['Heading level', WORD, { props: { role: 'heading', 'aria-level': 2 }, fontWeight: 700 }],
  ]),
};

/** A font's own features are CSS properties too, and these are for Latin letters. Compare each styled sample with the plain one before it. */
export const OpenType: StoryObj = {
  name: 'OpenType',
  parameters: { languages: ['en'] },
  render: sheetOf('words', [
    ['Ligatures off', twice('office'), { fontVariantLigatures: 'none' }],
    ['Number case', twice('1479'), { fontVariantNumeric: 'oldstyle-nums' }],
    ['Number spacing', twice('11171'), { fontVariantNumeric: 'proportional-nums' }],
    ['Fractions', twice('3/8'), { fontVariantNumeric: 'diagonal-fractions' }],
    ['Small caps', twice('Harbour'), { fontVariantCaps: 'small-caps' }],
    ['Superscript', { message: 'm2 m<x>2</x>' }, { fontVariantPosition: 'super' }],
    ['Subscript', { message: 'H2O H<x>2</x>O' }, { fontVariantPosition: 'sub' }],
    ['Ordinals', { message: '1a 2o 1<x>a</x> 2<x>o</x>' }, { fontVariantNumeric: 'ordinal' }],
    ['Stylistic alternates', { ...twice('a 469'), style: inter }, { fontFeatureSettings: "'ss01', 'cv11'" }],
    [
      'Contextual alternates off',
      { ...twice('a -> b'), style: inter },
      { fontVariantLigatures: 'no-contextual' },
    ],
  ]),
};

const PROSE = { id: 'type.prose' };

/** These properties do nothing on an inline span, so a rule applies them to each paragraph that its match touches. */
export const Paragraphs: StoryObj = {
  render: sheetOf('prose', [
    ['Alignment', PROSE, { textAlign: 'end' }],
    ['First-line indent', PROSE, { textIndent: 32 }],
    ['Head indent', PROSE, { paddingInlineStart: 32, textIndent: -32 }],
    ['Tail indent', PROSE, { paddingInlineEnd: 90 }],
    ['Line height', PROSE, { lineHeight: 2.2 }],
    ['Line spacing', PROSE, { lineHeight: 'calc(1.5em + 6px)' }],
    ['Space before and after', { id: 'type.between' }, { marginTop: 20, marginBottom: 8 }],
    [
      'Line-break mode',
      PROSE,
      {
        display: 'block',
        maxWidth: '12em',
        whiteSpace: 'nowrap',
        overflow: 'hidden',
        textOverflow: 'ellipsis',
      },
    ],
    [
      'Hyphenation, in English',
      {
        message:
          '<x>An extra&shy;ordin&shy;arily un&shy;charac&shy;ter&shy;istic&shy;ally punctual ferry.</x>',
      },
      { display: 'block', maxWidth: '12em', hyphens: 'auto' },
    ],
  ]),
};
