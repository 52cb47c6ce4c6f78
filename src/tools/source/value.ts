/** A string, or as much of its start as the source gives away. `undefined` and `null` are the empty text. */
export interface TextValue {
  readonly kind: 'text';
  readonly text: string;
  readonly isWhole: boolean;
  /** Where it is written. */
  readonly line?: number;
  /** The conditions that lead to it, by which an id finds its own message. */
  readonly branch?: string;
}

/** An object, a formatter or a module. */
export interface ObjectValue {
  readonly kind: 'object';
  readonly members: ReadonlyMap<string, PossibleValues>;
  /** It may have members that the source does not show. */
  readonly isOpen: boolean;
  /** How many items it has at least, if it is an array. */
  readonly length?: number;
}

/** A function or a component. */
export interface FunctionValue {
  readonly kind: 'function';
  readonly result: (args: readonly PossibleValues[]) => PossibleValues;
  /** The messages that a call asks for. */
  readonly requests?: (args: readonly PossibleValues[]) => MessageRequest[];
  /** The starts of the ids that code out of sight could ask it for. */
  readonly idPrefixes?: readonly TextValue[];
  readonly members?: ReadonlyMap<string, PossibleValues>;
}

/** What can be known of an expression without running it. */
export type Value = TextValue | ObjectValue | FunctionValue;

/** Each value that an expression may have. */
export type PossibleValues = readonly Value[];

/** One message that some code asks the kit for. */
export interface MessageRequest {
  readonly id: TextValue;
  readonly message: TextValue;
  readonly description: TextValue;
  /** `has` only asks whether the id is there, and a call with its own `catalogs` looks elsewhere. */
  readonly mayBeMissing: boolean;
  /** The names of the values that it is sure to give. */
  readonly passed: readonly string[];
  /** It may give others, which the source does not show. */
  readonly mayPassMore: boolean;
  /** It may give the value `context`, which leads i18next's ids to longer ones. */
  readonly mayGiveContext: boolean;
  /** It goes to an entry that has the feature `parser` built in. */
  readonly hasParser: boolean;
  /** It goes to react-intl or its like, and not to the kit. */
  readonly isOfOtherLibrary?: true;
}

export const NO_TEXT: TextValue = { kind: 'text', text: '', isWhole: true };
export const ANY_TEXT: TextValue = { kind: 'text', text: '', isWhole: false };
export const NOTHING: PossibleValues = [NO_TEXT];
export const UNKNOWN: PossibleValues = [ANY_TEXT];

/** Conditions on conditions could double the values at each step. */
export const MAX_VALUES = 100;

export const isAbsent = (value: Value): boolean => value.kind === 'text' && value.isWhole && !value.text;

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

/** What a table such as `LABELS[state]` may give. It may hold more than ids, so none of its strings is sure to be one. */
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

/** An array gives printf's values, whose names count from 1. */
function valueNames(values: Value): string[] {
  if (values.kind !== 'object') return [];
  return [
    ...values.members.keys(),
    ...Array.from({ length: values.length ?? 0 }, (_, index) => `${index + 1}`),
  ];
}

/** What a call gives in its object or array of values. */
export function passedIn(values: PossibleValues): Pick<MessageRequest, 'passed' | 'mayPassMore'> {
  const [first = [], ...others] = values.map(valueNames);
  return {
    passed: first.filter((name) => others.every((other) => other.includes(name))),
    mayPassMore: values.some((value) => (value.kind === 'object' ? value.isOpen : !isAbsent(value))),
  };
}

/** Each head before each tail. */
export function concatTexts(heads: readonly TextValue[], tails: readonly TextValue[]): TextValue[] {
  // Two conditions may depend on each other, and then some of the pairs never occur.
  if (heads.length > 1 && tails.length > 1) return heads.map(asPrefix);
  return heads.flatMap((head) =>
    head.isWhole ? tails.map((tail) => ({ ...head, ...tail, text: head.text + tail.text })) : head,
  );
}

const idPrefixesByObject = new WeakMap<Value, ReadonlySet<string>>();

/** The starts of all the ids that could be asked for through a value. */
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
