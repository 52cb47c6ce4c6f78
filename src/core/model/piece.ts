import type { ComponentType, ReactElement } from 'react';
import { isBlockTag } from './html.js';
import type { Attributes } from './style.js';
import type { StyledRange } from './styled-range.js';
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

/** A `br` holds its newline, so that text, offsets and edits need no case for it. */
export interface TagPiece {
  readonly type: 'tag';
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly Piece[];
  /** Its URL was refused, lacked a value, or gave way to a later link. */
  readonly lostUrl?: boolean;
}

export interface ArgumentPiece {
  readonly type: 'argument';
  readonly name: string;
  readonly value: unknown;
  readonly format: MessageFormat | undefined;
  readonly children: readonly Piece[];
  /** Its text is not made from its value: the value is missing, or the text was edited. */
  readonly fixed?: boolean;
  /** In a `RichString`, gives the value as it was given, though the caller may have changed it since. */
  readonly recall?: (() => unknown) | undefined;
}

/** A part of an argument's text: one that `Intl` named, or a `RichString` among its value. */
export interface PartPiece {
  readonly type: 'part';
  readonly name: string;
  readonly children: readonly Piece[];
  /** The argument whose `parts` style it. */
  readonly argument?: string;
  /** What a `RichString` brought with it, to be added to the message's own ranges. */
  readonly ranges?: readonly StyledRange[];
}

/** Pieces, and the styles that lie beside them. Of two ranges, the later wins. */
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

/** A ruby's reading, or a bracket around that. */
export const isReading = (piece: Piece | undefined): boolean => isTag(piece) && /^r[tp]$/.test(piece.name);

export function textOf(pieces: readonly Piece[]): string {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else if (piece.type !== 'element') text += textOf(piece.children);
  }
  return text;
}

/** The first piece that passes a test, at any depth. Texts are not asked. */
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
