import type { ReactNode } from 'react';
import type {
  AnyMarkup,
  AnyPlaceholders,
  Hints,
  Message,
  MissingValues,
  PlainOptions,
  WantedValues,
} from './message-options.js';
import type { CheckedId, FoundId, FullId, IdUnder, MessagePrefix } from './message-types.js';
import type { Accepted, IsOptional } from './value-types.js';

type IdAlone<Id, Wanted> = IsOptional<Wanted> extends true ? Id : MissingValues<Wanted>;

type ValuesArgument<Wanted> = Accepted<Wanted> | (IsOptional<Wanted> extends true ? undefined : never);

interface Translate<Result, Prefix> {
  <Id extends string>(
    id: IdAlone<CheckedId<Id, never, Prefix>, WantedValues<never, FullId<Prefix, Id>, Hints<never>>>,
  ): Result;
  <
    Id extends string,
    M extends Message = never,
    Count extends number = never,
    Placeholders extends AnyPlaceholders = AnyPlaceholders,
    Markup extends AnyMarkup = AnyMarkup,
  >(
    id: CheckedId<Id, M, Prefix>,
    values: ValuesArgument<WantedValues<M, FullId<Prefix, Id>, Hints<Count, Placeholders, Markup>>>,
    options?: PlainOptions & Hints<Count, Placeholders, Markup> & { message?: M | undefined },
  ): Result;
}

/** Any string may be asked for, and one that is found may then be used as an id. */
export interface HasMessage<Prefix = undefined> {
  (id: IdUnder<Prefix>): boolean;
  (id: string): id is FoundId;
}

/** `t(id, values?, options?)` gives the text of a message. Its ids follow `Prefix`, if there is one. */
export interface Translator<Prefix extends string | undefined = undefined> extends Translate<string, Prefix> {
  /** The message as React nodes. */
  rich: Translate<ReactNode, Prefix>;
  /** Whether any catalog has the message. */
  has: HasMessage<Prefix>;
}

export type Translations = <Prefix extends MessagePrefix | undefined = undefined>(
  prefix?: Prefix,
) => Translator<Prefix>;
