import { IntlMessageFormat } from 'intl-messageformat';
import { Refusal } from '../../../core/problems/refusal.js';

type ParseOptions = Parameters<NonNullable<typeof IntlMessageFormat.__parse>>[1];

export type IcuElement = ReturnType<IntlMessageFormat['getAst']>[number];
export type ChoiceElement = Extract<IcuElement, { options: object }>;
export type FormatElement = Extract<IcuElement, { style?: unknown }>;

/** Tags are read after placeholders, and skeletons one by one. */
const STRUCTURE_ONLY: ParseOptions = {
  ignoreTag: true,
  requiresOtherClause: false,
  shouldParseSkeletons: false,
  captureLocation: true,
};

/** The library's reading of a message, without the cost of setting it up to format. Throws its errors. */
export const astOf = (message: string, options?: ParseOptions): IcuElement[] =>
  IntlMessageFormat.__parse!(message, options);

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
