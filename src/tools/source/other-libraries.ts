export const I18NEXT_BRIDGE = 'richtext-intl/i18next';

export const BRIDGES: readonly string[] = ['richtext-intl/react-intl', I18NEXT_BRIDGE];

/** Their call sites are not read, and may not even show their ids: a build step can make those. */
const LIBRARIES = [
  ...BRIDGES,
  'react-intl',
  'react-intl-universal',
  '@formatjs/intl',
  'i18next',
  'react-i18next',
  'next-i18next',
  'next-intl',
  'use-intl',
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

/** The first of some imported packages through which an app may reach its messages, apart from the kit's own calls. */
export const otherLibraryIn = (packages: ReadonlySet<string>): string | undefined =>
  [...packages].find((name) => LIBRARIES.some((library) => `${name}/`.startsWith(`${library}/`)));
