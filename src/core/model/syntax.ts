import type { TemplateNode } from './template.js';

/**
 * Parsing has two steps. A placeholder syntax cuts the message into parts; then a markup reads
 * the text, with a slot standing in for each placeholder. So any markup works with any placeholders.
 */

/** A string is text that the markup has yet to read. Quoted text is hidden from it. */
export type Part = TemplateNode | { readonly type: 'quoted'; readonly text: string };

export type Token = string | TagToken;

export interface TagToken {
  readonly kind: 'open' | 'close' | 'empty';
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string>>;
  /** As typed. */
  readonly source: string;
  /** The tag has bare words in place of attributes, as in `<a topic>`. It is text, unless it has a closing tag. */
  readonly wordy?: boolean;
}

/** A way to write tags in a message. Opaque to users, who pass the `markdown` export. */
export interface Markup {
  /** Cuts text into tokens. Slots must come through whole. */
  readonly tokenize: (text: string) => Token[];
  /** Replaces with `BLANK` the characters of this markup that ICU would misread. Offsets stay the same. */
  readonly shield?: (source: string) => string;
}

/** How a message marks the places of its values. */
export type Placeholders = 'icu' | 'printf' | 'none';

/** What a caller passed for the values: it decides the syntax when `placeholders` does not. */
export type ValuesShape = 'array' | 'count' | 'object';

export interface SyntaxOptions {
  /** Default: `'printf'` when `values` is an array, unless the message has `{0}` and no specifier; else `'icu'`. */
  placeholders?: Placeholders | undefined;
  /** Default: `'tags'`. */
  markup?: 'tags' | 'braces' | 'none' | Markup | undefined;
}

/** Stands in for a shielded character. To ICU it is plain text. */
export const BLANK = '_';
