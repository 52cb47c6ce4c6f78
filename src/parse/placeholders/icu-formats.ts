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
import { mapValues, own } from '../../support/objects.js';

type Options = NonNullable<IcuFormat['options']>;

/** What intl-messageformat means by each name. Templates carry the options, so the runtime needs no table. */
const NAMED_FORMATS: Record<IcuFormat['kind'], Record<string, Options>> = {
  number: {
    integer: { maximumFractionDigits: 0 },
    currency: { style: 'currency' },
    percent: { style: 'percent' },
  },
  date: /* @__PURE__ */ mapValues(
    { short: 'dyyM', medium: 'dyMMM', long: 'dyMMMM', full: 'dyMMMMEEEE' },
    dateOptions,
  ),
  time: /* @__PURE__ */ mapValues({ short: 'jm', medium: 'jms', long: 'jmsz', full: 'jmsz' }, dateOptions),
};

export function toFormat(element: NumberElement | DateElement | TimeElement, typed: string): IcuFormat {
  const kind = isNumberElement(element) ? 'number' : isDateElement(element) ? 'date' : 'time';
  const style = element.style ?? (kind === 'time' && 'medium');
  if (!style) return { kind };
  if (typeof style === 'string') {
    const options = own(NAMED_FORMATS[kind], style);
    return options ? { kind, name: style, options } : { kind, name: style };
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
