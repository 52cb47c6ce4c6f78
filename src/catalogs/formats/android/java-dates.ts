import type { ArgumentNode, IcuFormat } from '../../../core/model/template.js';
import type { Part } from '../../../core/model/syntax.js';
import type { SyntaxContext } from '../../model/raw-message.js';

type Field = Pick<IcuFormat, 'options' | 'part'>;

export const DATE_CONVERSION = '[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]';

// Intl pads a minute only beside an hour, and adds words such as "Uhr" to a field that stands alone.
// So a number is cut out of a whole time or date.
const CLOCK = { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' } as const;
const DAY = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' } as const;

const FIELDS: Record<string, Field> = {
  H: { options: CLOCK, part: 'hour' },
  I: { options: { ...CLOCK, hourCycle: 'h12' }, part: 'hour' },
  l: { options: { hour: 'numeric', hourCycle: 'h12' }, part: 'hour' },
  M: { options: CLOCK, part: 'minute' },
  S: { options: CLOCK, part: 'second' },
  L: { options: { ...CLOCK, fractionalSecondDigits: 3 }, part: 'fractionalSecond' },
  p: { options: { hour: 'numeric', hourCycle: 'h12' }, part: 'dayPeriod' },
  Z: { options: { timeZoneName: 'short' }, part: 'timeZoneName' },
  Y: { options: DAY, part: 'year' },
  y: { options: { ...DAY, year: '2-digit' }, part: 'year' },
  m: { options: DAY, part: 'month' },
  d: { options: DAY, part: 'day' },
  e: { options: { day: 'numeric', calendar: 'gregory' }, part: 'day' },
  B: { options: { month: 'long', calendar: 'gregory' } },
  b: { options: { month: 'short', calendar: 'gregory' } },
  A: { options: { weekday: 'long' } },
  a: { options: { weekday: 'short' } },
};

/** The conversions that are made of others. */
const PATTERNS: Record<string, string> = {
  h: 'b',
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S p',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d H:M:S Z Y',
};

/** The closest to each conversion that Intl has no field for. */
const NEAREST: Record<string, string> = {
  k: 'H',
  N: 'L',
  z: 'Z',
  C: 'Y',
  j: 'm-d',
  s: 'Y-m-d H:M:S',
  Q: 'Y-m-d H:M:S',
};

/** Java's `%tH` and its kin. `conversion` is the two letters. */
export function toDateParts(
  argument: ArgumentNode,
  conversion: string,
  report: SyntaxContext['report'],
): Part[] {
  const letter = conversion[1]!;
  const nearest = NEAREST[letter];
  if (nearest || /^T[BbhAac]/.test(conversion)) {
    const advice = 'Format the value yourself, or in `args`, and use %s.';
    report('unsupported', `${argument.source} works only in Java, so the closest form shows. ${advice}`);
  }
  return Array.from(nearest ?? PATTERNS[letter] ?? letter, (sign) => {
    const field = FIELDS[sign];
    return field ? { ...argument, format: { kind: 'date', ...field } } : sign;
  });
}
