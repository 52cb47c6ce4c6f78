import type { ComponentClass, CSSProperties, ElementType, ReactElement, ReactNode } from 'react';
import type { Report } from '../problems/report.js';
import type { OneOrMany } from '../support/objects.js';
import type { Selector } from './selector.js';

/** A tag's attributes, with values put in and unsafe URLs taken out. */
export type Attributes = Readonly<Record<string, string>>;

export const NO_ATTRIBUTES: Attributes = {};

/** Renders styled content. It is called, not mounted, so it may be written inline. */
export type StyleFunction = (
  children: ReactNode,
  context: { name: string; attributes: Attributes; locale: string },
) => ReactNode;

/** Changes the text itself, by the rules of the message's language. */
export type TextMap =
  | 'upper'
  | 'lower'
  | 'capitalize'
  | ((text: string, context: { locale: string }) => string);

export type RelativeTimeFormat = {
  relative: Intl.RelativeTimeFormatUnit | 'auto';
} & Intl.RelativeTimeFormatOptions;

/** Turns an argument's value into text, in place of the message's own format. */
export type ArgumentFormat =
  | { number: Intl.NumberFormatOptions }
  | { date: Intl.DateTimeFormatOptions }
  | { list: Intl.ListFormatOptions }
  | RelativeTimeFormat
  // oxlint-disable-next-line typescript/no-explicit-any -- a format names the type of its own value
  | ((value: any, context: { locale: string }) => ReactNode);

/** Any React CSS property, and these keys. */
export interface StyleObject extends CSSProperties {
  [customProperty: `--${string}`]: string | number | undefined;
  /** The element. Default: the tag's built-in one, else `span`. */
  as?: ElementType | undefined;
  className?: string | undefined;
  /** Further props for the element. */
  props?: Readonly<Record<string, unknown>> | undefined;
  /** Makes a link. A function gets the styled text. */
  href?: string | ((text: string) => string) | undefined;
  lang?: string | undefined;
  dir?: 'ltr' | 'rtl' | 'auto' | undefined;
  /** Styles to start from. */
  extends?: Style | undefined;
  mapText?: OneOrMany<TextMap> | undefined;
  /** For arguments. */
  format?: ArgumentFormat | undefined;
  /** For arguments: styles by `Intl` part, such as `currency`, `month` or `element`. */
  parts?: Readonly<Record<string, Style>> | undefined;
}

/** A class, or what `memo`, `forwardRef` and `lazy` give. A plain function is a `StyleFunction`. */
// oxlint-disable-next-line typescript/no-explicit-any -- a component names the type of its own props
export type StyleComponent = ComponentClass<any> | { readonly $$typeof: symbol };

/**
 * How a run of text looks: an object, an element to clone around it, a function, a component to mount,
 * the name of a style in the theme's `tags`, or a list of these in which later wins.
 */
export type Style = StyleObject | ReactElement | StyleFunction | StyleComponent | string | readonly Style[];

/** A style for whatever `select` matches. */
export interface Rule extends StyleObject {
  select: Selector;
}

/** A URL, or an element to show in the image's place. */
export type Image = string | ReactElement;

/** Styles for a message's parts. Later wins: base, tags, classes, args, rules. */
export interface Theme {
  extends?: ThemeChoice | undefined;
  base?: Style | undefined;
  tags?: Readonly<Record<string, Style>> | undefined;
  classes?: Readonly<Record<string, Style>> | undefined;
  /** By name or printf position; `'*'` is for every argument. */
  args?: Readonly<Record<string, Style>> | undefined;
  rules?: readonly Rule[] | undefined;
  images?: Readonly<Record<string, Image>> | ((name: string) => Image | null | undefined) | undefined;
  /** Supplies a style for a tag that has none. */
  resolveTag?: ((name: string, attributes: Attributes) => Style | null | undefined) | undefined;
  /** Supplies a style over a tag's own, for any tag that has attributes. */
  resolveAttributes?: ((name: string, attributes: Attributes) => Style | null | undefined) | undefined;
  /** Supplies a style for every link, whether a tag, Markdown or a rule made it. */
  link?: ((href: string) => Style | null | undefined) | undefined;
}

/** A theme, a name in `themes`, or a list of either, where later wins. */
export type ThemeChoice = OneOrMany<Theme | string>;

/** The normalized form of a `Style`, with lists, names and `extends` merged in. */
export interface FlatStyle {
  readonly css?: Readonly<Record<string, unknown>>;
  /** CSS for the paragraphs that the text touches. */
  readonly paragraph?: Readonly<Record<string, unknown>>;
  readonly as?: ElementType;
  /** The user's element, to clone around the content, or their function, to call with it. */
  readonly wrap?: ReactElement<Record<string, unknown>> | StyleFunction;
  readonly className?: string;
  readonly props?: Readonly<Record<string, unknown>>;
  readonly href?: StyleObject['href'];
  readonly mapText?: OneOrMany<TextMap>;
  readonly format?: ArgumentFormat;
  readonly parts?: Readonly<Record<string, FlatStyle>>;
  /** What was wrong with the style as given. A message that uses the style reports this as `invalid-style`. */
  readonly fault?: string;
}

/** Styles by name. Each table's prototype is the table of the theme beneath, so adding a theme copies nothing. */
export type StyleTable = Record<string, FlatStyle | undefined>;

export interface FlatRule {
  readonly source: Rule;
  readonly style: FlatStyle;
}

/** A stack of themes, merged once so that a render only looks styles up. */
export interface CompiledTheme {
  readonly stack: readonly Theme[];
  readonly base: FlatStyle | undefined;
  readonly tags: StyleTable;
  readonly classes: StyleTable;
  readonly args: StyleTable;
  readonly rules: readonly FlatRule[];
  /** Whether any style may change the text, as `mapText` and `format` do. Most themes can skip that pass. */
  readonly rewrites: boolean;
  /** Whether any theme has `resolveTag`, `resolveAttributes` or `link`. */
  readonly hasResolvers: boolean;
  /** Whether any style refers to another by name. A later theme may redefine that name. */
  readonly usesNames: boolean;
  arg(name: string): FlatStyle | undefined;
  tag(name: string, attributes: Attributes, report: Report): FlatStyle | undefined;
}
