// Parses the arguments of an ICU literal in the type system. In doubt these types require nothing, so they may miss an
// error but never reject a valid message.

import type { DateValue, MaybeTag, NumberValue, SelectValue, Spelled } from './value-types.js';

type Space = ' ' | '\n' | '\t' | '\r';

type Trim<S> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;

type CharactersOf<S> = S extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;

/** The characters that no word ends in. `}` and `>` are not among them: a placeholder or a tag counts as a word. */
type NotAWordEnd =
  | Space
  | CharactersOf<'0123456789'>
  | CharactersOf<'([{<)]:;,.!?"«“„-–—/\\|%$#@&*+_~^`\u00a0'>;

/** Whether the text between two apostrophes is just one brace, placeholder or tag. */
type IsClosedQuote<Quoted> = Quoted extends '{' | '}' | '<' | `${'{' | '<'}${string}${'}' | '>'}`
  ? Quoted extends `${string}${'}' | '>'}${string} ${string}`
    ? false
    : true
  : false;

/** Whether the apostrophe between two texts starts a quote. One that belongs to a word or an attribute does not. */
type StartsQuote<Before, After> = After extends `${'{' | '}' | '<'}${string}`
  ? Before extends `${string}=`
    ? false
    : Before extends '' | `${string}${NotAWordEnd}`
      ? true
      : After extends `${infer Quoted}'${string}`
        ? IsClosedQuote<Quoted>
        : false
  : false;

/** What follows a quote, in which `''` is an apostrophe. One that is never closed runs to the end. */
type AfterQuote<S> = S extends `${string}'${infer Rest}`
  ? Rest extends `'${infer More}`
    ? AfterQuote<More>
    : Rest
  : '';

/** Drops what ICU quotes. */
type Unquote<S, Done extends string = ''> = S extends `${infer Before}'${infer After}`
  ? After extends `'${infer Rest}`
    ? Unquote<Rest, `${Done}${Before} `>
    : StartsQuote<Before, After> extends true
      ? Unquote<AfterQuote<After>, `${Done}${Before} `>
      : Unquote<After, `${Done}${Before} `>
  : `${Done}${S & string}`;

type ValueFor<Type> = Type extends 'number' | 'plural' | 'selectordinal'
  ? NumberValue
  : Type extends 'date' | 'time'
    ? DateValue
    : Type extends 'select'
      ? SelectValue
      : unknown;

type Entry<Name, Type = ''> = Name extends
  | ''
  | `.${string}`
  | `${string}.`
  | `${string}${Space | ':' | '%' | '-' | '"' | '<' | '*'}${string}`
  ? unknown
  : { [Key in Name & string]: ValueFor<Type> };

/** `Head` is what follows a placeholder's `{`, up to the next brace. */
type Argument<Head> = Head extends `${infer Name},${infer Rest}`
  ? Entry<Trim<Name>, Trim<Rest extends `${infer Type},${string}` ? Type : Rest>>
  : Entry<Trim<Head>>;

type UpTo<S, Stop extends string> = S extends `${infer Head}${Stop}${string}` ? Head : S;

/** Pops the stack `Open` for each `}` in `Text`. An item is `true` for a placeholder, and `false` for a case. */
type Close<Text, Open> = Text extends `${string}}${infer Rest}`
  ? Close<Rest, Open extends [unknown, ...infer Outer] ? Outer : []>
  : Open;

type Scan<S, Open = [], Found = unknown> = S extends `${infer Before}{${infer After}`
  ? Close<Before, Open> extends infer Still extends unknown[]
    ? Still extends [true, ...unknown[]]
      ? Scan<After, [false, ...Still], Found>
      : Scan<
          After,
          [true, ...Still],
          Found & (After extends `${string}}${string}` ? Argument<UpTo<UpTo<After, '{'>, '}'>> : unknown)
        >
    : never
  : Found;

/** The arguments of `M`, if it is a literal. `string` and template patterns make an index signature instead. */
type ArgumentsOf<M> = M extends string
  ? Record<never, never> extends Record<M, true>
    ? unknown
    : Scan<Unquote<M>>
  : unknown;

/** The names of a message's tags, as its closers and empty tags spell them. */
type TagNames<S, Found = never> = S extends `${string}<${infer Inside}>${infer Rest}`
  ? TagNames<
      Rest,
      | Found
      | (Inside extends `${string}</${infer Name}` | `/${infer Name}` | `${infer Name}/` ? Trim<Name> : never)
    >
  : Found;

type Tags<M, Args> = { [Name in Exclude<TagNames<M>, keyof Args> & string]?: MaybeTag };

/** `undefined` if the only value is a number, for which `count` can stand. */
type NoneIfLoneNumber<Args> = {
  [Name in keyof Args]: [keyof Args, Args[Name]] extends [Name, NumberValue] ? undefined : never;
}[keyof Args];

type CountName = 'count' | '0';

type Wanted<Args, Others, HasCount> = HasCount extends false
  ? Spelled<Args & Others>
  : keyof Args & CountName extends never
    ? Spelled<Args & Others> | NoneIfLoneNumber<Args>
    : Spelled<Omit<Args, CountName> & Partial<Args> & Others>;

/**
 * The values that the message `M` requires: `unknown`, unless `M` is a literal with placeholders. An array is always
 * accepted, since it makes the message printf, in which braces are text.
 */
export type LiteralValues<M, HasCount> = [M] extends [never]
  ? unknown
  : unknown extends ArgumentsOf<M>
    ? unknown
    : Wanted<ArgumentsOf<M>, Tags<M, ArgumentsOf<M>>, HasCount> | readonly unknown[];
