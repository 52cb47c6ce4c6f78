import { LIBRARY_MODULES } from './library-modules.js';
import {
  ANY_TEXT,
  concat,
  type FunctionValue,
  isAbsent,
  memberOf,
  NO_TEXT,
  NOTHING,
  objectOf,
  passedIn,
  type Request,
  requestsOf,
  resultOf,
  type TextValue,
  textsOf,
  UNKNOWN,
  type Value,
  type PossibleValues,
} from './value.js';

/** What a function of the kit is tied to. */
interface Tie {
  readonly hasParser: boolean;
  /** What `t` puts before each id, with its dot. */
  readonly prefixes: readonly TextValue[];
}

/** A call's options, and those of them that it takes as arguments of their own. */
interface Call {
  readonly options?: PossibleValues;
  readonly id?: PossibleValues;
  readonly message?: PossibleValues;
  readonly values?: PossibleValues;
  readonly isProbe?: true;
}

const RICH_STRING = objectOf([]);

/** The feature `parser`. */
export const PARSER: Value = { kind: 'object', members: new Map(), isOpen: true };

/** Of `open ? 'Hide' : 'Show'`, the text that goes with one id of `open ? 'hide' : 'show'`. */
function textFor(id: TextValue, texts: readonly TextValue[]): TextValue {
  if (texts.length === 1) return texts[0]!;
  return texts.find(({ branch }) => branch && branch === id.branch) ?? ANY_TEXT;
}

/** A spread seldom brings an option other than the id, so the others count as written. */
const written = (options: Value, name: string): PossibleValues =>
  (options.kind === 'object' && options.members.get(name)) || NOTHING;

function messageIn(options: Value): PossibleValues {
  const message = written(options, 'message');
  return message.every(isAbsent) ? written(options, 'defaultMessage') : message;
}

function requestsIn(call: Call, { hasParser, prefixes }: Tie): Request[] {
  return (call.options ?? NOTHING).flatMap((options) => {
    const hidden = options.kind === 'text' && !isAbsent(options) ? UNKNOWN : undefined;
    const messages = textsOf(call.message ?? hidden ?? messageIn(options));
    const descriptions = textsOf(written(options, 'description'));
    const mayBeMissing = call.isProbe ?? !written(options, 'catalogs').every(isAbsent);
    const ids = textsOf(call.id ?? memberOf([options], 'id'));
    const named = concat(
      prefixes,
      ids.filter((id) => !isAbsent(id)),
    ).map((id) => ({ id, message: textFor(id, messages), description: textFor(id, descriptions) }));
    const unnamed = ids.every(isAbsent)
      ? messages.map((message) => ({ id: NO_TEXT, message, description: NO_TEXT }))
      : [];
    const values = passedIn(call.values ?? written(options, 'values'));
    const passed = written(options, 'count').some(isAbsent) ? values.passed : [...values.passed, 'count'];
    const mayGiveContext = !memberOf(call.values ?? memberOf([options], 'values'), 'context').every(isAbsent);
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

/** A function that looks a message up. `toCall` names its arguments. */
function lookUp(tie: Tie, toCall: (args: readonly PossibleValues[]) => Call): FunctionValue {
  return {
    kind: 'function',
    result: () => RICH_STRING,
    requests: (args) => requestsIn(toCall(args), tie),
    reach: tie.prefixes,
  };
}

/** A function that gives a formatter or a `t`. */
const maker = (result: FunctionValue['result']): PossibleValues => [
  { kind: 'function', result, reach: [NO_TEXT] },
];

const takingOptions = (tie: Tie): PossibleValues => [lookUp(tie, ([options]) => ({ options }))];

const probe = (tie: Tie): PossibleValues => [lookUp(tie, ([id]) => ({ id, isProbe: true }))];

function translations({ hasParser }: Tie): PossibleValues {
  return maker(([prefix]) => {
    const prefixes = textsOf(prefix).map((start) =>
      start.isWhole && start.text ? { ...start, text: `${start.text}.` } : start,
    );
    const tie = { hasParser, prefixes };
    const t = lookUp(tie, ([id, values, options]) => ({ id, values, options }));
    return [{ ...t, members: new Map(Object.entries({ rich: [t], has: probe(tie) })) }];
  });
}

function kitEntry(hasParser: boolean): PossibleValues {
  const tie = { hasParser, prefixes: [NO_TEXT] };
  const formatter = objectOf(
    Object.entries({
      toReact: takingOptions(tie),
      toText: takingOptions(tie),
      has: probe(tie),
      translations: translations(tie),
    }),
    true,
  );
  return objectOf(
    Object.entries({
      RichText: takingOptions(tie),
      useRichText: takingOptions(tie),
      useSelection: takingOptions(tie),
      richString: [lookUp(tie, ([message, options]) => ({ message, options }))],
      createFormatter: maker(() => formatter),
      useFormatter: maker(() => formatter),
      useTranslations: translations(tie),
      parser: [PARSER],
    }),
    true,
  );
}

/** The functions of React that pass a value on, or stand for JSX. */
function react(): PossibleValues {
  const same: PossibleValues = [{ kind: 'function', result: ([given = UNKNOWN]) => given }];
  const element: PossibleValues = [
    {
      kind: 'function',
      result: () => UNKNOWN,
      requests: ([type = UNKNOWN, props = NOTHING]) => requestsOf(type, [props]),
    },
  ];
  const members = Object.entries<PossibleValues>({
    useMemo: [{ kind: 'function', result: ([create = UNKNOWN]) => resultOf(create, []) }],
    useCallback: same,
    cache: same,
    memo: same,
    createElement: element,
    jsx: element,
    jsxs: element,
  });
  return objectOf([...members, ['default', objectOf(members, true)]], true);
}

/** What the exports of these packages do with messages. A new function that takes an id is listed here. */
export const KNOWN_MODULES: ReadonlyMap<string, PossibleValues> = new Map([
  ['richtext-intl', kitEntry(true)],
  ['richtext-intl/core', kitEntry(false)],
  ['richtext-intl/runtime', kitEntry(false)],
  ['react', react()],
  ['react/jsx-runtime', react()],
  ...LIBRARY_MODULES,
]);
