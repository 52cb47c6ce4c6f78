import { IntlMessageFormat } from 'intl-messageformat';
import type { IcuFormat } from '../../../core/model/template.js';
import { Refusal } from '../../../core/problems/refusal.js';
import { memoize } from '../../../core/support/memoize.js';
import { isObject, own } from '../../../core/support/objects.js';

type ParseOptions = Parameters<NonNullable<typeof IntlMessageFormat.__parse>>[1];

export type IcuElement = ReturnType<IntlMessageFormat['getAst']>[number];
export type ChoiceElement = Extract<IcuElement, { options: object }>;
type FormatElement = Extract<IcuElement, { style?: unknown }>;

/** Tags are left to the markup. Skeletons are parsed one by one, in `toFormat`. */
const STRUCTURE_ONLY: ParseOptions = {
  ignoreTag: true,
  requiresOtherClause: false,
  shouldParseSkeletons: false,
  captureLocation: true,
};

/** intl-messageformat's AST of a message, without the cost of constructing a formatter. Throws the library's errors. */
export const astOf = (message: string, options?: ParseOptions): IcuElement[] =>
  IntlMessageFormat.__parse!(message, options);

const isLocated = (error: unknown): error is SyntaxError & Required<Pick<IcuElement, 'location'>> =>
  error instanceof SyntaxError && 'location' in error;

/** Parses a message that went through `shieldIcu`. Throws a `Refusal` that quotes the faulty part of `source`. */
export function readElements(shielded: string, source: string): IcuElement[] {
  try {
    return astOf(shielded, STRUCTURE_ONLY);
  } catch (error) {
    if (!isLocated(error)) throw error;
    const { start, end } = error.location;
    // The library's messages are names such as INVALID_ARGUMENT_TYPE.
    const fault = error.message.toLowerCase().replaceAll('_', ' ');
    const culprit = source.slice(start.offset, end.offset);
    throw new Refusal('syntax', culprit ? `${fault}: ${culprit}` : fault, start.offset);
  }
}

type Options = NonNullable<IcuFormat['options']>;

/** Longer than any skeleton without repeats. The library takes quadratic time on a long one. */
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
  // `j` asks for the locale's hour cycle, which is Intl's default.
  if (fields.includes('j')) delete options.hourCycle;
  return options;
}

/** A template includes the options of a built-in named format, so that the renderer needs no table of them. */
function namedFormat(kind: IcuFormat['kind'], name: string): IcuFormat {
  const options = own<object>(IntlMessageFormat.formats[kind], name);
  return options ? { kind, name, options: { ...options } } : { kind, name };
}

/** The format of a `number`, `date` or `time` placeholder, whose text is `typed`. */
export function toFormat({ style, location }: FormatElement, typed: string): IcuFormat {
  const kind = /,\W*(\w+)/.exec(typed)![1] as IcuFormat['kind'];
  if (!style) return kind === 'time' ? namedFormat(kind, 'medium') : { kind };
  if (typeof style === 'string') return namedFormat(kind, style);
  // The skeleton comes from the typed text, since `shieldIcu` replaced each `j` in the element's own.
  const skeleton = typed.slice(typed.indexOf('::') + 2, -1);
  try {
    return { kind, options: kind === 'number' ? numberOptions(skeleton) : dateOptions(skeleton) };
  } catch {
    throw new Refusal('syntax', `unsupported skeleton: ${typed}`, location!.start.offset);
  }
}
