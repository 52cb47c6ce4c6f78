import { localeInfoOf } from '../../core/locale/locale-info.js';

/** A locale's name in English, or its spelling if it is no locale. */
export function localeName(locale: string): string {
  const tag = localeInfoOf(locale)?.tag;
  const name = tag && new Intl.DisplayNames('en', { type: 'language' }).of(new Intl.Locale(tag).baseName);
  return name ?? locale;
}
