import { styleParts } from '../../core/resolve/intl-parts.js';
import { toNumeric } from '../../core/resolve/numbers.js';
import { toPieces } from '../../core/resolve/to-pieces.js';
import type { Dates, Feature } from '../../core/seams.js';
import { isDate } from '../../core/support/objects.js';
import { dateFormat, toMoment } from './moment.js';
import { distanceTo } from './relative-time.js';

/** Engines, and even `format` and `formatToParts`, disagree about the space before AM. Hydration needs one result. */
const withPlainSpaces = (text: string): string => text.replaceAll('\u202f', ' ');

const showDate: Dates['date'] = (value, { options, part }, parts, { intl }) => {
  const moment = toMoment(value);
  const format = dateFormat(moment, options, intl);
  if (!part && !parts) return [withPlainSpaces(format.format(moment.date))];
  const found = format.formatToParts(moment.date);
  if (part) return toPieces(found.find(({ type }) => type === part)?.value);
  return styleParts(found, parts, ({ value: text }) => [withPlainSpaces(text)]);
};

const isDateText = (value: unknown): boolean => typeof value === 'string' && isNaN(+value);

const showRelative: Dates['relative'] = (value, format, parts, context) => {
  const { relative } = format;
  const isCount = relative !== 'auto' && !isDate(value) && !isDateText(value);
  const { count, unit, numeric } = isCount
    ? { count: Number(toNumeric(value)), unit: relative, numeric: format.numeric }
    : distanceTo(value, format, context);
  const options = numeric === format.numeric ? format : { ...format, numeric };
  return styleParts(context.intl('RelativeTimeFormat', options).formatToParts(count, unit), parts);
};

/** The feature for dates, times and relative times. */
export const dates: Feature = { dates: { date: showDate, relative: showRelative } };
