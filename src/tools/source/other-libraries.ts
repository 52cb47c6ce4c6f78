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

/** Other i18n libraries. The scanner cannot see all of their calls, and a build step may generate their ids. */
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

/** The first imported package, other than the kit itself, through which the app may use its messages. */
export const otherLibraryIn = (packages: ReadonlySet<string>): string | undefined =>
  [...packages].find((name) => LIBRARIES.some((library) => isWithin(name, library)));

/** The library that formats the app's messages. There is none when a bridge or i18next-icu parses them instead. */
export function shippedLibraryIn(packages: ReadonlySet<string>): LibraryName | undefined {
  if ([...BRIDGES, 'i18next-icu'].some((name) => packages.has(name))) return undefined;
  return PACKAGES.find(([name]) => [...packages].some((specifier) => isWithin(specifier, name)))?.[1];
}
