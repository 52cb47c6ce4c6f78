import type { Report } from '../problems/report.js';
import type { Attributes, FlatStyle, Rule, Theme } from './style.js';

/** Styles by name. Each table's prototype is the table of the theme beneath, so adding a theme copies nothing. */
export type StyleTable = Record<string, FlatStyle | undefined>;

export interface FlatRule {
  readonly source: Rule;
  readonly style: FlatStyle;
}

/** A stack of themes, merged once so that a render only looks styles up. */
export interface CompiledTheme {
  readonly stack: readonly Theme[];
  readonly base: FlatStyle | undefined;
  readonly tags: StyleTable;
  readonly classes: StyleTable;
  readonly args: StyleTable;
  readonly rules: readonly FlatRule[];
  /** Whether any style may change the text, as `mapText` and `format` do. Most themes can skip that pass. */
  readonly rewrites: boolean;
  /** Whether any theme has `resolveTag`, `resolveAttributes` or `link`. */
  readonly hasResolvers: boolean;
  /** Whether any style refers to another by name. A later theme may redefine that name. */
  readonly usesNames: boolean;
  arg(name: string): FlatStyle | undefined;
  tag(name: string, attributes: Attributes, report: Report): FlatStyle | undefined;
}
