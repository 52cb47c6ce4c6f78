import type { ComponentType, ReactElement } from 'react';
import { isBlockTag } from './html.js';
import type { Attributes, FlatStyle, Rule, Style } from './style.js';
import type { MessageFormat } from './template.js';

/**
 * A message with its values put in: the immutable tree that every stage after `resolve` reads.
 * Users see it as `Fragment`s, where an argument is just its text.
 */
export type Piece = string | ElementPiece | Container;

export type Container = TagPiece | ArgumentPiece | PartPiece;

/** A user's element, or a component to mount. It takes no room in the text. */
export interface ElementPiece {
  readonly type: 'element';
  readonly element: ReactElement | ComponentType;
}

/** A `br` has a newline as its child, so that text, offsets and edits need no special case for it. */
export interface TagPiece {
  readonly type: 'tag';
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly Piece[];
  /** The tag's URL was unsafe, lacked a value, or was replaced by a later link. */
  readonly lostUrl?: boolean;
}

export interface ArgumentPiece {
  readonly type: 'argument';
  readonly name: string;
  readonly value: unknown;
  readonly format: MessageFormat | undefined;
  readonly children: readonly Piece[];
  /** The argument must not be formatted again: its value is missing, or its text was edited. */
  readonly fixed?: boolean;
  /** Set in a `RichString`: gives a snapshot of the value, which the caller may have mutated since. */
  readonly recall?: (() => unknown) | undefined;
}

/** A part of an argument's text: one from `Intl`'s `formatToParts`, or a `RichString` that was given as the value. */
export interface PartPiece {
  readonly type: 'part';
  readonly name: string;
  readonly children: readonly Piece[];
  /** The name of the argument whose `parts` style this part. */
  readonly argument?: string;
  /** The styled ranges of a `RichString`, to be added to the message's own. */
  readonly ranges?: readonly StyledRange[];
}

/** Pieces and their styled ranges. Of two ranges, the later wins. */
export interface StyledText {
  readonly pieces: readonly Piece[];
  readonly ranges: readonly StyledRange[];
}

export const isContainer = (piece: Piece): piece is Container =>
  typeof piece !== 'string' && piece.type !== 'element';

export const isTag = (piece: Piece | undefined): piece is TagPiece =>
  typeof piece === 'object' && piece.type === 'tag';

export const isPart = (piece: Piece): piece is PartPiece =>
  typeof piece === 'object' && piece.type === 'part';

export const givenValueOf = ({ value, recall }: ArgumentPiece): unknown => (recall ? recall() : value);

export const classesOf = (tag: TagPiece): string[] => tag.attributes.class?.split(/\s+/) ?? [];

/** What `Intl` calls an item of a list. */
export const LIST_ITEM = 'element';

export const isBlock = (piece: Piece | undefined): boolean => isTag(piece) && isBlockTag(piece.name);

export const isRuby = (piece: Piece | undefined): boolean => isTag(piece) && piece.name === 'ruby';

/** Whether a piece is a ruby's annotation (`rt`), or a bracket around one (`rp`). */
export const isReading = (piece: Piece | undefined): boolean => isTag(piece) && /^r[tp]$/.test(piece.name);

export function textOf(pieces: readonly Piece[]): string {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else if (piece.type !== 'element') text += textOf(piece.children);
  }
  return text;
}

/** The first piece that passes a test, at any depth. Strings are skipped. */
export function findPiece(
  pieces: readonly Piece[],
  test: (piece: ElementPiece | Container) => boolean,
): ElementPiece | Container | undefined {
  for (const piece of pieces) {
    if (typeof piece === 'string') continue;
    const found = test(piece) ? piece : isContainer(piece) && findPiece(piece.children, test);
    if (found) return found;
  }
  return undefined;
}

/** Adds to a list, and keeps it canonical: no empty text, and no two texts side by side. */
export function append<T>(list: (T | string)[], item: T | string): void {
  const last = list.length - 1;
  if (typeof item === 'string' && last >= 0 && typeof list[last] === 'string') list[last] += item;
  else if (item !== '') list.push(item);
}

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
