import type { CompiledMessage, TemplateNode } from '../../core/model/template.js';
import type { Markup, Placeholders } from '../../core/model/syntax.js';

/** A message as its file has it: unescaped, but not yet parsed. Every format is read into these. */
export type RawMessage = RawText | RawPlural | RawSelect | RawReference | RawGuarded | Precompiled;

export interface RawText {
  readonly text: string;
  readonly syntax: Syntax;
  /** The plurals that Apple's `%#@name@` specifiers stand for, by name. */
  readonly variables?: ReadonlyMap<string, Variable>;
  /** For a text that several entries share: the key of the entry that its problems are reported under. */
  readonly owner?: string;
}

/** A plural's texts by CLDR category or `=0`, with `''` for when no count is given. With a `rule`, by form number. */
export type Forms = Readonly<Record<string, RawMessage>>;

/** A plural rule: the number of the form for a whole count. */
export type FormRule = (count: number) => number;

export interface RawPlural {
  readonly forms: Forms;
  /** The value that picks the form. Default: the `count` option, or the first number. */
  readonly name?: string;
  readonly ordinal?: true;
  readonly rule?: FormRule;
}

/** A select on an optional value, such as `context`. It always has the case `other`. */
export interface RawSelect {
  readonly select: string;
  readonly cases: Readonly<Record<string, RawMessage>>;
}

export interface RawReference {
  readonly reference: Reference;
}

/** One of several entries that make up a message. If it is refused, `fallback` replaces it, and the others survive. */
export interface RawGuarded {
  readonly guarded: RawMessage;
  readonly fallback: RawMessage;
  /** Where to report the refusal. Unset where the entry also has an id of its own, and is reported there. */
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
  /** The index of the value that selects the form. Default: the one that the specifier takes. */
  readonly index?: number;
}

/** A value that a reference passes to the message it names: a constant, or nodes that use the referrer's own values. */
export type Binding = string | number | boolean | null | readonly TemplateNode[];

export type Bindings = ReadonlyMap<string, Binding>;

/** Names another entry, whose text is inlined: i18next's `$t(key)` or Android's `@string/key`. */
export interface Reference {
  /** The entry's id within its file. */
  readonly key: string;
  /** The namespace of the entry's file. Default: the referrer's own, else any. */
  readonly namespace?: string;
  readonly bindings?: Bindings;
  /**
   * The text for a key that is not found. Setting it also lets a `context` select `key_context` where there is no
   * `key`.
   */
  readonly otherwise?: RawMessage;
  /** Takes the source locale's text, whatever the locale has. */
  readonly fromSource?: true;
  /** An Android resource: a string wins over a plural of the same name, and any file may have it. */
  readonly isResource?: true;
}

export interface SyntaxContext {
  readonly markup: Markup;
  readonly locale: string;
  /** The value that the referring message passes for a name, if any. */
  readonly bindingOf: (name: string) => Binding | undefined;
  /** The index of the value that the first unnumbered specifier takes. */
  readonly firstIndex: number;
  /** The plural that Apple's `%#@name@` stands for. `place` is the index of the specifier's value. */
  readonly variable: (name: string, place: number) => TemplateNode;
  /** Another entry's nodes, or `undefined` when there is no such entry. */
  readonly include: (reference: Reference) => readonly TemplateNode[] | undefined;
  /** Reports a problem that does not refuse the text: the error `syntax`, or the warning `unsupported`. */
  readonly report: (code: 'syntax' | 'unsupported', message: string) => void;
}

/** How a format marks values in its texts. */
export interface Syntax {
  /** The value of the `placeholders` option that this syntax is a dialect of. Any other value replaces the syntax. */
  readonly placeholders: Placeholders | 'i18next';
  /** Throws a `Refusal`. */
  readonly parse: (text: string, context: SyntaxContext) => readonly TemplateNode[];
}

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** The form for the numbers that have none of their own: `other`, else the last form. */
export function generalForm<T>(forms: Readonly<Record<string, T>>): T | undefined {
  const category = PLURAL_CATEGORIES.findLast((name) => forms[name] !== undefined);
  return category === undefined ? Object.values(forms).at(-1) : forms[category];
}

/** An entry that is marked as untranslated. Unlike an empty text, it is missing even under `keepEmpty`. */
export const UNTRANSLATED: RawMessage = { forms: {} };

/** Whether a message counts as missing. */
export function isBlank(raw: RawMessage, keepEmpty = false): boolean {
  if ('forms' in raw) return Object.values(raw.forms).every((form) => isBlank(form, keepEmpty));
  return 'text' in raw && !raw.text && !keepEmpty;
}

/** A string that is equal for raw messages with the same content, whatever their files and lines. */
export const fingerprint = (raw: RawMessage): string =>
  JSON.stringify(raw, (key, value: unknown) => {
    if (key === 'at' || key === 'syntax') return undefined;
    return value instanceof Map ? [...value] : value;
  });
