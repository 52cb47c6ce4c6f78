import { memoize } from '../support/memoize.js';
import { remember } from '../support/remember.js';
import { formatsFigures, type IntlCache } from './intl.js';

/** How CLDR's root locale names a month. Chromium lists `az` and `kk` as supported, but has only root data for them. */
const ROOT_MONTH = /^M\d+$/;

const hasData = (locale: string): boolean =>
  Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0 &&
  Intl.NumberFormat.supportedLocalesOf(locale).length > 0 &&
  !ROOT_MONTH.test(new Intl.DateTimeFormat(locale, { month: 'long', calendar: 'gregory' }).format(0));

const checkOnce = /* @__PURE__ */ memoize((locale) => {
  if (hasData(locale)) return true;
  console.warn(
    `[richtext-intl] Intl has no date or number data for "${locale}" here, so dates and numbers are not in that language, and may not hydrate. Load FormatJS's polyfills before the first render, or set \`formatLocale\`. See "Locales that a browser lacks" in docs/reference/environments.md.`,
  );
  return false;
});

/**
 * For development: warns once for each locale that formats a value and has no data in this engine.
 * No message is at fault, so this is no problem, and `strict` does not throw for it.
 */
export const withDataWarning: (
  intl: IntlCache,
  locale: string,
  formatLocale: string | undefined,
) => IntlCache = /* @__PURE__ */ remember((intl, locale, formatLocale) => (kind, key, optionsOf) => {
  if (kind !== 'PluralRules') checkOnce(formatsFigures(kind) ? (formatLocale ?? locale) : locale);
  return intl(kind, key, optionsOf);
});
