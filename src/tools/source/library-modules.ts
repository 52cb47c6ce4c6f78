import {
  ANY_TEXT,
  concat,
  isAbsent,
  memberOf,
  NO_TEXT,
  NOTHING,
  objectOf,
  passedIn,
  type PossibleValues,
  type Request,
  returning,
  type TextValue,
  textsOf,
  UNKNOWN,
  type Value,
} from './value.js';

// Other libraries' calls are read only for the values that they pass. Their ids are neither checked nor extracted.

interface Call {
  readonly ids: readonly TextValue[];
  readonly message?: TextValue | undefined;
  /** The objects whose members are its values and its tags' handlers. */
  readonly values: readonly (PossibleValues | undefined)[];
}

function toRequests({ ids, message = NO_TEXT, values }: Call): Request[] {
  const given = values.map((each) => passedIn(each ?? NOTHING));
  return ids.map((id) => ({
    id,
    message,
    description: NO_TEXT,
    passed: given.flatMap(({ passed }) => passed),
    mayPassMore: given.some(({ mayPassMore }) => mayPassMore),
    mayBeMissing: false,
    mayGiveContext: false,
    hasParser: true,
    isOfOtherLibrary: true,
  }));
}

const lookUp = (toCalls: (args: readonly PossibleValues[]) => Call[]): Value => ({
  kind: 'function',
  result: () => UNKNOWN,
  requests: (args) => toCalls(args).flatMap(toRequests),
});

const moduleOf = (members: Record<string, PossibleValues>): PossibleValues =>
  objectOf(Object.entries(members), true);

/** `defineMessage` hides its descriptor under this key, which a spread carries along, and the kit's calls do not read. */
const DEFINED = 'defined by FormatJS';

const define = (descriptors: PossibleValues): PossibleValues => objectOf([[DEFINED, descriptors]], true);

const defineEach = (table: Value): PossibleValues =>
  table.kind === 'object'
    ? objectOf(
        [...table.members].map(([name, descriptors]) => [name, define(descriptors)]),
        true,
      )
    : UNKNOWN;

function describedBy(given: Value, values: PossibleValues | undefined): Call[] {
  const descriptors = (given.kind === 'object' && given.members.get(DEFINED)) || [given];
  return descriptors.map((descriptor) => ({
    ids: textsOf(memberOf([descriptor], 'id')),
    // A Babel plugin may also take a bare text for a descriptor.
    message: descriptor.kind === 'text' ? descriptor : textsOf(memberOf([descriptor], 'defaultMessage'))[0],
    values: [values],
  }));
}

const FORMAT_MESSAGE: PossibleValues = [
  lookUp(([descriptors = NOTHING, values]) => descriptors.flatMap((each) => describedBy(each, values))),
];

/** A method that shows a message, whatever its owner: `injectIntl` hands `intl` over as a prop, which cannot be followed. */
export const lookUpByMethod = (name: string): PossibleValues =>
  name === 'formatMessage' ? FORMAT_MESSAGE : UNKNOWN;

function reactIntl(): PossibleValues {
  const intl = returning(moduleOf({ formatMessage: FORMAT_MESSAGE, $t: FORMAT_MESSAGE }));
  return moduleOf({
    FormattedMessage: [
      lookUp(([props = NOTHING]) => props.flatMap((each) => describedBy(each, memberOf([each], 'values')))),
    ],
    useIntl: intl,
    createIntl: intl,
    defineMessage: [{ kind: 'function', result: ([given = UNKNOWN]) => define(given) }],
    defineMessages: [{ kind: 'function', result: ([given = UNKNOWN]) => given.flatMap(defineEach) }],
  });
}

/** The start of each id, with its dot, from a prefix or from the options that hold one under `key`. */
function prefixesIn(given: PossibleValues = NOTHING, key: string): TextValue[] {
  const prefixes = given.flatMap((each) => textsOf(each.kind === 'object' ? memberOf([each], key) : [each]));
  return prefixes.map((prefix) =>
    isAbsent(prefix) ? prefix : concat([prefix], [{ ...NO_TEXT, text: '.' }])[0]!,
  );
}

function nextIntl(): PossibleValues {
  const translations: PossibleValues = [
    {
      kind: 'function',
      result([namespace]) {
        const t = lookUp(([id, values]) => [
          { ids: concat(prefixesIn(namespace, 'namespace'), textsOf(id)), values: [values] },
        ]);
        return [{ ...t, members: new Map(Object.entries({ rich: [t], markup: [t] })) }];
      },
    },
  ];
  return moduleOf({
    useTranslations: translations,
    getTranslations: translations,
    createTranslator: translations,
  });
}

/** A key may name its namespace, as `shop:title` does, and the catalogs may have been loaded with or without that. */
const spellingsOf = (key: TextValue): TextValue[] =>
  /^[\w/-]+:\S/.test(key.text)
    ? [key.text.replace(':', '.'), key.text.slice(key.text.indexOf(':') + 1)].map((text) => ({
        ...key,
        text,
      }))
    : [key];

function i18next(): PossibleValues {
  const translator = (options?: PossibleValues): PossibleValues => [
    // A default text may stand before the options.
    lookUp(([key, second, third]) => [
      {
        ids: concat(prefixesIn(options, 'keyPrefix'), textsOf(key).flatMap(spellingsOf)),
        values: [third ?? second],
      },
    ]),
  ];
  const trans = lookUp(([props = NOTHING]) => [
    {
      ids: textsOf(memberOf(props, 'i18nKey')).flatMap(spellingsOf),
      // Its children may give values too.
      values: [memberOf(props, 'values'), memberOf(props, 'components'), [ANY_TEXT]],
    },
  ]);
  const t = translator();
  return moduleOf({
    t,
    default: moduleOf({ t }),
    Trans: [trans],
    useTranslation: [{ kind: 'function', result: ([, options]) => moduleOf({ t: translator(options) }) }],
  });
}

const under = (names: string, module: PossibleValues): [string, PossibleValues][] =>
  names.split(' ').map((name) => [name, module]);

export const LIBRARY_MODULES: ReadonlyMap<string, PossibleValues> = new Map([
  ...under('react-intl react-intl/server @formatjs/intl', reactIntl()),
  ...under('next-intl next-intl/server use-intl use-intl/core', nextIntl()),
  ...under('i18next react-i18next next-i18next', i18next()),
]);
