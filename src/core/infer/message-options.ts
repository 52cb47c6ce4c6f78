import type * as React from 'react';
import type { ElementType, ReactNode } from 'react';
import type { Options } from '../look-up/options.js';
import type { CompiledMessage } from '../model/template.js';
import type { LiteralValues } from './literal-values.js';
import type { CatalogValues, CheckedId, MessageId } from './message-types.js';
import type { Accepted, IsOptional } from './value-types.js';

/** The types that a message can have. `RichString` adds itself by module augmentation. */
export interface MessageKinds {
  text: string;
  compiled: CompiledMessage;
}

/** A string, a compiled message or a `RichString`. */
export type Message = MessageKinds[keyof MessageKinds];

export type AnyPlaceholders = NonNullable<Options['placeholders']>;
export type AnyMarkup = NonNullable<Options['markup']>;

/**
 * The options that change which values a message requires. A call infers their types, so that its options are one
 * object type. With a union, the compiler would report errors against the wrong member.
 */
export interface Hints<Count = number, Placeholders = AnyPlaceholders, Markup = AnyMarkup> {
  /** Picks the form of a plural that names no value. It stands as the only value when there are none. */
  count?: Count | undefined;
  /** Default: `'printf'` when `values` is an array, unless the message has `{0}` and no specifier; else `'icu'`. */
  placeholders?: Placeholders | undefined;
  /** Default: `'tags'`. */
  markup?: Markup | undefined;
}

type HasCount<Given extends Hints> = [NonNullable<Given['count']>] extends [never] ? false : true;

type MayBeIcu<Given extends Hints> = 'icu' extends Given['placeholders']
  ? NonNullable<Given['markup']> extends 'braces'
    ? false
    : true
  : false;

/** The values that a call must give. The catalog's text wins over `message`, as it does at run time. */
export type WantedValues<M, Id, Given extends Hints> = CatalogValues<
  Id,
  HasCount<Given>,
  MayBeIcu<Given> extends true ? LiteralValues<M, HasCount<Given>> : unknown
>;

// While `Wanted` is generic, the first branch keeps this from being seen as a union, which JSX could not spread.
export type ValuesOption<Wanted> = [Wanted] extends [never]
  ? unknown
  : IsOptional<Wanted> extends true
    ? { values?: Accepted<Wanted> | undefined }
    : { values: Accepted<Wanted> };

/** Replaces the type of an id or a message that was given no values, so that the error names those values. */
export interface MissingValues<Wanted> {
  readonly values: Wanted;
}

/** The options whose types do not depend on the message. */
export type PlainOptions = Omit<Options, 'message' | 'defaultMessage' | 'id' | 'values' | keyof Hints>;

type CompiledByFormatJs = readonly { readonly type: number }[];

interface Subject<M, Id> {
  /** Beside `id`, the text to use when no catalog has it. */
  message?: M | undefined;
  /** FormatJS's name for `message`. Its descriptors' type allows a compiled list too, which is reported if needed. */
  defaultMessage?: M | CompiledByFormatJs | undefined;
  /** Looked up in `catalogs`. */
  id?: Id | undefined;
  /** An object for an ICU message, an array for a printf one. */
  values?: NonNullable<unknown> | undefined;
}

/** The options for one message. Its values are required and checked when it is an ICU literal or has a declared id. */
export type MessageOptions<
  M extends Message = Message,
  Id extends string = MessageId,
  Given extends Hints = Hints,
> = PlainOptions & Given & Subject<M, CheckedId<Id, M>> & ValuesOption<WantedValues<M, Id, Given>>;

/** Constrains nothing, but gives `Argument` a type whenever the compiler infers a call's type arguments. */
type Inferring<Argument> = [Argument] extends [unknown] ? unknown : Argument;

/** The default of `Count`: `never` if a call's type arguments are inferred, and `number` if it spells out `<M>`. */
type CountUnlessInferred<Argument> = [Argument] extends [never] ? number : never;

/** A function whose first argument is the options of a message, or else an `Alternative`. */
export type MessageFunction<Result, Rest extends unknown[] = [], Alternative = never> = <
  M extends Message = never,
  Id extends string = never,
  Argument = never,
  Count extends number = CountUnlessInferred<Argument>,
  Placeholders extends AnyPlaceholders = AnyPlaceholders,
  Markup extends AnyMarkup = AnyMarkup,
>(
  options: (MessageOptions<M, Id, Hints<Count, Placeholders, Markup>> & Inferring<Argument>) | Alternative,
  ...rest: Rest
) => Result;

export type WrapperProps = Wrapper;

/** The props of `<RichText>`. With `As`, they include that element's own. */
export type RichTextProps<
  M extends Message = Message,
  Id extends string = MessageId,
  As extends ElementType = never,
> = MessageOptions<M, Id> & ([As] extends [never] ? Wrapper : TypedWrapper<As>);

export type RichTextComponent = <
  M extends Message = never,
  Id extends string = never,
  As extends ElementType = ElementType,
  Argument = never,
  Count extends number = CountUnlessInferred<Argument>,
  Placeholders extends AnyPlaceholders = AnyPlaceholders,
  Markup extends AnyMarkup = AnyMarkup,
>(
  props: MessageOptions<M, Id, Hints<Count, Placeholders, Markup>> & TypedWrapper<As> & Inferring<Argument>,
) => ReactNode;

/** React 19, which has `use`, hands `ref` to a component as a prop. React 18 does not. */
type PropsOf<As extends React.ElementType> = 'use' extends keyof typeof React
  ? React.ComponentPropsWithRef<As>
  : React.ComponentPropsWithoutRef<As>;

/** Stands for an unknown element, such as the default one. Its `ref` must accept the ref of any element. */
// oxlint-disable-next-line typescript/no-explicit-any -- no other element type is assignable both ways
type AnyElement = (props: React.HTMLAttributes<HTMLSpanElement> & React.RefAttributes<any>) => null;

type ElementProps<As extends React.ElementType> = PropsOf<React.ElementType extends As ? AnyElement : As>;

/** Unlike `Omit`, this keeps the members of a union apart, and the named props beside an index signature. */
type Without<Props, Names> = { [Name in keyof Props as Exclude<Name, Names>]: Props[Name] };

type ContentProp = 'children' | 'dangerouslySetInnerHTML';

export interface Wrapper<As = React.ElementType, Props = object> {
  /** The element around the message. Default: none, or a `span` when there is anything to put on it. */
  as?: As | undefined;
  className?: string | undefined;
  style?: React.CSSProperties | undefined;
  /** Props for that element whose names are options here, such as `id`. */
  props?: Props | undefined;
}

/** The wrapper's options, and the own props of the element `As`. */
export type TypedWrapper<As extends React.ElementType> = Wrapper<
  As,
  Partial<Without<ElementProps<As>, ContentProp>> & (object | Record<`data-${string}`, unknown>)
> &
  Without<ElementProps<As>, ContentProp | keyof Options | keyof Wrapper>;
