import { intlFor } from '../locale/intl.js';
import { isSafeUrl, isUrlAttribute } from '../model/html.js';
import { type ArgumentPiece, type Piece, textOf } from '../model/piece.js';
import type { Context } from '../seams.js';
import { isNumber } from '../support/objects.js';
import { fillUrl } from './fill-url.js';
import { formatValue } from './format-value.js';

const READ_BY_PEOPLE = /^(title|alt|label|placeholder|aria-.*)$/;

const isArgument = (piece: Piece): piece is ArgumentPiece =>
  typeof piece !== 'string' && piece.type === 'argument';

/** An attribute's text. A URL that is unsafe, or that lacks one of its values, gives `undefined`. */
export function toAttribute(name: string, pieces: readonly Piece[], context: Context): string | undefined {
  if (READ_BY_PEOPLE.test(name)) return textOf(pieces);
  const isUrl = isUrlAttribute(name);
  const parts = pieces.map((piece) =>
    isArgument(piece)
      ? { text: plainText(piece, isUrl, context), isValue: true }
      : { text: textOf([piece]), isValue: false },
  );
  if (!isUrl) return parts.map(({ text }) => text).join('');
  if (pieces.some((piece) => isArgument(piece) && piece.fixed)) return undefined;

  const { url, isSound } = fillUrl(parts);
  if (!url && pieces.length) return undefined;
  if (isSound && isSafeUrl(url)) return url;
  context.report('unsafe-url', url);
  return undefined;
}

/** A value without the reader's digits or the theme's format. The message's own format holds. */
function plainText(
  { name, value, format, fixed, children }: ArgumentPiece,
  isUrl: boolean,
  context: Context,
): string {
  if (fixed) return textOf(children);
  const isPrintf = format?.kind === 'printf';
  if (isUrl && isNumber(value) && !isPrintf) return `${value}`;
  // What is wrong with the value has been reported already.
  const plain = { ...context, intl: isPrintf ? intlFor('en') : context.intl, report() {} };
  return textOf(formatValue(name, value, format, undefined, plain));
}
