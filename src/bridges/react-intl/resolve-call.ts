import type { IntlShape, MessageDescriptor } from 'react-intl';
import { localeInfoOf } from '../../core/locale/locale-info.js';
import { createContext, type Scope } from '../../core/look-up/scope.js';
import { type FlatStyle, NO_ATTRIBUTES } from '../../core/model/style.js';
import type { Formats } from '../../core/model/values.js';
import type { ProblemCode } from '../../core/problems/problem.js';
import { Refusal } from '../../core/problems/refusal.js';
import type { Report } from '../../core/problems/report.js';
import { resolve } from '../../core/resolve/resolve.js';
import type { Context, Resolved } from '../../core/seams.js';
import { own, type Writable } from '../../core/support/objects.js';
import { remember } from '../../core/support/memoize.js';
import { bindHandlers, type NamedValues } from './handlers.js';
import { type ParsedMessage, parseIntlMessage } from './parsed-message.js';

/** The arguments of `formatMessage`. */
export type FormatMessageCall = [
  descriptor: MessageDescriptor,
  values?: NamedValues,
  options?: { ignoreTag?: boolean },
];

/** What has been noticed about a call so far. Rendering adds to it. */
interface Findings {
  readonly problems: ProblemCode[];
  /** A handler has added more than text. */
  hasRichHandler: boolean;
}

/** A call to `formatMessage`, resolved by the kit. The bridge may still discard it for react-intl's result. */
export interface ResolvedCall {
  readonly message: Resolved;
  /** `undefined` when there is no text, or the text cannot be parsed. */
  readonly parsed: ParsedMessage | undefined;
  /** The kit has read a text that react-intl may refuse. */
  readonly isRepaired: boolean;
  /** There is no translation, so the text is the descriptor's `defaultMessage`. */
  readonly isDefault: boolean;
  readonly findings: Findings;
}

const noting =
  ({ problems }: Findings, report: Report): Report =>
  (code, culprit, offset) => {
    problems.push(code);
    report(code, culprit, offset);
  };

/** Anything but text and `{name}`, which every version of react-intl can parse. */
const MAY_NOT_PARSE = /<|\{(?!\w+\})/;

/** Asks react-intl's own parser, once for each text. */
const failsToParse = /* @__PURE__ */ remember(
  ({ source }: ParsedMessage, intl: IntlShape, options: FormatMessageCall[2]): boolean => {
    try {
      if (MAY_NOT_PARSE.test(source))
        intl.formatters.getMessageFormat(source, intl.locale, undefined, { ignoreTag: options?.ignoreTag });
      return false;
    } catch {
      return true;
    }
  },
);

/** Picks the text that react-intl would, and puts the call's values in. */
export function resolveCall(
  intl: IntlShape,
  scope: Scope,
  [descriptor, given, options]: FormatMessageCall,
): ResolvedCall {
  const { messages, defaultRichTextElements } = intl;
  const id = String(descriptor.id);
  const translation = own<unknown>(messages, id);
  const isDefault = !translation && (translation !== '' || intl.fallbackOnEmptyString !== false);
  const text = isDefault ? descriptor.defaultMessage || undefined : translation;

  const findings: Findings = { problems: [], hasRichHandler: false };
  const named = defaultRichTextElements ? { ...defaultRichTextElements, ...given } : given;
  const styleOf = (tag: string): FlatStyle | undefined => scope.theme.tag(tag, NO_ATTRIBUTES, context.report);
  const values = named && bindHandlers(named, () => (findings.hasRichHandler = true), styleOf);
  const textLocale = localeInfoOf(isDefault && text ? intl.defaultLocale : intl.locale) ?? scope.readerLocale;
  const context: Writable<Context> = createContext(scope, textLocale, { id, values });
  context.formats = (isDefault ? intl.defaultFormats : intl.formats) as Formats;
  context.pluralsIgnoreFormat = true;
  context.report = noting(findings, context.report);

  try {
    if (text !== undefined) {
      const parsed = parseIntlMessage(text, messages, scope, options?.ignoreTag);
      const pieces = resolve(parsed.nodes, context);
      return {
        message: { pieces, entry: parsed.source, context, highlight: undefined },
        parsed,
        isRepaired: typeof text === 'string' ? failsToParse(parsed, intl, options) : parsed.lacksOther,
        isDefault,
        findings,
      };
    }
    context.report('missing-message', id);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.report(error.code, error.message, error.offset);
  }
  const entry = typeof text === 'string' ? text : undefined;
  return {
    message: { pieces: [], entry, context, highlight: undefined },
    parsed: undefined,
    isRepaired: false,
    isDefault,
    findings,
  };
}
