import { type IcuFormat, isImplicit, type PluralNode } from '../../core/model/template.js';
import type { Formats } from '../../core/model/values.js';
import { optionsOf } from '../../core/resolve/format-value.js';
import { caveatFor } from './app-code.js';
import { type ArgumentUse, type Outline, outlineOf, type Showing, type ValueType } from './outline.js';
import { type TextComparison, error, type TextProblem, warning } from './text-check.js';

// A translation may format a value in its own style, but must keep the value's meaning: a percentage, an amount of EUR,
// a date. Each meaning is a phrase that the problem's message can print.

const PLAIN = 'a plain value';
const DATE = 'a date';
const TIME = 'a time';

const DATE_FIELDS = ['dateStyle', 'era', 'year', 'month', 'day', 'weekday'];
const TIME_FIELDS = ['timeStyle', 'hour', 'minute', 'second', 'dayPeriod'];

type IntlOptions = NonNullable<IcuFormat['options']>;

function meaningOfNumber({ style, currency, unit, scale = 1 }: IntlOptions): string {
  const scaled = scale === 1 ? '' : ` times ${scale}`;
  if (style === 'percent') return `a percentage${scaled}`;
  if (style === 'currency') return `an amount of ${currency?.toUpperCase() ?? 'money'}${scaled}`;
  return (style === 'unit' ? `the unit "${unit}"` : PLAIN) + scaled;
}

function meaningsOfDate(kind: IcuFormat['kind'], options: IntlOptions): string[] {
  const has = (fields: readonly string[]): boolean => fields.some((field) => field in options);
  const meanings = [...(has(DATE_FIELDS) ? [DATE] : []), ...(has(TIME_FIELDS) ? [TIME] : [])];
  return meanings.length ? meanings : [kind === 'time' ? TIME : DATE];
}

/** A named format that the app defines has no known options, so its meaning is just its name in quotes. */
const isUnknown = (meaning: string): boolean => meaning.startsWith('"');

function meaningsOf({ format, offset }: Showing, formats: Formats | undefined): string[] {
  if (offset) return [`the number less ${offset}`];
  if (!format || format.kind === 'list') return [PLAIN];
  if (format.kind === 'relative') return [`a relative time in ${format.unit.replace(/s?$/, 's')}`];
  if (format.kind === 'printf') return [/[xo]/i.test(format.conversion) ? 'a number in another base' : PLAIN];
  const { kind, name } = format;
  const options = optionsOf(format, formats) ?? {};
  if (kind !== 'number') return meaningsOfDate(kind, options);
  return [name && !Object.keys(options).length ? `"${name}"` : meaningOfNumber(options)];
}

const isDateOrTime = (meaning: string): boolean => meaning === DATE || meaning === TIME;

/** Reports a value whose meaning differs from the source's: 0.42 for 42%, euros for dollars, a time for a date. */
function compareFormats(
  use: ArgumentUse,
  original: ArgumentUse,
  formats: Formats | undefined,
): TextProblem | undefined {
  const meaningsIn = ({ showings }: ArgumentUse): string[] => [
    ...new Set(showings.flatMap((showing) => meaningsOf(showing, formats))),
  ];
  const [shown, meant] = [meaningsIn(use), meaningsIn(original)];
  const gained = shown.filter((meaning) => !meant.includes(meaning));
  // An undefined format that only the translation uses is reported as `unknown-format`.
  if (!gained.length || !meant.length || (gained.some(isUnknown) && !meant.some(isUnknown))) return undefined;
  // A date may gain its time of day, and an unformatted value may be a date or a time.
  const isKept = meant.every((meaning) => meaning === PLAIN || shown.includes(meaning));
  if (isKept && gained.every(isDateOrTime)) return undefined;
  const message = `${use.source} shows as ${gained.join(' and ')}, but in the source as ${meant.join(' and ')}. Use the source's format.`;
  return (meant.some(isUnknown) ? warning : error)('changed-format', message);
}

const isNumeric = (type: ValueType): boolean => type === 'number' || type === 'integer' || type === 'decimal';

const agree = (a: ValueType, b: ValueType): boolean =>
  a === b ||
  a === 'any' ||
  b === 'any' ||
  ((a === 'number' || b === 'number') && isNumeric(a) && isNumeric(b));

/** Whether a value is the number that picks a plural's form. */
export const isNumberOf = (plural: PluralNode, name: string, { types }: ArgumentUse): boolean =>
  plural.counted && plural.index === undefined ? [...types].some(isNumeric) : plural.name === name;

const isPluralNumber = (name: string, use: ArgumentUse, { plurals }: Outline): boolean =>
  plurals.some((plural) => isNumberOf(plural, name, use));

/** An i18next app may pass `count` to a key that has no plural forms in the source language. */
const isI18nextPlural = (node: PluralNode, value: string): boolean =>
  node.name === value && isImplicit(node) && node.index === undefined;

/** Whether a translation may use a value although the source has no placeholder for it. */
function isImplied(name: string, use: ArgumentUse, translation: Outline, source: Outline): boolean {
  // The value only selects a form that the source has no need of, such as a gender.
  if (!use.isShown && (use.isOptional || translation.plurals.some((plural) => isI18nextPlural(plural, name))))
    return true;
  // The `count` option is available as the value `count`, and as the first value of a plural that shows none.
  if (name === 'count') return source.plurals.some(({ counted }) => counted);
  return use.index === 0 && !source.args.size && source.plurals.length > 0;
}

function describeExtra(
  name: string,
  use: ArgumentUse,
  { translation, source, passingOf }: TextComparison,
): TextProblem {
  const passing = passingOf(name);
  if (passing === 'passed')
    return warning(
      'extra-argument',
      `The source has no ${use.source}, though the code passes it. Add it there too.`,
    );
  if (!use.isShown && translation.plurals.every((plural) => plural.name !== name))
    return warning(
      'extra-argument',
      `Only a select in this translation uses ${use.source}. Make sure that the code passes it.`,
    );
  const names = [...source.args.values()].map((other) => other.source).join(', ');
  const advice = names ? `The source has ${names}: use those.` : 'The source has no arguments: remove it.';
  return error('extra-argument', `${use.source} will get no value. ${advice}${caveatFor(passing)}`);
}

function compareTypes(use: ArgumentUse, original: ArgumentUse): TextProblem | undefined {
  const changed = [...use.types].find((type) => ![...original.types].some((other) => agree(type, other)));
  const [expected] = original.types;
  return (
    changed &&
    error(
      'changed-type',
      `${use.source} takes ${changed}, but the source's ${original.source} takes ${expected}. Use the source's type, and number the specifiers to reorder them.`,
    )
  );
}

/** Reports the values that a translation added, lost, or gave another type or format. */
export function* compareArguments(comparison: TextComparison): Generator<TextProblem> {
  const { translation, source, expected, formats } = comparison;
  for (const [name, use] of translation.args) {
    const original = source.args.get(name);
    const change = original && (compareTypes(use, original) ?? compareFormats(use, original, formats));
    if (change) yield change;
    if (!original && !isImplied(name, use, translation, source)) yield describeExtra(name, use, comparison);
  }
  for (const [name, use] of expected.args) {
    // A plural form may leave out its number, as "one file" does. `compareOtherForms` checks the form that may not.
    if (use.isShown && !translation.args.get(name)?.isShown && !isPluralNumber(name, use, translation))
      yield warning(
        'missing-argument',
        `The source shows ${use.source}, and this text does not. Put it back.`,
      );
  }
}

const inOtherForms = ({ nodes }: Outline): Outline => outlineOf(nodes, (key) => key === 'other');

/** Reports an `other` form that lost its number. That form covers many numbers, so its words cannot replace it. */
export function* compareOtherForms({ translation, source }: TextComparison): Generator<TextProblem> {
  if (!translation.plurals.length) return;
  const { args } = inOtherForms(translation);
  for (const [name, use] of inOtherForms(source).args) {
    if (use.isShown && !args.get(name)?.isShown && isPluralNumber(name, use, translation))
      yield warning(
        'missing-argument',
        `The source shows ${use.source}, and this plural's "other" form does not. Put the number back.`,
      );
  }
}
