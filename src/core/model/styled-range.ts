import type { FlatStyle, Rule, Style } from './style.js';

/** A style for what lies between two positions. `select/tree-index.ts` says how those are counted. */
export interface StyledRange {
  readonly from: number;
  readonly to: number;
  /**
   * - `override` replaces earlier styles, as a rule or `.style()` does.
   * - `nested` compounds as a tag does. It holds the theme of a `RichString` that was put into another text.
   * - `highlight` adds a `mark` that the message does not have.
   * - `cleared` stops the theme from styling the text in the range.
   * - `mapped` stops `mapText` from running twice over the text in the range.
   */
  readonly kind: 'override' | 'nested' | 'highlight' | 'cleared' | 'mapped';
  readonly style: FlatStyle;
  /** The range selects exactly one tag or argument, and may style the element of that tag or argument. */
  readonly isNode?: boolean;
  /** The rule that made the range. A rule that has changed the text would not find the same matches again. */
  readonly rule?: Rule;
  /** A rule made the range, in this text or in a `RichString` that was put into it. */
  readonly byRule?: boolean;
  /** The style's `format` and `parts` have been applied to the text already. */
  readonly isFormatted?: boolean;
  /** The style as given, if it refers to another by name. The name is looked up in the theme at render time. */
  readonly named?: Style;
  /** The `RichString` that an inserted argument came from, whose options still format that argument. */
  readonly origin?: object;
}
