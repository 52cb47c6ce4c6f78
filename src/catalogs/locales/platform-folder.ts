import { localeInfoOf } from '../../core/locale/locale-info.js';
import type { LoadOptions } from '../types.js';
import { aliasFor, languageCalled, namesCountry } from './locale-names.js';

/** What a path says of a file's locale. At most one of these holds. */
export interface PathLocale {
  readonly locale?: string;
  /** A name that stands where a locale would, and is none, such as `jp`. */
  readonly unknownLocale?: string;
  /** It is in `Base.lproj` or `values`, and so in the source locale. */
  readonly isBase?: true;
  /** It is for a configuration such as `values-night`, not for a language. */
  readonly isVariant?: true;
}

// "car" has the shape of a language, but is a dock.
const ANDROID_LANGUAGE = /^(?!car$)(b\+[\w+]+|[a-z]{2,3}(-r([A-Z]{2}|\d{3}))?)$/;

/** The locale of Apple's `fr.lproj` or Android's `values-fr`. Gives `undefined` for any other folder. */
export function localeOfPlatformFolder(folder: string, options: LoadOptions): PathLocale | undefined {
  if (/^(values|base\.lproj)$/i.test(folder)) return { isBase: true };
  const [, apple, android] = /^(.+)\.lproj$|^values-(.*)$/i.exec(folder) ?? [];
  const name = apple ?? android;
  if (name === undefined) return undefined;
  const alias = aliasFor(name, options);
  if (alias !== undefined) return { locale: alias };
  if (android !== undefined && !ANDROID_LANGUAGE.test(android)) return { isVariant: true };
  // Old Apple projects have German.lproj.
  const language = localeInfoOf(languageCalled(name) ?? name);
  return language && !namesCountry(name) ? { locale: language.tag } : { unknownLocale: name };
}
