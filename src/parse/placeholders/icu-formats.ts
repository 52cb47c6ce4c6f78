import {
  type DateElement,
  isDateElement,
  isNumberElement,
  type NumberElement,
  type TimeElement,
} from '@formatjs/icu-messageformat-parser';
import { parseDateTimeSkeleton, parseNumberSkeleton } from '@formatjs/icu-skeleton-parser';
import type { IcuFormat } from '../../model/template.js';
import { Refusal } from '../../problems/refusal.js';
import { own } from '../../support/objects.js';

type Options = NonNullable<IcuFormat['options']>;

/** What intl-messageformat means by each name. Templates carry the options, so the runtime needs no table. */
const NAMED_FORMATS: Record<IcuFormat['kind'], Record<string, Options | string>> = {
  number: {
    integer: { maximumFractionDigits: 0 },
    currency: { style: 'currency' },
    percent: { style: 'percent' },
  },
  date: { short: 'dyyM', medium: 'dyMMM', long: 'dyMMMM', full: 'dyMMMMEEEE' },
  time: { short: 'jm', medium: 'jms', long: 'jmsz', full: 'jmsz' },
};

export function toFormat(element: NumberElement | DateElement | TimeElement, typed: string): IcuFormat {
  const kind = isNumberElement(element) ? 'number' : isDateElement(element) ? 'date' : 'time';
  const style = element.style ?? (kind === 'time' && 'medium');
  if (!style) return { kind };
  if (typeof style === 'string') {
    const named = own(NAMED_FORMATS[kind], style);
    return {
      kind,
      name: style,
      ...(named && { options: typeof named === 'string' ? dateOptions(named) : named }),
    };
  }
  try {
    return {
      kind,
      options:
        'tokens' in style ? (parseNumberSkeleton(style.tokens) as Options) : dateOptions(style.pattern),
    };
  } catch {
    throw new Refusal('syntax', `skeleton: ${typed}`, element.location!.start.offset);
  }
}

function dateOptions(skeleton: string): Options {
  const fields = skeleton.replace(/'[^']*'/g, ' ');
  const options = parseDateTimeSkeleton(fields.replace(/j/gi, 'H'));
  // `j` asks for the reader's own clock, which is what Intl gives when it is not told.
  if (fields.includes('j')) delete options.hourCycle;
  return options;
}
