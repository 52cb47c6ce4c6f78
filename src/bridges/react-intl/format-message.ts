import type { ReactNode } from 'react';
import { type IntlShape, MissingTranslationError } from 'react-intl';
import { renderText, selfContained } from '../../core/formatter/render-message.js';
import { watched } from '../../core/look-up/resolve-message.js';
import type { Scope } from '../../core/look-up/scope.js';
import {
  type Container,
  type ElementPiece,
  findPiece,
  isTag,
  type Piece,
  textOf,
} from '../../core/model/piece.js';
import type { ProblemCode } from '../../core/problems/problem.js';
import { fragmentOf } from '../../core/render/siblings.js';
import type { Context, Resolved } from '../../core/seams.js';
import { isArray, isElement, isObject, own } from '../../core/support/objects.js';
import { renderWithoutLang } from '../render-without-lang.js';
import { literalOf } from './compiled.js';
import { leadsToRefusedHost } from './guard-translation.js';
import { isHandler, type NamedValues } from './handlers.js';
import { type Call, resolveCall, type ResolvedCall } from './resolve-call.js';

type FormatMessage = (...call: Call) => ReactNode;

/** The problems that react-intl has too. The kit mends those of tags, and leaves those of values to it. */
const isOfTag = (code: ProblemCode): boolean => code === 'unbalanced-tag' || code === 'unknown-tag';
const isOfValue = (code: ProblemCode): boolean =>
  code === 'missing-value' || code === 'invalid-value' || code === 'unknown-format';

/** `<FormattedMessage>` passes each of its props on, given or not. */
const isFromComponent = ([descriptor, , options]: Call): boolean =>
  !!options && 'ignoreTag' in options && 'description' in descriptor;

/** Gives the `formatMessage` that stands in for that of `intl`. */
export function formatMessageFor(intl: IntlShape, scope: Scope): FormatMessage {
  const ask = intl.formatMessage as FormatMessage;
  const { watcher } = scope.features;

  return (...call) => {
    const [descriptor] = call;
    if (!descriptor?.id) return ask(...call);
    const literal = watcher ? undefined : literalOf(own<unknown>(intl.messages, descriptor.id));
    if (literal !== undefined) return literal;

    const resolved = resolveCall(intl, scope, call);
    const { message, findings } = resolved;
    const { problems } = findings;
    const rendered = renderCall(resolved, isFromComponent(call));
    const isRefused =
      typeof rendered === 'object' &&
      !resolved.isDefault &&
      leadsToRefusedHost(message, descriptor.defaultMessage, intl.defaultLocale);
    const ours = isRefused ? undefined : rendered;
    let result = ours;

    if (ours === undefined || resolved.isRepaired || problems.some(isOfTag) || problems.some(isOfValue)) {
      // Asking also tells `onError`. With nothing to fall back on, react-intl gives the message as typed, or its id.
      const theirs = ask(...call);
      const hasFallback = theirs !== message.entry && theirs !== descriptor.id;
      if (ours === undefined || (hasFallback && problems.some(isOfValue))) result = theirs;
    } else if (resolved.isDefault && intl.locale.toLowerCase() !== intl.defaultLocale.toLowerCase()) {
      intl.onError(new MissingTranslationError(descriptor, intl.locale));
    }
    return watcher ? review(resolved, result, result === ours) : result;
  };
}

/** Shows a call's result to the review tools, which may give another text. A string stays a string. */
function review({ message }: ResolvedCall, result: ReactNode, isOurs: boolean): ReactNode {
  const isString = typeof result === 'string';
  const asPiece: Piece = isString ? result : { type: 'element', element: fragmentOf(result) };
  const pieces = isOurs || result === textOf(message.pieces) ? message.pieces : [asPiece];
  const shown = watched({ ...message, pieces });
  if (shown.pieces === pieces) return result;
  return isString ? renderText(shown) : renderNodes(shown);
}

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
function asksForNodes(piece: NonText, context: Context, isComponent: boolean): boolean {
  if (!isTag(piece)) return mayBeRich(piece);
  if (isHandler(own(context.values as NamedValues, piece.name))) return false;
  // A bare call's string may be bound for an attribute, so a tag with no handler needs the theme's word for it.
  return isComponent || !!context.theme.tag(piece.name, piece.attributes, context.report);
}

/** A message as nodes, in the shape that react-intl gives them. */
function renderNodes(message: Resolved): ReactNode {
  const nodes = renderWithoutLang(message);
  return isArray(nodes) ? nodes : selfContained(nodes);
}

/**
 * What the kit makes of a call: nodes where react-intl gave nodes or could not, and else the same string, which no
 * theme may touch. It gives `undefined` where only react-intl can say. `isComponent` is for `<FormattedMessage>`.
 */
function renderCall({ message, reading, findings }: ResolvedCall, isComponent: boolean): ReactNode {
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
