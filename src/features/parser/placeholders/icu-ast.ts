import { type Formatters, IntlMessageFormat, type Options } from 'intl-messageformat';
import { Refusal } from '../../../core/problems/refusal.js';

export type IcuElement = ReturnType<IntlMessageFormat['getAst']>[number];
export type ChoiceElement = Extract<IcuElement, { options: object }>;
export type FormatElement = Extract<IcuElement, { style?: unknown }>;

// Nothing is formatted here. Without these, the library would build three caches for every message.
const formatters: Formatters = {
  getNumberFormat: (locale) => new Intl.NumberFormat(locale),
  getDateTimeFormat: (locale) => new Intl.DateTimeFormat(locale),
  getPluralRules: (locale) => new Intl.PluralRules(locale),
};

/** Tags are read after placeholders, and skeletons one by one. */
const STRUCTURE_ONLY: Options = {
  ignoreTag: true,
  requiresOtherClause: false,
  shouldParseSkeletons: false,
  captureLocation: true,
  formatters,
};

/** The library's reading of a message. Throws its errors. */
export const astOf = (message: string, options: Options = { formatters }): IcuElement[] =>
  new IntlMessageFormat(message, 'en', undefined, options).getAst();

const isLocated = (error: unknown): error is SyntaxError & Required<Pick<IcuElement, 'location'>> =>
  error instanceof SyntaxError && 'location' in error;

/** The elements of a shielded message. Throws a `Refusal` that quotes `source` where it is at fault. */
export function readElements(shielded: string, source: string): IcuElement[] {
  try {
    return astOf(shielded, STRUCTURE_ONLY);
  } catch (error) {
    if (!isLocated(error)) throw error;
    const { start, end } = error.location;
    // The library names its faults in words, as in INVALID_ARGUMENT_TYPE.
    const fault = error.message.toLowerCase().replaceAll('_', ' ');
    const culprit = source.slice(start.offset, end.offset);
    throw new Refusal('syntax', culprit ? `${fault}: ${culprit}` : fault, start.offset);
  }
}
