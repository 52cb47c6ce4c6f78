// The scanner's model of JavaScript values: what is known of an expression without running the code. A call of one of
// the kit's functions, given such values as arguments, yields `MessageRequest`s.

/** A string, or its known prefix. `undefined` and `null` are the empty string. */
export interface TextValue {
  readonly kind: 'text';
  readonly text: string;
  /** `false` when `text` is only a prefix, as in `` `status.${state}` ``. */
  readonly isWhole: boolean;
  /** The line of the string's literal. */
  readonly line?: number;
  /** The `?:` conditions that select this string, as source text. They pair a conditional id with its message. */
  readonly branch?: string;
}

/** An object, a formatter or a module. */
export interface ObjectValue {
  readonly kind: 'object';
  readonly members: ReadonlyMap<string, PossibleValues>;
  /** The object may have more members than `members` lists. */
  readonly isOpen: boolean;
  /** For an array, its least possible length. */
  readonly length?: number;
}

/** A function or a component. */
export interface FunctionValue {
  readonly kind: 'function';
  /** What a call returns. */
  readonly result: (args: readonly PossibleValues[]) => PossibleValues;
  /** The messages that a call asks for. */
  readonly requests?: (args: readonly PossibleValues[]) => MessageRequest[];
  /** The id prefixes that this function may be used with, if it escapes to code that the scanner cannot follow. */
  readonly idPrefixes?: readonly TextValue[];
  readonly members?: ReadonlyMap<string, PossibleValues>;
}

export type Value = TextValue | ObjectValue | FunctionValue;

/** Each value that an expression may have. */
export type PossibleValues = readonly Value[];

/** One message that a call asks for. */
export interface MessageRequest {
  readonly id: TextValue;
  readonly message: TextValue;
  readonly description: TextValue;
  /** The id need not be in the catalogs: the call is `has(id)`, or brings its own `catalogs`. */
  readonly mayBeMissing: boolean;
  /** The names of the values that the call always passes. */
  readonly passed: readonly string[];
  /** The call may pass more values, as through a spread. */
  readonly mayPassMore: boolean;
  /** The call may pass `context`, with which i18next looks up `dialog_edit` for the id `dialog`. */
  readonly mayGiveContext: boolean;
  /** The function comes from an entry of the kit that has the feature `parser` built in. */
  readonly hasParser: boolean;
  /** The function is react-intl's, next-intl's or i18next's, and not the kit's. */
  readonly isOfOtherLibrary?: true;
}

export const NO_TEXT: TextValue = { kind: 'text', text: '', isWhole: true };
export const ANY_TEXT: TextValue = { kind: 'text', text: '', isWhole: false };
export const NOTHING: PossibleValues = [NO_TEXT];
export const UNKNOWN: PossibleValues = [ANY_TEXT];

/** The most values that are tracked for one expression. Nested conditionals could double their number at each level. */
export const MAX_VALUES = 100;

/** Whether a value is `undefined`, `null` or the empty string. */
export const isAbsent = (value: Value): boolean => value.kind === 'text' && value.isWhole && !value.text;

/** Whether a string is fully known, and not empty. */
export const isLiteral = ({ text, isWhole }: TextValue): boolean => isWhole && text !== '';

export function anyOf(choices: readonly PossibleValues[]): PossibleValues {
  const values = [...new Set(choices.flat())];
  return values.length && values.length <= MAX_VALUES ? values : UNKNOWN;
}

export const objectOf = (
  members: Iterable<readonly [string, PossibleValues]>,
  isOpen = false,
): PossibleValues => [{ kind: 'object', members: new Map(members), isOpen }];

/** An object of which only some members are listed, such as a package's exports. */
export const objectWith = (members: Record<string, PossibleValues>): PossibleValues =>
  objectOf(Object.entries(members), true);

export const returning = (values: PossibleValues): PossibleValues => [
  { kind: 'function', result: () => values },
];

export const textsOf = (values: PossibleValues = NOTHING): TextValue[] =>
  values.map((value) => (value.kind === 'text' ? value : ANY_TEXT));

export const mapTexts = (values: PossibleValues, map: (text: TextValue) => TextValue): PossibleValues =>
  values.map((value) => (value.kind === 'text' ? map(value) : value));

export const asPrefix = (value: TextValue): TextValue => ({ ...value, isWhole: false });

export function propertyOf(owners: PossibleValues, name: string): PossibleValues {
  return anyOf(
    owners.map((owner) => {
      if (owner.kind === 'text') return isAbsent(owner) ? NOTHING : UNKNOWN;
      return owner.members?.get(name) ?? (owner.kind === 'object' && !owner.isOpen ? NOTHING : UNKNOWN);
    }),
  );
}

/**
 * What a computed access such as `LABELS[state]` may return. The object may hold more than ids, so its strings count
 * only as prefixes, which are never reported as unknown ids.
 */
export function anyPropertyOf(owners: PossibleValues): PossibleValues {
  const members = anyOf(
    owners.flatMap((owner) => {
      const isTable = owner.kind === 'object' && !owner.isOpen && owner.members.size <= MAX_VALUES;
      return isTable ? [...owner.members.values()] : [UNKNOWN];
    }),
  );
  return mapTexts(members, asPrefix);
}

export const resultOf = (callees: PossibleValues, args: readonly PossibleValues[]): PossibleValues =>
  anyOf(callees.map((callee) => (callee.kind === 'function' ? callee.result(args) : UNKNOWN)));

export const requestsOf = (callees: PossibleValues, args: readonly PossibleValues[]): MessageRequest[] =>
  callees.flatMap((callee) => (callee.kind === 'function' && callee.requests?.(args)) || []);

/** The names in a `values` option. An array holds printf's values, which are named by their positions from 1. */
function valueNames(values: Value): string[] {
  if (values.kind !== 'object') return [];
  return [
    ...values.members.keys(),
    ...Array.from({ length: values.length ?? 0 }, (_, index) => `${index + 1}`),
  ];
}

/** Which values a call passes, given what its `values` option may be. */
export function passedIn(values: PossibleValues): Pick<MessageRequest, 'passed' | 'mayPassMore'> {
  const [first = [], ...others] = values.map(valueNames);
  return {
    passed: first.filter((name) => others.every((other) => other.includes(name))),
    mayPassMore: values.some((value) => (value.kind === 'object' ? value.isOpen : !isAbsent(value))),
  };
}

/** The possible results of `head + tail`. */
export function concatTexts(heads: readonly TextValue[], tails: readonly TextValue[]): TextValue[] {
  // The conditions of the two sides may depend on each other, so that some pairs never occur. Keep only the prefixes.
  if (heads.length > 1 && tails.length > 1) return heads.map(asPrefix);
  return heads.flatMap((head) =>
    head.isWhole ? tails.map((tail) => ({ ...head, ...tail, text: head.text + tail.text })) : head,
  );
}

const idPrefixesByObject = new WeakMap<Value, ReadonlySet<string>>();

/** The prefixes of all the ids that code could ask for with this value, or with any of its members. */
export function idPrefixesOf(value: Value): Iterable<string> {
  if (value.kind === 'text') return [];
  if (value.kind === 'function') return value.idPrefixes?.map(({ text }) => text) ?? [];
  if (!idPrefixesByObject.has(value))
    idPrefixesByObject.set(
      value,
      new Set([...value.members.values()].flat().flatMap((member) => [...idPrefixesOf(member)])),
    );
  return idPrefixesByObject.get(value)!;
}
