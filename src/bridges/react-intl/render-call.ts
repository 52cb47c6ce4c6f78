import type { ReactNode } from 'react';
import { selfContained } from '../../core/formatter/render-message.js';
import { type Container, type ElementPiece, findPiece, isTag, textOf } from '../../core/model/piece.js';
import type { Context, Resolved } from '../../core/seams.js';
import { isArray, isElement, isObject, own } from '../../core/support/objects.js';
import { renderWithoutLang } from '../render-without-lang.js';
import { isHandler, type NamedValues } from './handlers.js';
import type { ResolvedCall } from './resolve-call.js';

type NonText = Container | ElementPiece;

/** react-intl hands these on as they are, to `Intl` or to React: `null` as a number is 0, and a `Set` is a list. */
function hasOddValue(piece: NonText): boolean {
  if (piece.type !== 'argument') return false;
  const { value, format } = piece;
  if (format) return value == null || typeof value === 'boolean' || isElement(value);
  return isObject(value) && !isArray(value) && (Symbol.iterator in value || 'then' in value);
}

const mayBeRich = (piece: NonText): boolean =>
  piece.type === 'argument' ? !piece.format && isObject(piece.value) : isTag(piece);

/** Whether a piece asks for more than a string, whatever the handlers give. */
function asksForNodes(piece: NonText, context: Context, isComponent: boolean): unknown {
  if (!isTag(piece)) return mayBeRich(piece);
  if (isHandler(own(context.values as NamedValues, piece.name))) return false;
  // A bare call's string may be bound for an attribute, so a tag with no handler needs the theme's word for it.
  return isComponent || context.theme.tag(piece.name, piece.attributes, context.report);
}

/** A message as nodes, in the shape that react-intl gives them. */
export function renderNodes(message: Resolved): ReactNode {
  const nodes = renderWithoutLang(message);
  return isArray(nodes) ? nodes : selfContained(nodes);
}

/**
 * What the kit makes of a call: nodes where react-intl gave nodes or could not, and else the same string, which no
 * theme may touch. It gives `undefined` where only react-intl can say. `isComponent` is for `<FormattedMessage>`.
 */
export function renderCall({ message, reading, findings }: ResolvedCall, isComponent: boolean): ReactNode {
  const { pieces, context } = message;
  if (!reading || reading.fillsVoidTag || findPiece(pieces, hasOddValue)) return undefined;

  if (findPiece(pieces, mayBeRich)) {
    const nodes = renderNodes(message);
    const isRich =
      findings.hasRichHandler || findPiece(pieces, (piece) => asksForNodes(piece, context, isComponent));
    return isRich ? nodes : undefined;
  }
  const isReformatted = reading.names.some((name) => context.theme.arg(name)?.format);
  const isTheSame = isComponent || (reading.isReadAlike && !findings.problems.length);
  return isTheSame && !isReformatted ? textOf(pieces) : undefined;
}
