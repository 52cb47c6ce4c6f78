import type { Theme, ThemeChoice } from '../model/style.js';
import type { SyntaxOptions } from '../model/syntax.js';
import type { CompiledMessage } from '../model/template.js';
import type { Formats, Values } from '../model/values.js';
import type { ProblemOptions } from '../problems/report.js';
import type { Feature, RenderOptions } from '../seams.js';
import type { OneOrMany } from '../support/objects.js';

/** One locale's messages, under flat dotted keys, in nested objects, or both. */
export interface Catalog {
  readonly [id: string]: string | CompiledMessage | Catalog | object | undefined;
}

/** Catalogs by locale. */
export type Catalogs = Readonly<Record<string, Catalog>>;

/** The options that a provider or a formatter holds as defaults. */
export interface Defaults extends SyntaxOptions, RenderOptions, ProblemOptions {
  /** Default: `en`. `pt_BR`, `pt-rBR`, `b+sr+Latn` and `iw` are understood. */
  locale?: string | undefined;
  catalogs?: Catalogs | undefined;
  /** The locale, or the locales in order, to try when a message is missing. Default: `en`. */
  fallbackLocale?: OneOrMany<string> | undefined;
  /** An empty translation is the text, and not a missing one. */
  keepEmpty?: boolean | undefined;
  /** What `richtext-intl/core` can do beside compiled messages. Nested providers and messages add to it. */
  features?: readonly Feature[] | undefined;
  /** The locale of numbers and dates, where it is not the text's. */
  formatLocale?: string | undefined;
  /** What relative times count from. Default: the time of the render. Set it when rendering on a server. */
  now?: Date | number | undefined;
  /** The zone for dates. Set it when rendering on a server. */
  timeZone?: string | undefined;
  formats?: Formats | undefined;
  theme?: ThemeChoice | undefined;
  /** The themes that `theme` can name. */
  themes?: Readonly<Record<string, Theme>> | undefined;
}

/** What look-up knows of a `RichString`, whose class is in a later layer. */
export interface FormattedMessage {
  readonly text: string;
  readonly markup: string;
}

/** The options for one message, without the check of its values that `MessageOptions` adds. */
export interface Options extends Defaults, Pick<Theme, 'tags' | 'classes' | 'args' | 'rules'> {
  /** Beside `id`, the text to use when no catalog has it. */
  message?: string | CompiledMessage | FormattedMessage | undefined;
  /** FormatJS's name for `message`. */
  defaultMessage?: Options['message'] | readonly object[];
  /** Looked up in `catalogs`. */
  id?: string | undefined;
  values?: Values | undefined;
  /** Picks the form of an Android or Xcode plural. It stands as the only value when there are none. */
  count?: number | undefined;
  /** Text to find, ignoring case and accents. Matches render as the tag `mark`. */
  highlight?: OneOrMany<string> | undefined;
  /** A note for translators, read by `richtext-intl extract` alone. */
  description?: string | object | undefined;
}

/** The options that `extendScope` reads. A message with none of them reuses its provider's scope. */
export const SCOPE_OPTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'locale',
  'catalogs',
  'fallbackLocale',
  'timeZone',
  'formats',
  'formatLocale',
  'now',
  'theme',
  'themes',
  'tags',
  'classes',
  'args',
  'rules',
  'placeholders',
  'markup',
  'lineBreaks',
  'keepEmpty',
  'features',
  'isolate',
  'translateSafe',
  'strict',
  'onProblem',
]);
