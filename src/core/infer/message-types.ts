// The interfaces that the declaration file of `richtext-intl types` augments, and the types derived from them.

/**
 * The source catalog's messages by id, once `richtext-intl types` has declared them. Each has its `text`, the
 * `values` that it wants if any, and under `withCount` those that it wants when the `count` option is given.
 */
export interface MessageTypes {}

/** For each prefix of an id, such as `cart` of `cart.pay`, the rest of those ids. Declared with `MessageTypes`. */
export interface MessagePrefixes {}

type DeclaredId = keyof MessageTypes;

// The types below check this first, so that without a declaration file nothing depends on the type of an id.
type IsDeclared = [DeclaredId] extends [never] ? false : true;

/** Every id of the source catalog. Without a declaration file, any string. */
export type MessageId = IsDeclared extends true ? DeclaredId : string;

/** What `useTranslations` takes: the start of some ids, up to a dot. */
export type MessagePrefix = IsDeclared extends true ? keyof MessagePrefixes : string;

/** The ids that follow a prefix. */
export type IdUnder<Prefix> = IsDeclared extends true
  ? Prefix extends string
    ? (MessagePrefixes & Record<string, string>)[Prefix]
    : MessageId
  : string;

export type FullId<Prefix, Id extends string> = Prefix extends string ? `${Prefix}.${Id}` : Id;

/** An id that `has` has found at run time. */
export type FoundId = string & { readonly isFound: true };

/** A brand that no string has. It is added to the type of an id only to show the message on hover. */
export type SourceText<Text> = string & { readonly sourceText: Text };

// A named type, because an inline check would narrow `T` to `T & All`, which the compiler expands over every id.
type IsAmong<T, All> = [T] extends [All] ? true : false;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Whether the type of an id narrows down which messages are meant. `MessageId` itself does not. */
type IsSpecific<Id> = [Id] extends [FoundId]
  ? false
  : IsAmong<Id, DeclaredId> extends true
    ? IsAmong<DeclaredId, Id> extends true
      ? IsUnion<Id> extends true
        ? false
        : true
      : true
    : false;

// The index signature covers an id that is still generic. Without it, the compiler would read every message.
type Entry<Id> = (MessageTypes & Record<string, unknown>)[Id & string];

type Member<Id, Key extends string, Otherwise> =
  Entry<Id> extends Record<Key, infer Found> ? Found : Otherwise;

type Hover<Id> =
  IsSpecific<Id> extends true ? (Id extends unknown ? SourceText<Member<Id, 'text', never>> : never) : never;

/**
 * The type that an id is checked against. A wrong id is compared with the union of valid ids, so the error suggests
 * one. The `string` branches absorb that union in the constraint, which the compiler would otherwise walk at every use.
 */
export type CheckedId<Id extends string, M, Prefix = undefined> = IsDeclared extends true
  ? IsAmong<Id, IdUnder<Prefix>> extends true
    ? Id | Hover<FullId<Prefix, Id>>
    : [M] extends [never]
      ? [Id] extends [FoundId]
        ? string
        : IdUnder<Prefix>
      : string
  : string;

type ValuesOf<Id, HasCount> = HasCount extends true
  ? Member<Id, 'withCount', Member<Id, 'values', unknown>>
  : Member<Id, 'values', unknown>;

/** An id that may be one of several needs values that suit them all. */
type ValuesOfAll<Id, HasCount> = (
  Id extends unknown ? (values: ValuesOf<Id, HasCount>) => void : never
) extends (values: infer All) => void
  ? All
  : never;

/** The values that the message `Id` wants, or `Otherwise` when the catalog does not tell. */
export type CatalogValues<Id, HasCount, Otherwise> = IsDeclared extends true
  ? IsSpecific<Id> extends true
    ? ValuesOfAll<Id, HasCount>
    : Otherwise
  : Otherwise;
