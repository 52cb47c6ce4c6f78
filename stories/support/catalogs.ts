import { matchLocale } from 'richtext-intl';
import ar from '../locales/ar.json';
import en from '../locales/en.json';
import fr from '../locales/fr.json';
import hi from '../locales/hi.json';
import ja from '../locales/ja.json';
import ru from '../locales/ru.json';

/** As text and not compiled, so that the stories can print them. Every translation is model-written. */
export const catalogs: Record<string, Record<string, string>> = { en, ar, fr, hi, ja, ru };

export const catalogOf = (locale: string): Record<string, string> =>
  catalogs[matchLocale(locale, Object.keys(catalogs))]!;
