// What the main, runtime and core entries share.

export { lazyCatalogs } from '../core/lazy/lazy-catalogs.js';
export { matchLocale } from '../core/locale/match-locale.js';
export { RichTextError } from '../core/problems/problem.js';
export { RichTextProvider } from '../react/provider.js';
export { useLocale } from '../react/use-locale.js';
export { useRichTextTheme } from '../react/use-rich-text-theme.js';

export type { Fragment } from '../features/rich-string/fragments.js';
export type { Formatter } from '../core/formatter/formatter.js';
export type { Message, MessageOptions, RichTextProps } from '../core/infer/message-options.js';
export type { LazyCatalogs } from '../core/lazy/loader.js';
export type { Catalog, Catalogs, Defaults } from '../core/look-up/options.js';
export type { Content, RichString, Selection } from '../features/rich-string/rich-string.js';
export type { Selector } from '../core/model/selector.js';
export type {
  ArgumentFormat,
  Rule,
  Style,
  StyleFunction,
  StyleObject,
  Theme,
  ThemeChoice,
} from '../core/model/style.js';
export type { CompiledMessage } from '../core/model/template.js';
export type { Problem, ProblemCode } from '../core/problems/problem.js';
export type { RichTextProviderProps } from '../react/provider.js';
export type { LocaleControls } from '../react/use-locale.js';
export type { ThemeControls } from '../react/use-rich-text-theme.js';
export type { Formats, Values } from '../core/model/values.js';
export type { Feature } from '../core/seams.js';
