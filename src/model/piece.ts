import type { ReactElement } from 'react';
import { isBlockTag } from './html.js';
import type { Attributes, FlatStyle } from './style.js';
import type { MessageFormat } from './template.js';

/**
 * A message with its values put in: the immutable tree that every stage after `resolve` works on.
 * Users see it as `Fragment`s, which leave out the styled spans.
 */
export type Piece = string | ElementPiece | Container;

export type Container = TagPiece | ArgumentPiece | SpanPiece;

/** A user's element. It takes no room in the text. */
export interface ElementPiece {
  readonly type: 'element';
  readonly element: ReactElement;
}

/** A `br` holds its newline, so that text, offsets and edits need no case for it. */
export interface TagPiece {
  readonly type: 'tag';
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly Piece[];
  /** Its URL was refused, or lacked a value. */
  readonly lostUrl?: boolean;
  /** What the rules that selected it have put on its own element. */
  readonly style?: FlatStyle;
  /** A `mark` that `highlight` made. It cuts no run of text, and shows over the rules around it. */
  readonly isHighlight?: boolean;
}

export interface ArgumentPiece {
  readonly type: 'argument';
  readonly name: string;
  readonly value: unknown;
  readonly format: MessageFormat | undefined;
  readonly children: readonly Piece[];
  /** Its text is not made from its value: the value is missing, or the text was edited. */
  readonly fixed?: boolean;
}

/** Text that a rule, a selection or an `Intl` part has styled. */
export interface SpanPiece {
  readonly type: 'span';
  readonly style: FlatStyle;
  /** Where two styles set one property, the higher rank wins, whichever is nested inside. Tags have rank 0. */
  readonly rank: number;
  readonly children: readonly Piece[];
  /** The theme does not style this text. */
  readonly bare?: boolean;
  /** Changes the theme and values for this text alone. Only a `RichString` does, so only its users ship that code. */
  enter?(outer: object): object;
  /** The `RichString` that was put into another here. Its options go on formatting its arguments. */
  readonly origin?: object;
  /** The match that it makes a link or a component of, alone or with other spans. */
  readonly partOf?: { readonly start: number; readonly end: number };
}

/** The key under which a `RichString` offers its pieces, so that it stays rich as a value. */
export const PIECES: unique symbol = Symbol();

export const isContainer = (piece: Piece): piece is Container =>
  typeof piece !== 'string' && piece.type !== 'element';

export const isBlock = (piece: Piece): boolean =>
  typeof piece !== 'string' && piece.type === 'tag' && isBlockTag(piece.name);

export function textOf(pieces: readonly Piece[]): string {
  let text = '';
  for (const piece of pieces) {
    text += typeof piece === 'string' ? piece : isContainer(piece) ? textOf(piece.children) : '';
  }
  return text;
}

/** Every span among some pieces, outer before inner. */
export function spansIn(pieces: readonly Piece[], spans: SpanPiece[] = []): SpanPiece[] {
  for (const piece of pieces) {
    if (!isContainer(piece)) continue;
    if (piece.type === 'span') spans.push(piece);
    spansIn(piece.children, spans);
  }
  return spans;
}

/** Adds to a list, and keeps it canonical: no empty text, and no two texts side by side. */
export function append<T>(list: (T | string)[], item: T | string): void {
  const last = list.length - 1;
  if (typeof item === 'string' && last >= 0 && typeof list[last] === 'string') list[last] += item;
  else if (item !== '') list.push(item);
}
