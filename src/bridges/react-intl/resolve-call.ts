import type { IntlShape, MessageDescriptor } from 'react-intl';
import { languageOf } from '../../core/locale/language.js';
import { createContext, type Scope } from '../../core/look-up/scope.js';
import type { Formats } from '../../core/model/values.js';
import type { ProblemCode } from '../../core/problems/problem.js';
import { Refusal } from '../../core/problems/refusal.js';
import { resolve } from '../../core/resolve/resolve.js';
import type { Context, Resolved } from '../../core/seams.js';
import { own, type Writable } from '../../core/support/objects.js';
import { bindHandlers, type NamedValues } from './handlers.js';
import { type Reading, readMessage } from './reading.js';

/** The arguments of `formatMessage`. */
export type Call = [descriptor: MessageDescriptor, values?: NamedValues, options?: { ignoreTag?: boolean }];

/** The kit's try at a call. */
export interface ResolvedCall {
  readonly message: Writable<Resolved>;
  /** Absent when there is no text, or none that can be read. */
  reading: Reading | undefined;
  /** The text is the descriptor's `defaultMessage`. */
  readonly isDefault: boolean;
  /** What has been reported so far. Rendering adds to it. */
  readonly problems: ProblemCode[];
  /** A handler has given more than text. Only rendering finds that out. */
  hasRichHandler: boolean;
}

/** Picks the text that react-intl would, and puts the call's values in. */
export function resolveCall(intl: IntlShape, scope: Scope, [descriptor, given, options]: Call): ResolvedCall {
  const { messages, defaultRichTextElements } = intl;
  const id = String(descriptor.id);
  const translation = own<unknown>(messages, id);
  const isDefault = !translation && (translation !== '' || intl.fallbackOnEmptyString !== false);
  const text = isDefault ? descriptor.defaultMessage || undefined : translation;

  const language = languageOf(isDefault && text ? intl.defaultLocale : intl.locale) ?? scope.language;
  const named = defaultRichTextElements ? { ...defaultRichTextElements, ...given } : given;
  const values = named && bindHandlers(named, () => (call.hasRichHandler = true));
  const context: Writable<Context> = createContext(scope, language, { id, values });
  const entry = typeof text === 'string' ? text : undefined;
  const call: ResolvedCall = {
    message: { pieces: [], entry, context, highlight: undefined },
    reading: undefined,
    isDefault,
    problems: [],
    hasRichHandler: false,
  };
  const { report } = context;
  context.formats = (isDefault ? intl.defaultFormats : intl.formats) as Formats;
  context.report = (code, culprit, offset) => {
    call.problems.push(code);
    report(code, culprit, offset);
  };

  try {
    if (text === undefined) context.report('missing-message', id);
    else {
      const reading = readMessage(text, messages, scope, options?.ignoreTag);
      call.message.pieces = resolve(reading.nodes, context);
      call.message.entry = reading.source;
      call.reading = reading;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.report(error.code, error.message, error.offset);
  }
  return call;
}
