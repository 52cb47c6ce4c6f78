import type { IntlCache } from '../../core/locale/intl.js';
import type { ResolveContext } from '../../core/model/values.js';
import { toMoment } from './moment.js';

type Unit = Intl.RelativeTimeFormatUnit;

const DAY = 86_400_000;
const YEAR = 365.2425 * DAY;

/** Each unit's length, and the count at which the next one takes over. A quarter is never picked. */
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

/** The instant at which a clock in UTC reads as the reader's does at `time`. */
function onReadersClock(time: number, intl: IntlCache): number {
  const parts = intl('DateTimeFormat', CLOCK).formatToParts(time);
  const field = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  // No zone is a whole day from UTC, so the day of the month is enough to tell the date.
  const clock = [time, time - DAY, time + DAY]
    .map((near) => new Date(near))
    .find((near) => near.getUTCDate() === field('day'));
  return clock?.setUTCHours(field('hour'), field('minute')) ?? time;
}

/** How far a date is from `now`: in `unit`, or else in the one that suits the distance. Throws for what is no date. */
export function distanceTo(
  value: unknown,
  { relative, numeric }: { relative: Unit | 'auto' } & Intl.RelativeTimeFormatOptions,
  { intl, now }: ResolveContext,
): [count: number, unit: Unit] {
  const { date, plain } = toMoment(value);
  const start = +toMoment(now ?? Date.now()).date;
  const startOnClock = (): number => onReadersClock(start, intl);
  const calendarDays = (): number =>
    Math.floor((plain ? +date : onReadersClock(+date, intl)) / DAY) - Math.floor(startOnClock() / DAY);

  const isWholeDay = plain && !plain.endsWith('Time');
  const elapsed = isWholeDay ? calendarDays() * DAY : +date - (plain ? startOnClock() : start);
  const countOf = (length: number): number => Math.round(Math.abs(elapsed) / length);
  const found = UNITS.find(([unit, length, limit]) => {
    if (relative !== 'auto') return relative.startsWith(unit);
    return (length >= DAY || !isWholeDay) && countOf(length) < limit && Math.abs(elapsed) < length * limit;
  });
  if (!found) throw new RangeError('not a date, or not a unit');
  const [unit, length] = found;
  // "Yesterday" is a day of the calendar, not 24 hours.
  if (unit === 'day' && numeric === 'auto') return [calendarDays(), unit];
  return [countOf(length) * (elapsed > 0 ? 1 : -1), unit];
}
