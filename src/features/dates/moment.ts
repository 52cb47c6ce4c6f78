import type { IntlCache } from '../../core/locale/intl.js';
import { temporalTypeOf } from '../../core/support/objects.js';

/** A date, a time or both, in the terms that `Intl` takes. */
export interface Moment {
  /** For a value with no time zone, the instant at which UTC shows that wall-clock time. */
  readonly date: Date;
  /** For a value with no time zone, its Temporal type without "Plain", or the nearest type. */
  readonly plain?: 'Date' | 'DateTime' | 'Time' | 'Year' | 'YearMonth' | 'MonthDay';
  /** The zone that the value itself names. */
  readonly timeZone?: string;
}

type Options = Intl.DateTimeFormatOptions;

const MONTH_OR_YEAR = /^\d{4}(-\d\d)?$/;
const DAY_ALONE = /^\d{4}-\d\d-\d\d$/;
const TIME_ALONE = /^\d\d:\d\d(:[\d.]+)?$/;
const ZONE = /:[\d.]+ ?([ap]m )?(z|[-+]\d)|\b(UTC?|GMT|[ECMP][SD]T)\b/i;
// Temporal's reference year for a month and day. It has a 29 February.
const LEAP_YEAR = 1972;

/** Parses a date string. A time with no zone is parsed as UTC, where `Date` would use the machine's zone. */
function readText(annotated: string): Moment {
  const text = annotated.split('[')[0]!.trim();
  if (ZONE.test(text)) return { date: new Date(text) };
  if (TIME_ALONE.test(text)) return { date: new Date(`${LEAP_YEAR}-01-01T${text}Z`), plain: 'Time' };
  if (MONTH_OR_YEAR.test(text))
    return { date: new Date(text), plain: text.includes('-') ? 'YearMonth' : 'Year' };
  const iso = DAY_ALONE.test(text) ? text : `${text}${/\dT\d/i.test(text) ? 'Z' : ' UTC'}`;
  const date = new Date(iso);
  // Some engines take 30 February for a day in March.
  const day = /^\d{4}-\d\d-(\d\d)(?!T24)/.exec(text)?.[1];
  if (day && +day !== date.getUTCDate()) throw new RangeError('no such day');
  return { date, plain: text.includes(':') ? 'DateTime' : 'Date' };
}

function readTemporal(value: Record<string, unknown>, type: string): Moment {
  const { epochMilliseconds, timeZoneId } = value as { epochMilliseconds?: number; timeZoneId?: string };
  if (epochMilliseconds !== undefined) {
    // Not every engine accepts an offset as a time zone.
    const isOffset = /^[-+]/.test(`${timeZoneId}`);
    return { date: new Date(epochMilliseconds), timeZone: isOffset ? undefined : timeZoneId };
  }
  // oxlint-disable-next-line typescript/no-base-to-string -- every Temporal object gives ISO 8601
  const { date } = readText(String(value).replace(/^(?=\d\d-\d\d$)/, `${LEAP_YEAR}-`));
  return { date, plain: type as Moment['plain'] };
}

/**
 * Reads a `Date`, a timestamp, a date string or a Temporal object. Anything else makes an invalid date, which `Intl`
 * refuses.
 */
export function toMoment(value: unknown): Moment {
  if (typeof value === 'string') return readText(value);
  const type = temporalTypeOf(value);
  if (type === 'Duration') throw new TypeError('a duration is not a date');
  return type ? readTemporal(value as Record<string, unknown>, type) : { date: new Date(+(value as number)) };
}

const FIELDS = ['weekday', 'year', 'month', 'day', 'hour', 'minute', 'second'] as const;

/** The fields of each type that is not a full date. */
const PARTIAL_FIELDS: Record<string, readonly (typeof FIELDS)[number][]> = {
  Year: ['year'],
  YearMonth: ['year', 'month'],
  MonthDay: ['month', 'day'],
  Time: ['hour', 'minute', 'second'],
};

const MONTH_STYLES = { full: 'long', long: 'long', medium: 'short', short: 'numeric' } as const;

/** The options for a value with no time zone: it shows no zone's name, and no field that it lacks. */
function plainOptions(plain: string, { dateStyle, timeStyle, ...asked }: Options): Options {
  const options: Options = { ...asked, timeZone: 'UTC', timeZoneName: undefined };
  const clockStyle = timeStyle === 'long' || timeStyle === 'full' ? 'medium' : timeStyle;
  const fields = PARTIAL_FIELDS[plain];
  if (!fields) return { ...options, dateStyle, timeStyle: clockStyle };
  if (plain === 'Time' && clockStyle) return { ...options, timeStyle: clockStyle };

  for (const field of FIELDS) if (!fields.includes(field)) delete options[field];
  if (fields.some((field) => options[field])) return options;
  const all = Object.fromEntries(fields.map((field) => [field, 'numeric']));
  return { ...options, ...all, month: all.month ? MONTH_STYLES[dateStyle ?? 'short'] : undefined };
}

/** The format for a moment: `options`, adapted to the moment's time zone or to its lack of one. */
export function dateFormat(
  { plain, timeZone }: Moment,
  options: Options | undefined,
  intl: IntlCache,
): Intl.DateTimeFormat {
  if (plain) return intl('DateTimeFormat', plainOptions(plain, options ?? {}));
  return intl('DateTimeFormat', timeZone ? { timeZone, ...options } : options);
}
