import type { CompiledMessage, TemplateNode } from '../../core/model/template.js';
import type { Markup, Placeholders } from '../../core/model/syntax.js';

/** A message as its file has it: unescaped, but not yet parsed. Every format is read into these. */
export type RawMessage = RawText | RawPlural | RawSelect | RawReference | RawGuarded | Precompiled;

export interface RawText {
  readonly text: string;
  readonly syntax: Syntax;
  /** What Apple's `%#@name@` stand for. */
  readonly variables?: ReadonlyMap<string, Variable>;
  /** Where several entries share the text: the key of the one that its faults are reported under. */
  readonly owner?: string;
}

/** A plural's texts: by CLDR category or `=0`, with `''` for no count at all. Under a rule, by number. */
export type Forms = Readonly<Record<string, RawMessage>>;

/** The number of the form that a whole number takes. */
export type FormRule = (count: number) => number;

export interface RawPlural {
  readonly forms: Forms;
  /** The value that picks the form. Default: the `count` option, or the first number. */
  readonly name?: string;
  readonly ordinal?: true;
  readonly rule?: FormRule;
}

/** A choice by an optional value. It always has the case `other`. */
export interface RawSelect {
  readonly select: string;
  readonly cases: Readonly<Record<string, RawMessage>>;
}

export interface RawReference {
  readonly reference: Reference;
}

/** One of several entries that share an id. Its `spare` stands in if it is refused, so that it costs no other. */
export interface RawGuarded {
  readonly guarded: RawMessage;
  readonly fallback: RawMessage;
  /** Where to report the refusal, unless the entry has an id of its own to report it under. */
  readonly at?: FileLine;
}

export interface Precompiled {
  readonly compiled: CompiledMessage;
}

export interface FileLine {
  readonly file: string;
  readonly line: number;
}

export interface Variable {
  readonly forms: Readonly<Record<string, string>>;
  /** The value that picks the form. Default: the one that the specifier's place gives. */
  readonly index?: number;
}

/** A value that one message gives to another: a constant, or a text made of its own values. */
export type Binding = string | number | boolean | null | readonly TemplateNode[];

export type Bindings = ReadonlyMap<string, Binding>;

/** Names another entry, whose text is taken in. */
export interface Reference {
  /** Its id within its file. */
  readonly key: string;
  /** The name of its file. Default: the referring entry's own, else any. */
  readonly namespace?: string;
  readonly bindings?: Bindings;
  /** Lets a `context` lead to `key_context` though there is no `key`. This is the text where it leads nowhere. */
  readonly otherwise?: RawMessage;
  /** Takes the source locale's text, whatever the locale has. */
  readonly fromSource?: true;
  /** Names a resource, as on Android: a string rather than a plural, and from any file. */
  readonly isResource?: true;
}

export interface SyntaxContext {
  readonly markup: Markup;
  readonly locale: string;
  /** The value of a name, where the message that takes this one in has given it. */
  readonly bindingOf: (name: string) => Binding | undefined;
  /** The value that the first unnumbered specifier takes. */
  readonly firstIndex: number;
  /** The plural that a variable stands for. */
  readonly variable: (name: string, place: number) => TemplateNode;
  /** Another entry's nodes, or `undefined` when there is no such entry. */
  readonly include: (reference: Reference) => readonly TemplateNode[] | undefined;
  /** Reports a fault that the text outlives: as an error, or as the warning `unsupported`. */
  readonly report: (code: 'syntax' | 'unsupported', message: string) => void;
}

/** How a format marks values in its texts. */
export interface Syntax {
  /** The `placeholders` option that it is a dialect of. Any other value of that option replaces it. */
  readonly placeholders: Placeholders | 'i18next';
  /** Throws a `Refusal`. */
  readonly parse: (text: string, context: SyntaxContext) => readonly TemplateNode[];
}

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** The form that serves where a plural has none for a number: `other`, else its last. */
export function generalForm<T>(forms: Readonly<Record<string, T>>): T | undefined {
  const category = PLURAL_CATEGORIES.findLast((name) => forms[name] !== undefined);
  return category === undefined ? Object.values(forms).at(-1) : forms[category];
}

/** An entry that is yet to be translated. Unlike an empty text, it can never be meant. */
export const UNTRANSLATED: RawMessage = { forms: {} };

/** Whether a message counts as missing. */
export function isBlank(raw: RawMessage, keepEmpty = false): boolean {
  if ('forms' in raw) return Object.values(raw.forms).every((form) => isBlank(form, keepEmpty));
  return 'text' in raw && !raw.text && !keepEmpty;
}

/** Two raw messages that say the same have one fingerprint, wherever they stand. */
export const fingerprint = (raw: RawMessage): string =>
  JSON.stringify(raw, (key, value: unknown) => {
    if (key === 'at' || key === 'syntax') return undefined;
    return value instanceof Map ? [...value] : value;
  });
