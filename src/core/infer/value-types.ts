import type { StyleFunction } from '../model/style.js';

/** What a number or a plural takes. The object is a decimal, such as those of decimal.js and big.js. */
export type NumberValue = number | bigint | { toFixed(...digits: never[]): string };

type TemporalKind =
  | 'Instant'
  | 'ZonedDateTime'
  | 'PlainDateTime'
  | 'PlainDate'
  | 'PlainTime'
  | 'PlainYearMonth'
  | 'PlainMonthDay';

/** What a date or a time takes: a `Date`, a timestamp, a Temporal object, or an ISO string such as `2025-03-06`. */
export type DateValue =
  | Date
  | number
  | string
  | { readonly [Symbol.toStringTag]: `Temporal.${TemporalKind}` };

/** What a select takes. Any value but its keys picks `other`. */
export type SelectValue = string | number | boolean | null | undefined;

/** Any value. The union gives an inline function the parameter types of a tag's function. */
export type MaybeTag = StyleFunction | NonNullable<unknown> | null | undefined;

/** Allows values beyond those that a message names. */
// oxlint-disable-next-line typescript/no-explicit-any -- an interface is assignable to no other index signature
type OtherValues = Record<string, any>;

/** The paths that start with `Head`, without it. An index ends a path, since an array's type does not have it. */
type Below<Flat, Head extends string> = {
  [
    Path in keyof Flat as Path extends `${Head}.${infer Rest}`
      ? Exclude<Rest, `${number}` | `${number}.${string}`>
      : never
  ]: Flat[Path];
};

/** Turns `{ 'user.name': T }` into `{ user: { name: T } }`. */
type Nested<Flat> = {
  [
    Path in keyof Flat as Path extends `${infer Head}.${string}` ? Head : Path
  ]: Path extends `${infer Head}.${string}` ? Accepted<Spelled<Below<Flat, Head>>> : Flat[Path];
};

/** Makes errors and hovers show a type's members, in place of how it was made. */
export type Spelled<T> = { [Key in keyof T]: T[Key] } & NonNullable<unknown>;

/** The type of a `values` option that holds at least the `Wanted` values. */
export type Accepted<Wanted> = unknown extends Wanted
  ? object | Record<string, MaybeTag>
  : Wanted extends readonly unknown[] | undefined
    ? Wanted
    : Extract<keyof Wanted, `${string}.${string}`> extends never
      ? Wanted & OtherValues
      : (Wanted | Spelled<Nested<Wanted>>) & OtherValues;

/** Whether a message that requires `Wanted` can be given no `values`. */
export type IsOptional<Wanted> = undefined extends Wanted ? true : object extends Wanted ? true : false;
