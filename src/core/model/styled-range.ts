import type { FlatStyle, Rule, Style } from './style.js';

/** A style for what lies between two positions. `select/locate.ts` says how those are counted. */
export interface StyledRange {
  readonly from: number;
  readonly to: number;
  /**
   * - `override` replaces what came before it, as a rule or `.style()` does.
   * - `nested` compounds as a tag does. It holds the theme of a `RichString` that was put into another text.
   * - `highlight` is a `mark` that the message does not have.
   * - `cleared` keeps the theme off its text.
   * - `mapped` keeps `mapText` off a text that has been through it.
   */
  readonly kind: 'override' | 'nested' | 'highlight' | 'cleared' | 'mapped';
  readonly style: FlatStyle;
  /** It is for the one tag or argument that it spans, and can style that one's own element. */
  readonly isNode?: boolean;
  /** The rule that made it. Once that has changed the text, it would not find the same matches again. */
  readonly rule?: Rule;
  /** A rule made it, in this text or in a `RichString` that was put in. */
  readonly byRule?: boolean;
  /** Its `format` and `parts` are in the text already. */
  readonly isFormatted?: boolean;
  /** The style as given, when it names another: only the theme where it is rendered can say what that is. */
  readonly named?: Style;
  /** The `RichString` that an inserted argument came from, whose options go on formatting it. */
  readonly origin?: object;
}
