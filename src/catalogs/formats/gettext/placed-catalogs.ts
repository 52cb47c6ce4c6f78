import { explainUnknownLocale } from '../../locales/locale-names.js';
import type { PoCatalog } from './catalog.js';
import { isTranslated, type Unit } from './units.js';

const NO_LOCALE =
  'Neither the path nor the header names the language of these translations, so the file is left out. Add a "Language" to its header.';

/** A source file gives texts for keys such as `menu.save`. Only a translation gives "Save" another text. */
const translatesProse = ({ id, texts: [text] }: Unit): boolean =>
  Boolean(text) && text !== id && /^\p{Lu}\p{Ll}*$|\s/u.test(id);

/** Why a file with no locale cannot be the source's, unless it can. */
function objectionTo({ unknownLocale, units }: PoCatalog, isAmongLocales: boolean): string | undefined {
  if (unknownLocale !== undefined) return explainUnknownLocale(unknownLocale);
  const isTranslation = units.filter(translatesProse).length > units.filter(isTranslated).length / 2;
  return isAmongLocales && isTranslation ? NO_LOCALE : undefined;
}

/** Leaves out the files in a language that nobody knows, which must not pass for the source. */
export function placedAmong(catalogs: readonly PoCatalog[]): PoCatalog[] {
  const isAmongLocales = catalogs.some(({ hasLocale }) => hasLocale);
  return catalogs.filter((catalog) => {
    const { file, units, hasLocale, isTemplate } = catalog;
    const message = hasLocale || isTemplate ? undefined : objectionTo(catalog, isAmongLocales);
    // Lingui's empty pseudo-locale is no loss.
    if (message && units.some(isTranslated)) file.warn(0, { code: 'invalid-locale', message });
    return !message;
  });
}
