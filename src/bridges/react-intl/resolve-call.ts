import type { IntlShape, MessageDescriptor } from 'react-intl';
import { languageOf } from '../../core/locale/language.js';
import { createContext, type Scope } from '../../core/look-up/scope.js';
import type { Piece } from '../../core/model/piece.js';
import type { Formats } from '../../core/model/values.js';
import type { ProblemCode } from '../../core/problems/problem.js';
import { Refusal } from '../../core/problems/refusal.js';
import { resolve } from '../../core/resolve/resolve.js';
import type { Context, Resolved } from '../../core/seams.js';
import { own, type Writable } from '../../core/support/objects.js';
import type { NamedValues } from './handlers.js';
import { type Reading, readMessage } from './reading.js';

/** The arguments of `formatMessage`. */
export type Call = [descriptor: MessageDescriptor, values?: NamedValues, options?: { ignoreTag?: boolean }];

/** The kit's try at a call. */
export interface ResolvedCall {
  readonly message: Resolved;
  /** Absent when there is no text, or none that can be read. */
  readonly reading: Reading | undefined;
  /** The text is the descriptor's `defaultMessage`. */
  readonly isDefault: boolean;
  /** What has been reported so far. Rendering adds to it. */
  readonly problems: readonly ProblemCode[];
}

/** Picks the text that react-intl would, and puts the call's values in. */
export function resolveCall(intl: IntlShape, scope: Scope, [descriptor, given, options]: Call): ResolvedCall {
  const { messages, defaultRichTextElements } = intl;
  const id = String(descriptor.id);
  const translation = own<unknown>(messages, id);
  const isDefault = !translation && (translation !== '' || intl.fallbackOnEmptyString !== false);
  const text = isDefault ? descriptor.defaultMessage || undefined : translation;

  const language = languageOf(isDefault && text ? intl.defaultLocale : intl.locale) ?? scope.language;
  const values = defaultRichTextElements ? { ...defaultRichTextElements, ...given } : given;
  const context: Writable<Context> = createContext(scope, language, { id, values });
  const { report } = context;
  const problems: ProblemCode[] = [];
  context.formats = (isDefault ? intl.defaultFormats : intl.formats) as Formats;
  context.report = (code, culprit, offset) => {
    problems.push(code);
    report(code, culprit, offset);
  };

  let reading: Reading | undefined;
  let pieces: Piece[] = [];
  try {
    if (text === undefined) context.report('missing-message', id);
    else {
      const read = readMessage(text, messages, scope, options?.ignoreTag);
      pieces = resolve(read.nodes, context);
      reading = read;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.report(error.code, error.message, error.offset);
  }
  const entry = typeof text === 'string' ? text : reading?.source;
  return { message: { pieces, entry, context, highlight: undefined }, reading, isDefault, problems };
}
