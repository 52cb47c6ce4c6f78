import { append, LIST_ITEM, type Piece } from '../model/piece.js';
import type { FlatStyle } from '../model/style.js';
import type { Numeric } from '../model/values.js';
import { own } from '../support/objects.js';

export type PartStyles = FlatStyle['parts'];

export const showNumber = (format: Intl.NumberFormat, number: Numeric, parts: PartStyles): Piece[] =>
  parts ? styleParts(format.formatToParts(number), parts) : [format.format(number)];

interface IntlPart {
  readonly type: string;
  readonly value: string;
}

/** Turns the result of `formatToParts` into pieces. Each part that has a style gets a piece of its own. */
export function styleParts(
  found: readonly IntlPart[],
  styles: PartStyles,
  contentOf = (part: IntlPart): Piece[] => [part.value],
): Piece[] {
  const pieces: Piece[] = [];
  for (const part of found) {
    // A list's items always get pieces of their own, since each may need its own `<bdi>`.
    if (own(styles, part.type) || part.type === LIST_ITEM)
      pieces.push({ type: 'part', name: part.type, children: contentOf(part) });
    else for (const child of contentOf(part)) append(pieces, child);
  }
  return pieces;
}
