import type { LibraryName } from '../../catalogs/types.js';

export const I18NEXT_BRIDGE = 'richtext-intl/i18next';

export const BRIDGES: readonly string[] = ['richtext-intl/react-intl', I18NEXT_BRIDGE];

/** The packages of the libraries that `check --library` knows. */
const PACKAGES: readonly (readonly [name: string, library: LibraryName])[] = [
  ['react-intl', 'react-intl'],
  ['@formatjs/intl', 'react-intl'],
  ['next-intl', 'next-intl'],
  ['use-intl', 'next-intl'],
  ['i18next', 'i18next'],
  ['react-i18next', 'i18next'],
  ['next-i18next', 'i18next'],
];

/** Not all of their call sites can be seen, or even show their ids: a build step can make those. */
const LIBRARIES = [
  ...BRIDGES,
  ...PACKAGES.map(([name]) => name),
  'react-intl-universal',
  'next-translate',
  'i18n-js',
  'typesafe-i18n',
  'node-polyglot',
  'ttag',
  '@wordpress/i18n',
  '@lingui',
  '@fluent',
  '@tolgee',
];

const isWithin = (specifier: string, name: string): boolean => `${specifier}/`.startsWith(`${name}/`);

/** The first of some imported packages through which an app may reach its messages, apart from the kit's own calls. */
export const otherLibraryIn = (packages: ReadonlySet<string>): string | undefined =>
  [...packages].find((name) => LIBRARIES.some((library) => isWithin(name, library)));

/** The library that shows an app's messages, unless a bridge or i18next's ICU plugin reads them in its place. */
export function shippedLibraryIn(packages: ReadonlySet<string>): LibraryName | undefined {
  if ([...BRIDGES, 'i18next-icu'].some((name) => packages.has(name))) return undefined;
  return PACKAGES.find(([name]) => [...packages].some((specifier) => isWithin(specifier, name)))?.[1];
}
