// Models of the kit's exports and of React's, which tell the scanner what messages a call asks for.

import { LIBRARY_MODULES } from './library-modules.js';
import {
  ANY_TEXT,
  concatTexts,
  type FunctionValue,
  isAbsent,
  type MessageRequest,
  NO_TEXT,
  NOTHING,
  objectOf,
  objectWith,
  passedIn,
  type PossibleValues,
  propertyOf,
  requestsOf,
  resultOf,
  textsOf,
  type TextValue,
  UNKNOWN,
  type Value,
} from './value.js';

/** What a function of the kit knows before it is called. */
interface CallContext {
  readonly hasParser: boolean;
  /** What `t` puts before each id, with the dot: `cart.` for `useTranslations('cart')`. */
  readonly prefixes: readonly TextValue[];
}

/** A call's arguments by role. `t` and `richString` take some options as separate arguments. */
interface Call {
  readonly options?: PossibleValues;
  readonly id?: PossibleValues;
  readonly message?: PossibleValues;
  readonly values?: PossibleValues;
  readonly isHasCall?: true;
}

/** What a message function returns: an object through which no further message can be asked for. */
const RICH_STRING = objectOf([]);

/** Stands for the feature `parser`. The scanner recognizes this object by identity. */
export const PARSER: Value = { kind: 'object', members: new Map(), isOpen: true };

/** Pairs an id with its text: in `open ? 'hide' : 'show'` and `open ? 'Hide' : 'Show'`, `hide` goes with `Hide`. */
function textFor(id: TextValue, texts: readonly TextValue[]): TextValue {
  if (texts.length === 1) return texts[0]!;
  return texts.find(({ branch }) => branch && branch === id.branch) ?? ANY_TEXT;
}

/** An option that the call visibly sets. Unknown spreads are ignored here, since they seldom hold more than an id. */
const ownOption = (options: Value, name: string): PossibleValues =>
  (options.kind === 'object' && options.members.get(name)) || NOTHING;

function messageIn(options: Value): PossibleValues {
  const message = ownOption(options, 'message');
  return message.every(isAbsent) ? ownOption(options, 'defaultMessage') : message;
}

/** One request for each id that a call may pass. A call with no id makes one for each text that it may pass. */
function requestsIn(call: Call, { hasParser, prefixes }: CallContext): MessageRequest[] {
  return (call.options ?? NOTHING).flatMap((options) => {
    const unknownMessage = options.kind === 'text' && !isAbsent(options) ? UNKNOWN : undefined;
    const messages = textsOf(call.message ?? unknownMessage ?? messageIn(options));
    const descriptions = textsOf(ownOption(options, 'description'));
    const mayBeMissing = call.isHasCall ?? !ownOption(options, 'catalogs').every(isAbsent);
    const ids = textsOf(call.id ?? propertyOf([options], 'id'));
    const named = concatTexts(
      prefixes,
      ids.filter((id) => !isAbsent(id)),
    ).map((id) => ({ id, message: textFor(id, messages), description: textFor(id, descriptions) }));
    const unnamed = ids.every(isAbsent)
      ? messages.map((message) => ({ id: NO_TEXT, message, description: NO_TEXT }))
      : [];
    const values = passedIn(call.values ?? ownOption(options, 'values'));
    const passed = ownOption(options, 'count').some(isAbsent) ? values.passed : [...values.passed, 'count'];
    const mayGiveContext = !propertyOf(call.values ?? propertyOf([options], 'values'), 'context').every(
      isAbsent,
    );
    return [...named, ...unnamed].map((request) => ({
      ...request,
      passed,
      mayPassMore: values.mayPassMore,
      mayGiveContext,
      mayBeMissing,
      hasParser,
    }));
  });
}

/** A function that looks a message up. `toCall` says which argument is which. */
function messageFunction(
  context: CallContext,
  toCall: (args: readonly PossibleValues[]) => Call,
): FunctionValue {
  return {
    kind: 'function',
    result: () => RICH_STRING,
    requests: (args) => requestsIn(toCall(args), context),
    idPrefixes: context.prefixes,
  };
}

/** A function that returns a formatter or a `t`. */
const factory = (result: FunctionValue['result']): PossibleValues => [
  { kind: 'function', result, idPrefixes: [NO_TEXT] },
];

const optionsFunction = (context: CallContext): PossibleValues => [
  messageFunction(context, ([options]) => ({ options })),
];

const hasFunction = (context: CallContext): PossibleValues => [
  messageFunction(context, ([id]) => ({ id, isHasCall: true })),
];

/** The model of `useTranslations` and `formatter.translations`, which take a prefix and return a `t`. */
function translations({ hasParser }: CallContext): PossibleValues {
  return factory(([prefix]) => {
    const prefixes = textsOf(prefix).map((start) =>
      start.isWhole && start.text ? { ...start, text: `${start.text}.` } : start,
    );
    const context = { hasParser, prefixes };
    const t = messageFunction(context, ([id, values, options]) => ({ id, values, options }));
    return [{ ...t, members: new Map(Object.entries({ rich: [t], has: hasFunction(context) })) }];
  });
}

function kitEntry(hasParser: boolean): PossibleValues {
  const context = { hasParser, prefixes: [NO_TEXT] };
  const formatter = objectWith({
    toReact: optionsFunction(context),
    toText: optionsFunction(context),
    has: hasFunction(context),
    translations: translations(context),
  });
  return objectWith({
    RichText: optionsFunction(context),
    useRichText: optionsFunction(context),
    useSelection: optionsFunction(context),
    richString: [messageFunction(context, ([message, options]) => ({ message, options }))],
    createFormatter: factory(() => formatter),
    useFormatter: factory(() => formatter),
    useTranslations: translations(context),
    parser: [PARSER],
  });
}

/** React's functions that pass a value through, or that JSX compiles to. */
function react(): PossibleValues {
  const same: PossibleValues = [{ kind: 'function', result: ([given = UNKNOWN]) => given }];
  const element: PossibleValues = [
    {
      kind: 'function',
      result: () => UNKNOWN,
      requests: ([type = UNKNOWN, props = NOTHING]) => requestsOf(type, [props]),
    },
  ];
  const members: Record<string, PossibleValues> = {
    useMemo: [{ kind: 'function', result: ([create = UNKNOWN]) => resultOf(create, []) }],
    useCallback: same,
    cache: same,
    memo: same,
    createElement: element,
    jsx: element,
    jsxs: element,
  };
  return objectWith({ ...members, default: objectWith(members) });
}

/** The models by package name. A new function of the kit that takes an id must be added to `kitEntry`. */
export const KNOWN_MODULES: ReadonlyMap<string, PossibleValues> = new Map([
  ['richtext-intl', kitEntry(true)],
  ['richtext-intl/core', kitEntry(false)],
  ['richtext-intl/runtime', kitEntry(false)],
  ['react', react()],
  ['react/jsx-runtime', react()],
  ...LIBRARY_MODULES,
]);
