import type { IntlCache } from '../../core/locale/intl.js';
import type { RelativeTimeFormat } from '../../core/model/style.js';
import type { Context } from '../../core/seams.js';
import { toMoment } from './moment.js';

type Unit = Intl.RelativeTimeFormatUnit;

const DAY = 86_400_000;
const YEAR = 365.2425 * DAY;

/** Each unit's length, and the count at which `'auto'` moves on to the next unit. It never picks a quarter. */
const UNITS: readonly [unit: Unit, length: number, limit: number][] = [
  ['second', 1000, 60],
  ['minute', 60_000, 60],
  ['hour', 3_600_000, 24],
  ['day', DAY, 7],
  ['week', 7 * DAY, 4.3],
  ['month', YEAR / 12, 12],
  ['quarter', YEAR / 4, 0],
  ['year', YEAR, Infinity],
];

const CLOCK: Intl.DateTimeFormatOptions = {
  calendar: 'gregory',
  numberingSystem: 'latn',
  hourCycle: 'h23',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
};

/** The reader's wall-clock time at `time`, as a timestamp in UTC. */
function onReadersClock(time: number, intl: IntlCache): number {
  const parts = intl('DateTimeFormat', CLOCK).formatToParts(time);
  const field = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  // No zone is a whole day from UTC, so the day of the month is enough to tell the date.
  const clock = [time, time - DAY, time + DAY]
    .map((near) => new Date(near))
    .find((near) => near.getUTCDate() === field('day'));
  return clock?.setUTCHours(field('hour'), field('minute')) ?? time;
}

/** The locale's first day of the week, with 1 for Monday. Monday is the default, since some engines lack week info. */
function firstDayOfWeek(tag: string): number {
  type WeekInfo = { firstDay: number };
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(tag);
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}

/** The number of the calendar day, week, month, quarter or year that a wall-clock time lies in. */
function periodOf(clock: number, unit: Unit, locale: string): number {
  const day = Math.floor(clock / DAY);
  if (unit === 'day') return day;
  // Day 0 was a Thursday.
  if (unit === 'week') return Math.floor((day + 4 - firstDayOfWeek(locale)) / 7);
  const date = new Date(clock);
  const month = 12 * date.getUTCFullYear() + date.getUTCMonth();
  return Math.floor(month / (unit === 'month' ? 1 : unit === 'quarter' ? 3 : 12));
}

interface Distance extends Pick<Intl.RelativeTimeFormatOptions, 'numeric'> {
  readonly count: number;
  readonly unit: Unit;
}

/** How far a date is from `now`, in the given unit or else in a suitable one. Throws for a value that is no date. */
export function distanceTo(
  value: unknown,
  { relative, numeric: asked }: RelativeTimeFormat,
  { intl, now, textLocale }: Context,
): Distance {
  const { date, plain } = toMoment(value);
  const start = +toMoment(now ?? Date.now()).date;
  const startOnClock = (): number => onReadersClock(start, intl);
  const onCalendar = (unit: Unit): number =>
    periodOf(plain ? +date : onReadersClock(+date, intl), unit, textLocale.tag) -
    periodOf(startOnClock(), unit, textLocale.tag);

  const isWholeDay = plain && !plain.endsWith('Time');
  const elapsed = isWholeDay ? onCalendar('day') * DAY : +date - (plain ? startOnClock() : start);
  const countOf = (length: number): number => Math.round(Math.abs(elapsed) / length);
  const found = UNITS.find(([unit, length, limit]) => {
    if (relative !== 'auto') return relative.startsWith(unit);
    return (length >= DAY || !isWholeDay) && countOf(length) < limit && Math.abs(elapsed) < length * limit;
  });
  if (!found) throw new RangeError('not a date, or not a unit');
  const [unit, length] = found;
  const count = countOf(length) * (elapsed > 0 ? 1 : -1);
  // "Now" and "today" read better than "0 seconds ago" and "0 days ago".
  const numeric = asked ?? (count ? undefined : 'auto');
  // "Yesterday" and "last year" are periods of the calendar, not 24 hours and 365 days.
  return { count: numeric === 'auto' && length >= DAY ? onCalendar(unit) : count, unit, numeric };
}
