import type { ReactNode } from 'react';
import { type IntlShape, MissingTranslationError } from 'react-intl';
import { inOwnFragment, renderText } from '../../core/formatter/render-message.js';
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
import { type FormatMessageCall, resolveCall, type ResolvedCall } from './resolve-call.js';

type FormatMessage = (...call: FormatMessageCall) => ReactNode;

/** The problems that react-intl meets too. The kit repairs those of tags, and leaves those of values to react-intl. */
const isOfTag = (code: ProblemCode): boolean => code === 'unbalanced-tag' || code === 'unknown-tag';
const isOfValue = (code: ProblemCode): boolean =>
  code === 'missing-value' || code === 'invalid-value' || code === 'unknown-format';

/** Whether a call comes from `<FormattedMessage>`, which passes on each of these props even when it is undefined. */
const isFromComponent = ([descriptor, , options]: FormatMessageCall): boolean =>
  !!options && 'ignoreTag' in options && 'description' in descriptor;

/** Replaces `intl.formatMessage`. The original is called wherever the result or errors must be react-intl's. */
export function formatMessageFor(intl: IntlShape, scope: Scope): FormatMessage {
  const original = intl.formatMessage as FormatMessage;
  const { watcher } = scope.features;

  return (...call) => {
    const [descriptor] = call;
    if (!descriptor?.id) return original(...call);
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
      // The original also calls `onError`. With nothing to fall back on, it returns the message as typed, or its id.
      const theirs = original(...call);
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

/** Whether react-intl reads a value unlike the kit: to react-intl, `null` as a number is 0, and a `Set` is a list. */
function hasOddValue(piece: NonText): boolean {
  if (piece.type !== 'argument') return false;
  const { value, format } = piece;
  if (format) return value == null || typeof value === 'boolean' || isElement(value);
  return isObject(value) && !isArray(value) && (Symbol.iterator in value || 'then' in value);
}

const mayBeRich = (piece: NonText): boolean =>
  piece.type === 'argument' ? !piece.format && isObject(piece.value) : isTag(piece);

/** Whether a piece needs React nodes and not a string, whatever the handlers return. */
function asksForNodes(piece: NonText, context: Context, isComponent: boolean): boolean {
  if (!isTag(piece)) return mayBeRich(piece);
  if (isHandler(own(context.values as NamedValues, piece.name))) return false;
  // The result of `formatMessage` may go into an attribute, so there a tag with no handler makes nodes only if the
  // theme styles it.
  return isComponent || !!context.theme.tag(piece.name, piece.attributes, context.report);
}

/** A message as nodes, in the shape that react-intl gives them. */
function renderNodes(message: Resolved): ReactNode {
  const nodes = renderWithoutLang(message);
  return isArray(nodes) ? nodes : inOwnFragment(nodes);
}

/**
 * The kit's result for a call: nodes where react-intl would give nodes or fail, and otherwise react-intl's string,
 * which no theme may change. `undefined` means that react-intl must be asked. `isComponent` is true for
 * `<FormattedMessage>`.
 */
function renderCall({ message, parsed, findings }: ResolvedCall, isComponent: boolean): ReactNode {
  const { pieces, context } = message;
  if (!parsed || parsed.fillsVoidTag || findPiece(pieces, hasOddValue)) return undefined;

  if (findPiece(pieces, mayBeRich)) {
    const nodes = renderNodes(message);
    const isRich =
      findings.hasRichHandler || findPiece(pieces, (piece) => asksForNodes(piece, context, isComponent));
    return isRich ? nodes : undefined;
  }
  const isReformatted = parsed.names.some((name) => context.theme.arg(name)?.format);
  const isTheSame = isComponent || (parsed.isReadAlike && !findings.problems.length);
  return isTheSame && !isReformatted ? textOf(pieces) : undefined;
}
