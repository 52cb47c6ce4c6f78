import { causeOf } from '../../../core/problems/report.js';
import { mapValues } from '../../../core/support/objects.js';
import { astOf, type IcuElement } from '../../../features/parser/placeholders/icu-ast.js';
import { groupBy } from '../../support/group-by.js';
import type { KeysToCheck, LibraryChecker, Misreading, TextToCheck } from './library.js';
import {
  choice,
  entityAdvice,
  placeholder,
  POUND,
  quoteExcerpt,
  readAlike,
  readingOf,
  templateOf,
} from './reading.js';

// react-intl and next-intl parse with intl-messageformat. The kit does too, but is more lenient with apostrophes, tags
// and names, so each text is parsed both ways and the results are compared.

/** The locale only picks the clock for a `j` in a date's skeleton. */
const ANY_LOCALE = /* @__PURE__ */ new Intl.Locale('en');
/** intl-messageformat's `TYPE.literal`. */
const LITERAL = 0;

const APOSTROPHE_ADVICE =
  "An apostrophe before a brace, a tag or # starts a quotation. Write ’ in its place, or double it ('').";
const EMPTY_TAG_ADVICE =
  'A tag is a pair whose name starts with a letter: write <br></br>, and give it a handler in the code.';

/** Advice by intl-messageformat's error name. Any other error gets the kit's own advice. */
const ADVICE_BY_ERROR: readonly [fault: RegExp, advice: string][] = [
  [/^UN(CLOSED|MATCHED_CLOSING)_TAG/, "Give each tag its partner, even <br>. For a literal < write '<'."],
  [
    /^INVALID_TAG/,
    "A tag has a name that starts with a letter, and no attributes: set those in the code. For a literal < write '<'.",
  ],
  [/^MISSING_OTHER/, 'Add the case "other", and leave that word untranslated.'],
  [
    /^MALFORMED_ARGUMENT/,
    'A placeholder is one name, with no dot or space. Check that each brace has its partner.',
  ],
  [/SELECT_ARGUMENT/, 'Write each case of a select once, as key {text}, with no hyphen in its key.'],
];

function read(elements: readonly IcuElement[]): string {
  const readElement = (element: IcuElement): string => {
    if (!('value' in element)) return placeholder(POUND);
    if ('children' in element) return read(element.children);
    if ('options' in element)
      return choice(
        element.value,
        mapValues(element.options, ({ value }) => read(value)),
      );
    return Number(element.type) === LITERAL ? element.value : placeholder(element.value);
  };
  return elements.map(readElement).join('');
}

/** The library's reading, or its parser's error. */
function libraryReading({ text, markup }: TextToCheck): string | Error {
  try {
    return read(astOf(text, { ignoreTag: markup === 'none', locale: ANY_LOCALE }));
  } catch (error) {
    return new Error(causeOf(error));
  }
}

function kitReading({ text, markup, handles }: TextToCheck): string | Error {
  const template = templateOf(text, { placeholders: 'icu', markup });
  return template instanceof Error ? template : readingOf(template, handles);
}

/** Whether the library's misreading comes from a word's apostrophe, which ICU takes for the start of a quotation. */
function hingesOnApostrophe(input: TextToCheck): boolean {
  const { text } = input;
  const [theirs, ours] = [libraryReading, kitReading].map((readWith) =>
    readWith({ ...input, markup: 'none' }),
  );
  if (typeof theirs === 'string' && typeof ours === 'string') return !readAlike(theirs, ours);
  const doubled = text.replace(/(?<=[\p{L}\p{M}}>#])'(?=[{}<#])/gu, "''");
  return doubled !== text && typeof libraryReading({ ...input, text: doubled, markup: 'none' }) === 'string';
}

function syntaxAdvice({ message: fault }: Error, ours: string | Error): string {
  const advice = ADVICE_BY_ERROR.find(([pattern]) => pattern.test(fault))?.[1];
  return advice ?? (typeof ours === 'string' ? 'Correct its syntax.' : ours.message);
}

/** `fallback` says what the reader gets for a text that the library refuses. */
function formatJs(name: string, fallback: (input: TextToCheck) => string): LibraryChecker {
  return {
    placeholders: 'icu',
    ownTags: [],
    explainUnhandled: (tag, input) =>
      `The source has no <${tag}>, so ${name} has no handler for it and the reader gets ${fallback(input)}. Use the source's tags, with their names untranslated.`,

    explainText(input) {
      if (!/[{<'&]/.test(input.text)) return undefined;
      const [theirs, ours] = [libraryReading(input), kitReading(input)];
      if (typeof theirs === 'string' && typeof ours === 'string' && readAlike(theirs, ours)) return undefined;
      const advice = hingesOnApostrophe(input) ? APOSTROPHE_ADVICE : undefined;
      if (typeof theirs !== 'string')
        return `${name} refuses this text (${theirs.message}), so the reader gets ${fallback(input)}. ${advice ?? syntaxAdvice(theirs, ours)}`;
      const shown = quoteExcerpt(theirs, typeof ours === 'string' ? ours : undefined);
      return `${name} shows ${shown}. ${advice ?? entityAdvice(theirs) ?? EMPTY_TAG_ADVICE}`;
    },
  };
}

/** next-intl reads each dot of an id as nesting. A flat file has dots in every key, so this reports once for each file. */
function* findDottedKeys({ entries }: KeysToCheck): Generator<Misreading> {
  const dotted = [...entries.values()].filter(({ hasDotInKey }) => hasDotInKey);
  for (const [entry, ...others] of groupBy(dotted, ({ file }) => file).values()) {
    const rest = others.length ? `, and the ${others.length} more like it in this file` : '';
    const message = `next-intl finds no key that has a dot in it, so the reader gets "${entry!.id}". Nest this key in groups${rest}.`;
    yield { entry: entry!, message, replaces: [] };
  }
}

export const reactIntlChecker: LibraryChecker = /* @__PURE__ */ formatJs(
  'react-intl',
  ({ text }) => `the defaultMessage, or with none ${quoteExcerpt(text)}`,
);

export const nextIntlChecker: LibraryChecker = {
  .../* @__PURE__ */ formatJs('next-intl', ({ id }) => `the id, ${quoteExcerpt(id)}`),
  explainEmpty:
    'The text is empty, so next-intl shows nothing. Translate it, or set `keepEmpty` (--keep-empty) if that is meant.',
  checkKeys: findDottedKeys,
};
