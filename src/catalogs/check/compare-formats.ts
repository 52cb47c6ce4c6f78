import type { IcuFormat } from '../../core/model/template.js';
import type { Formats } from '../../core/model/values.js';
import { optionsOf } from '../../core/resolve/format-value.js';
import { error, type Finding, warning } from './finding.js';
import type { ArgumentUse, Showing } from './outline.js';

// A language may write a value in its own style. It may not change what a reader takes the value for: its meaning.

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

function meaningsOfMoment(kind: IcuFormat['kind'], options: IntlOptions): string[] {
  const has = (fields: readonly string[]): boolean => fields.some((field) => field in options);
  const meanings = [...(has(DATE_FIELDS) ? [DATE] : []), ...(has(TIME_FIELDS) ? [TIME] : [])];
  return meanings.length ? meanings : [kind === 'time' ? TIME : DATE];
}

/** Of a number in a format of the app's own, whose options are not at hand. */
const isUnknown = (meaning: string): boolean => meaning.startsWith('"');

function meaningsOf({ format, offset }: Showing, formats: Formats | undefined): string[] {
  if (offset) return [`the number less ${offset}`];
  if (!format || format.kind === 'list') return [PLAIN];
  if (format.kind === 'relative') return [`a relative time in ${format.unit.replace(/s?$/, 's')}`];
  if (format.kind === 'printf') return [/[xo]/i.test(format.conversion) ? 'a number in another base' : PLAIN];
  const { kind, name } = format;
  const options = optionsOf(format, formats) ?? {};
  if (kind !== 'number') return meaningsOfMoment(kind, options);
  return [name && !Object.keys(options).length ? `"${name}"` : meaningOfNumber(options)];
}

const isMoment = (meaning: string): boolean => meaning === DATE || meaning === TIME;

/** Whether a value would read as another than in its source: 0.42 for 42%, euros for dollars, a time for a date. */
export function compareFormats(
  use: ArgumentUse,
  original: ArgumentUse,
  formats: Formats | undefined,
): Finding | undefined {
  const meaningsIn = ({ showings }: ArgumentUse): string[] => [
    ...new Set(showings.flatMap((showing) => meaningsOf(showing, formats))),
  ];
  const [shown, meant] = [meaningsIn(use), meaningsIn(original)];
  const gained = shown.filter((meaning) => !meant.includes(meaning));
  // A format that the source lacks, and that is not at hand, is reported as unknown.
  if (!gained.length || !meant.length || (gained.some(isUnknown) && !meant.some(isUnknown))) return undefined;
  // A date may gain its time of day, and a value with no format may be any moment.
  const isKept = meant.every((meaning) => meaning === PLAIN || shown.includes(meaning));
  if (isKept && gained.every(isMoment)) return undefined;
  const message = `${use.source} shows as ${gained.join(' and ')}, but in the source as ${meant.join(' and ')}. Use the source's format.`;
  return (meant.some(isUnknown) ? warning : error)('changed-format', message);
}
