import { intlFor } from '../../../core/locale/intl.js';
import type { MessageFormat } from '../../../core/model/template.js';
import { causeOf } from '../../../core/problems/report.js';
import type { SyntaxContext } from '../../model/raw-message.js';

type Options = Record<string, string | number | boolean>;

const ADVICE = 'so the value shows without it. Give the value a `format` in `args`.';

function toOptionValue(text: string): Options[string] {
  if (text === 'true' || text === 'false') return text === 'true';
  return text && !isNaN(+text) ? parseInt(text) : text;
}

/** `minimumFractionDigits: 2; useGrouping: false`. A lone word is the value of the option `shorthand`. */
function parseOptions(text: string, shorthand: string | undefined): Options {
  if (!text.includes(':')) return shorthand && text.trim() ? { [shorthand]: text.trim() } : {};
  const pairs = text.split(';').flatMap((option) => {
    const [key = '', ...value] = option.split(':');
    return key.trim() ? [[key.trim(), toOptionValue(value.join(':').trim().replace(/^'|'$/g, ''))]] : [];
  });
  return Object.fromEntries(pairs) as Options;
}

const unlessEmpty = (options: Options): { options?: Options } =>
  Object.keys(options).length ? { options } : {};

/** Returns `undefined` for a format that is not built into i18next. */
function builtIn(name: string, optionText: string): MessageFormat | undefined {
  if (name === 'relativetime') {
    const { range = 'day', ...options } = parseOptions(optionText, 'range');
    return { kind: 'relative', unit: range as Intl.RelativeTimeFormatUnit, ...unlessEmpty(options) };
  }
  if (name === 'currency')
    return { kind: 'number', options: { ...parseOptions(optionText, 'currency'), style: 'currency' } };
  const options = unlessEmpty(parseOptions(optionText, undefined));
  if (name === 'datetime') return { kind: 'date', ...options };
  return name === 'number' || name === 'list' ? { kind: name, ...options } : undefined;
}

export const toDate = (value: string | number | boolean): Date =>
  new Date(typeof value === 'string' ? value : +value);

/** Formats a constant as a reader will see it. Throws for options that Intl refuses. */
export function formatConstant(
  value: string | number | boolean,
  format: MessageFormat | undefined,
  locale: string,
): string {
  const intl = intlFor(locale);
  if (format?.kind === 'number') return intl('NumberFormat', format.options).format(Number(value));
  if (format?.kind === 'date') return intl('DateTimeFormat', format.options).format(toDate(value));
  if (format?.kind === 'relative')
    return intl('RelativeTimeFormat', format.options).format(Number(value), format.unit);
  if (format?.kind === 'list') return intl('ListFormat', format.options).format([String(value)]);
  return String(value);
}

/** Parses the formats after a placeholder's first comma. Of several, the first built-in one applies. */
export function parseFormat(text: string, { locale, report }: SyntaxContext): MessageFormat | undefined {
  let chosen: MessageFormat | undefined;
  for (const [, typedName = '', options = ''] of text.matchAll(/([^\s,(][^,(]*)(?:\(([^)]*)\)?)?/g)) {
    const name = typedName.trim();
    const format = chosen ? undefined : builtIn(name.toLowerCase(), options);
    if (!format) {
      report('unsupported', `The format "${name}" is not built into i18next, ${ADVICE}`);
      continue;
    }
    try {
      formatConstant(0, format, locale);
      chosen = format;
    } catch (error) {
      report(
        'unsupported',
        `The format "${name}" lacks an option or has a wrong one (${causeOf(error)}), ${ADVICE}`,
      );
    }
  }
  return chosen;
}
