import {
  ANY_TEXT,
  concatTexts,
  isAbsent,
  type MessageRequest,
  NO_TEXT,
  NOTHING,
  objectOf,
  objectWith,
  passedIn,
  type PossibleValues,
  propertyOf,
  returning,
  textsOf,
  type TextValue,
  UNKNOWN,
  type Value,
} from './value.js';

// Models of react-intl, next-intl and i18next. Their calls are read only to learn which values they pass. Their ids are
// neither checked nor extracted.

interface Call {
  readonly ids: readonly TextValue[];
  readonly message?: TextValue | undefined;
  /** The objects that hold the call's values and tag handlers. */
  readonly values: readonly (PossibleValues | undefined)[];
}

function toRequests({ ids, message = NO_TEXT, values }: Call): MessageRequest[] {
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

const messageFunction = (toCalls: (args: readonly PossibleValues[]) => Call[]): Value => ({
  kind: 'function',
  result: () => UNKNOWN,
  requests: (args) => toCalls(args).flatMap(toRequests),
});

/**
 * The model of `defineMessage` keeps its descriptor under this private key. A spread copies the key, so react-intl's
 * calls find the descriptor. The kit's calls do not, so the message is not extracted.
 */
const DESCRIPTOR_KEY = 'defined by FormatJS';

const define = (descriptors: PossibleValues): PossibleValues =>
  objectOf([[DESCRIPTOR_KEY, descriptors]], true);

const defineEach = (table: Value): PossibleValues =>
  table.kind === 'object'
    ? objectOf(
        [...table.members].map(([name, descriptors]) => [name, define(descriptors)]),
        true,
      )
    : UNKNOWN;

function describedBy(given: Value, values: PossibleValues | undefined): Call[] {
  const descriptors = (given.kind === 'object' && given.members.get(DESCRIPTOR_KEY)) || [given];
  return descriptors.map((descriptor) => ({
    ids: textsOf(propertyOf([descriptor], 'id')),
    // A Babel plugin may also take a bare text for a descriptor.
    message: descriptor.kind === 'text' ? descriptor : textsOf(propertyOf([descriptor], 'defaultMessage'))[0],
    values: [values],
  }));
}

const FORMAT_MESSAGE: PossibleValues = [
  messageFunction(([descriptors = NOTHING, values]) =>
    descriptors.flatMap((each) => describedBy(each, values)),
  ),
];

/** Matches `formatMessage` by name, on any object: `injectIntl` passes `intl` as a prop, which cannot be followed. */
export const messageMethodNamed = (name: string): PossibleValues =>
  name === 'formatMessage' ? FORMAT_MESSAGE : UNKNOWN;

function reactIntl(): PossibleValues {
  const intl = returning(objectWith({ formatMessage: FORMAT_MESSAGE, $t: FORMAT_MESSAGE }));
  return objectWith({
    FormattedMessage: [
      messageFunction(([props = NOTHING]) =>
        props.flatMap((each) => describedBy(each, propertyOf([each], 'values'))),
      ),
    ],
    useIntl: intl,
    createIntl: intl,
    defineMessage: [{ kind: 'function', result: ([given = UNKNOWN]) => define(given) }],
    defineMessages: [{ kind: 'function', result: ([given = UNKNOWN]) => given.flatMap(defineEach) }],
  });
}

/** The id prefixes, with their dots, from an argument that is either a prefix or an object with one under `key`. */
function prefixesIn(given: PossibleValues = NOTHING, key: string): TextValue[] {
  const prefixes = given.flatMap((each) =>
    textsOf(each.kind === 'object' ? propertyOf([each], key) : [each]),
  );
  return prefixes.map((prefix) =>
    isAbsent(prefix) ? prefix : concatTexts([prefix], [{ ...NO_TEXT, text: '.' }])[0]!,
  );
}

function nextIntl(): PossibleValues {
  const translations: PossibleValues = [
    {
      kind: 'function',
      result([namespace]) {
        const t = messageFunction(([id, values]) => [
          { ids: concatTexts(prefixesIn(namespace, 'namespace'), textsOf(id)), values: [values] },
        ]);
        return [{ ...t, members: new Map(Object.entries({ rich: [t], markup: [t] })) }];
      },
    },
  ];
  return objectWith({
    useTranslations: translations,
    getTranslations: translations,
    createTranslator: translations,
  });
}

/** The ids that an i18next key may mean. `shop:title` is `shop.title` or `title`, by how the catalogs were loaded. */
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
    messageFunction(([key, second, third]) => [
      {
        ids: concatTexts(prefixesIn(options, 'keyPrefix'), textsOf(key).flatMap(spellingsOf)),
        values: [third ?? second],
      },
    ]),
  ];
  const trans = messageFunction(([props = NOTHING]) => [
    {
      ids: textsOf(propertyOf(props, 'i18nKey')).flatMap(spellingsOf),
      // The children of `Trans` may pass values too.
      values: [propertyOf(props, 'values'), propertyOf(props, 'components'), [ANY_TEXT]],
    },
  ]);
  const t = translator();
  return objectWith({
    t,
    default: objectWith({ t }),
    Trans: [trans],
    useTranslation: [{ kind: 'function', result: ([, options]) => objectWith({ t: translator(options) }) }],
  });
}

const forPackages = (names: string, module: PossibleValues): [string, PossibleValues][] =>
  names.split(' ').map((name) => [name, module]);

export const LIBRARY_MODULES: ReadonlyMap<string, PossibleValues> = new Map([
  ...forPackages('react-intl react-intl/server @formatjs/intl', reactIntl()),
  ...forPackages('next-intl next-intl/server use-intl use-intl/core', nextIntl()),
  ...forPackages('i18next react-i18next next-i18next', i18next()),
]);
