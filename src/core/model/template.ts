/** The newest format version that this release reads. `toCompiled` picks the one to write. */
export const FORMAT_VERSION = 2;

/**
 * A parsed message: plain JSON that depends on no values, locale or theme.
 * Users store these, so docs/reference/compiled-format.md and a fixture pin the shape.
 */
export interface CompiledMessage {
  readonly version: number;
  readonly nodes: readonly TemplateNode[];
  /** `false` when the catalog file says that the text is the same in every language. */
  readonly translatable?: false;
  /** The id of the message that this is one plural or gender form of. Each language has its own set of forms. */
  readonly formOf?: string;
}

/** A string is text, with its quoting and entities already decoded. */
export type TemplateNode =
  | string
  | ArgumentNode
  | PoundNode
  | SelectNode
  | PluralNode
  | TagNode
  | UnclosedNode
  | StrayNode;

export interface Placeholder {
  readonly name: string;
  /** The index in an array of values, where that differs from `name`: printf counts from 1. */
  readonly index?: number;
  /** The placeholder as typed, where that is not `{name}`. */
  readonly source?: string;
}

export interface ArgumentNode extends Placeholder {
  readonly type: 'argument';
  readonly format?: MessageFormat;
}

/** `#`: the number of the nearest plural. */
export interface PoundNode {
  readonly type: 'pound';
}

/** The branches of a plural or a select, by key. There is always an `other`. */
export type Cases = Readonly<Record<string, readonly TemplateNode[]>>;

/** An implicit select (see `isImplicit`) needs no value, and shows `other` without one. */
export interface SelectNode extends Placeholder {
  readonly type: 'select';
  readonly cases: Cases;
}

/** The case `''` serves when no count is given. */
export interface PluralNode extends Placeholder {
  readonly type: 'plural';
  readonly cases: Cases;
  /** The plural has a case such as `=0`. Most have none, and so skip building that key. */
  readonly exact?: true;
  readonly offset?: number;
  readonly ordinal?: true;
  /** The message has no `other`, so its last case was copied there. */
  readonly lacksOther?: true;
  /** The `count` option picks the form. Without that option the value at `index` does, or else the first number. */
  readonly counted?: true;
  /** From PO's `Plural-Forms`: the case key of each integer from 0. The last hundred repeat for higher numbers. */
  readonly table?: string;
}

/**
 * Whether a catalog's structure made a plural or a select, as i18next's key suffixes and Android's `<plurals>` do,
 * where an ICU message spells one out. The stored format marks an implicit node by leaving out `source`.
 */
export const isImplicit = (node: SelectNode | PluralNode): boolean => node.source === undefined;

export interface Opener {
  readonly name: string;
  /** The spelling in the message, when `name` is a built-in tag that was typed with capitals. */
  readonly typed?: string;
  readonly attributes?: Readonly<Record<string, readonly TemplateNode[]>>;
}

export interface TagNode extends Opener {
  readonly type: 'tag';
  readonly children: readonly TemplateNode[];
}

/** A tag that is never closed. If the theme knows the tag, it holds the nodes after it; if not, `source` shows. */
export interface UnclosedNode extends Opener {
  readonly type: 'unclosed';
  readonly source: readonly TemplateNode[];
}

/** A closing tag that was never opened, kept so that it can be reported. */
export interface StrayNode {
  readonly type: 'stray';
  readonly source: string;
}

export type MessageFormat = IcuFormat | PrintfFormat | ListFormat | RelativeFormat;

export interface IcuFormat {
  readonly kind: 'number' | 'date' | 'time';
  /** A named format, which the `formats` option can define or adjust. A built-in one comes with `options`. */
  readonly name?: string;
  readonly options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions & { readonly scale?: number };
  /** The one part of a date to show. */
  readonly part?: Intl.DateTimeFormatPartTypes;
}

export interface ListFormat {
  readonly kind: 'list';
  readonly options?: Intl.ListFormatOptions;
}

export interface RelativeFormat {
  readonly kind: 'relative';
  readonly unit: Intl.RelativeTimeFormatUnit;
  readonly options?: Intl.RelativeTimeFormatOptions;
}

export interface PrintfFormat {
  readonly kind: 'printf';
  /** One of `sScCdfeEgGxXo`: `@` is stored as `s`, and `i` and `u` as `d`. */
  readonly conversion: string;
  readonly flags?: string;
  readonly width?: number;
  readonly precision?: number;
  /** The indexes of the values that give the width and the precision, as in `%*.*f`. */
  readonly widthFrom?: number;
  readonly precisionFrom?: number;
}
