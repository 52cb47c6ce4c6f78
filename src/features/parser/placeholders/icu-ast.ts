import { IntlMessageFormat } from 'intl-messageformat';
import type { IcuFormat } from '../../../core/model/template.js';
import { Refusal } from '../../../core/problems/refusal.js';
import { memoize } from '../../../core/support/memoize.js';
import { isObject, own } from '../../../core/support/objects.js';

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

type Options = NonNullable<IcuFormat['options']>;

/** Longer than any skeleton that says each thing once. The library takes quadratic time over a long one. */
const LONG_SKELETON = 100;

/** The `Intl` options of a placeholder that has a skeleton. Throws for one that `Intl` cannot format. */
const skeletonOptions = /* @__PURE__ */ memoize((placeholder): Options => {
  const [element] = astOf(placeholder);
  return element && 'style' in element && isObject(element.style)
    ? (element.style.parsedOptions as Options)
    : {};
});

function numberOptions(skeleton: string): Options {
  const shortened = skeleton.replace(/#+/g, (digits) => digits.slice(0, LONG_SKELETON + 1));
  return { ...skeletonOptions(`{n, number, ::${shortened}}`) };
}

function dateOptions(skeleton: string): Options {
  let fields = skeleton.replace(/'[^']*'/g, ' ');
  if (fields.length > LONG_SKELETON) fields = [...new Set(fields.match(/([a-zA-Z])\1{0,4}/g))].join(' ');
  if (!fields.trim()) return {};
  const options = { ...skeletonOptions(`{d, date, ::${fields.replace(/j/gi, 'H')}}`) };
  // `j` asks for the reader's own clock, which is what Intl gives when it is not told.
  if (fields.includes('j')) delete options.hourCycle;
  return options;
}

/** Templates carry a built-in name's options, so that rendering needs no table of them. */
function namedFormat(kind: IcuFormat['kind'], name: string): IcuFormat {
  const options = own<object>(IntlMessageFormat.formats[kind], name);
  return options ? { kind, name, options: { ...options } } : { kind, name };
}

/** The format of a `number`, `date` or `time` placeholder, whose text is `typed`. */
export function toFormat({ style, location }: FormatElement, typed: string): IcuFormat {
  const kind = /,\W*(\w+)/.exec(typed)![1] as IcuFormat['kind'];
  if (!style) return kind === 'time' ? namedFormat(kind, 'medium') : { kind };
  if (typeof style === 'string') return namedFormat(kind, style);
  // The element's own pattern will not do: its `j` was shielded.
  const skeleton = typed.slice(typed.indexOf('::') + 2, -1);
  try {
    return { kind, options: kind === 'number' ? numberOptions(skeleton) : dateOptions(skeleton) };
  } catch {
    throw new Refusal('syntax', `unsupported skeleton: ${typed}`, location!.start.offset);
  }
}
