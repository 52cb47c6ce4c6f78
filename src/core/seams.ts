// What the stages hand to one another, and all that the core knows of the code outside it: the interface of each
// feature, and the symbols by which a `RichString` or a bridge's catalog takes part in a message.

import type { IntlCache } from './locale/intl.js';
import type { LocaleInfo } from './locale/locale-info.js';
import type { CompiledTheme, FlatStyle, RelativeTimeFormat } from './model/style.js';
import type { PartPiece, Piece, StyledRange } from './model/piece.js';
import type { Report } from './problems/report.js';
import type { Cascaded } from './model/styled-node.js';
import type { SyntaxOptions, ValuesShape } from './model/syntax.js';
import type { CompiledMessage, IcuFormat, PrintfFormat } from './model/template.js';
import type { Formats, Numeric, Values } from './model/values.js';
import type { OneOrMany } from './support/objects.js';

/** The options that the renderer reads. */
export interface RenderOptions {
  /** `false` leaves out the `<bdi>` around values; `true` also isolates them in plain text. */
  isolate?: boolean | undefined;
  /** `false` leaves a newline as white space, where the default renders `<br>`. */
  lineBreaks?: boolean | undefined;
  /** Wraps loose text in spans, so that React survives a browser's page translation. */
  translateSafe?: boolean | undefined;
}

/** The options and state of one message in one render. */
export interface Context {
  readonly id: string | undefined;
  /** The locale of the text. */
  readonly textLocale: LocaleInfo;
  /** The locale that was asked for. It differs from `textLocale` when the text is a fallback. */
  readonly readerLocale: LocaleInfo;
  readonly intl: IntlCache;
  readonly formats: Formats | undefined;
  readonly now: Date | number | undefined;
  readonly theme: CompiledTheme;
  readonly values: Values | undefined;
  readonly count: number | undefined;
  readonly report: Report;
  readonly options: RenderOptions & { readonly locale?: string | undefined };
  readonly features: Features;
  /** Set by the react-intl bridge: a plural's form follows the bare number, and not the number as it is formatted. */
  readonly pluralsIgnoreFormat?: boolean;
  /** The names of the values that the text asked for, and was not given. */
  missingValues: Set<string> | undefined;
}

/** A message with its values put in, ready for rules and rendering. */
export interface Resolved {
  readonly pieces: readonly Piece[];
  /** The styled ranges of a `RichString`. */
  readonly ranges?: readonly StyledRange[];
  /** The tags that a `RichString`'s selections have found. */
  readonly selectedTags?: Cascaded['selectedTags'];
  /** The text that the pieces were made from, as its catalog has it. */
  readonly entry?: string | CompiledMessage | undefined;
  readonly context: Context;
  readonly highlight: OneOrMany<string> | undefined;
}

/** The optional code that an app has added to the core. */
export interface Features {
  readonly parser?: Parser;
  readonly selectors?: Selectors;
  readonly dates?: Dates;
  readonly printf?: Printf;
  readonly watcher?: Watcher | undefined;
  /** Set by a bridge: suspends until i18next has loaded the id's namespace. */
  readonly suspendFor?: (id: string) => void;
  /** Set by a bridge: whether a translation from `catalog` must be skipped. `call` holds its source text, if any. */
  readonly refuses?: (
    text: Resolved,
    catalog: object | undefined,
    call: { readonly message?: unknown; readonly defaultMessage?: unknown },
  ) => boolean;
}

/** An item of the `features` option: `parser`, `selectors`, `dates` or `printf`, from `richtext-intl/core`. */
export type Feature = Features;

/** Parses messages that are given as strings. */
export interface Parser {
  /** Reads a message's text. `catalog` is the one that holds it, if any does. Throws a `Refusal`. */
  parse(source: string, options: SyntaxOptions, shape: ValuesShape, catalog?: object): CompiledMessage;
  /** Reads an id that is a sentence with placeholders. An id is never markup. */
  parseId?(id: string, options: SyntaxOptions, shape: ValuesShape): CompiledMessage | undefined;
}

/** Rules, highlights, `mapText` and paragraph properties. */
export interface Selectors {
  /** Runs the cascade. `wrapperCss` is the CSS of the element that `<RichText>`'s props put around the message. */
  style(message: Resolved, wrapperCss: FlatStyle['css']): Cascaded;
  /** Applies only the styles that change the text, such as `mapText` and `format`. */
  settle(message: Resolved): readonly Piece[];
}

/** Dates, times and relative times. Each function throws for a value that it cannot take. */
export interface Dates {
  date(
    value: unknown,
    format: Pick<IcuFormat, 'options' | 'part'>,
    parts: FlatStyle['parts'],
    context: Context,
  ): Piece[];
  relative(value: unknown, format: RelativeTimeFormat, parts: FlatStyle['parts'], context: Context): Piece[];
}

/** printf's conversions. Each function throws for a value that it cannot take. */
export interface Printf {
  format(value: unknown, format: PrintfFormat, parts: FlatStyle['parts'], context: Context): Piece[];
  /** The number and format that pick a plural's form, where a conversion changes the number, as `%d` does 1.5. */
  asShown(number: Numeric, format: PrintfFormat, intl: IntlCache): [Numeric, Intl.NumberFormat] | undefined;
}

/** Set by the review tools: gets each resolved message, and returns the message to show. */
export type Watcher = (message: Resolved) => Resolved;

// The core finds a `RichString` by the next three symbols, and never imports the class. So an app that makes no
// `RichString` ships none of its code.

/** The method by which a `RichString` given as `message` resolves itself. See `SelfResolving` in look-up. */
export const RESOLVE: unique symbol = Symbol();
export const EMBED: unique symbol = Symbol();
export const IN_LOCALE: unique symbol = Symbol();

/** A `RichString` among a message's values. */
export interface RichValue {
  /** Gives the string's pieces and styled ranges, to be put into the message. */
  [EMBED](): RichPart;
  /** Formats the string again in the message's locale, unless the string has a locale of its own. */
  [IN_LOCALE](locale: string): RichValue;
}

/** A `RichString` inside another text. It carries the feature that its ranges need, which the app may not have. */
export interface RichPart extends PartPiece {
  readonly selectors?: Selectors;
}

/**
 * The key under which a bridge's catalog holds a `MessageLibrary` (see `Scope` in look-up). Look-up then asks that
 * library for each id. The symbol is registered, so that two copies of the kit agree on it.
 */
export const LIBRARY: unique symbol = /* @__PURE__ */ Symbol.for('richtext-intl.library');
