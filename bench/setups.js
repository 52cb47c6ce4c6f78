import { generateMessageId } from '@lingui/message-utils/generateMessageId';
import { richText } from '../dist/vite.js';
import { USE_INTL_WITHOUT_PARSER } from './bundle.js';
import { nest } from './catalog.js';
import { COMPILERS } from './compilers.js';
import { mapValues } from './measure.js';
import { toI18next } from './to-i18next.js';

const bothFiles =
  (convert) =>
  ({ source, translation, locale }) => ({
    en: convert(source, 'en'),
    [locale]: convert(translation, locale),
  });

/** One file with its gaps filled at build time. Lingui's compiler does that, and for the others it is the kindest way. */
const filledFile =
  (convert) =>
  ({ source, translation, locale }) => ({
    [locale]: convert({ ...source, ...translation }),
  });

const compiledFor = (form) => (catalog) => mapValues(catalog, COMPILERS[form]);
const asWritten = (catalog) => catalog;

const lingui = { app: 'lingui.jsx', files: filledFile(compiledFor('lingui')) };
const reactIntl = {
  app: 'react-intl.jsx',
  files: filledFile(compiledFor('formatjs')),
  alias: [
    {
      find: /^@formatjs\/icu-messageformat-parser$/,
      replacement: '@formatjs/icu-messageformat-parser/no-parser.js',
    },
  ],
};

/**
 * Each library as its docs advise for production: an app in `apps`, the files of its `locales` folder, and what
 * its build needs. Lingui and FormatJS can name a message by six characters of its text's hash, which `idOf` does.
 */
export const SETUPS = {
  'richtext-intl/core, ?lazy': {
    app: 'kit-core.jsx',
    files: bothFiles(asWritten),
    plugins: [richText()],
  },
  'richtext-intl, JSON': { app: 'kit-main.jsx', files: bothFiles(asWritten) },
  'Lingui, precompiled': lingui,
  'Lingui, precompiled, hashed ids': { ...lingui, idOf: generateMessageId },
  'react-intl, JSON': { app: 'react-intl.jsx', files: filledFile(asWritten) },
  'react-intl, no parser': reactIntl,
  'react-intl, no parser, hashed ids': { ...reactIntl, idOf: generateMessageId },
  'use-intl, JSON': { app: 'use-intl.jsx', files: filledFile(nest) },
  'use-intl, no parser': {
    app: 'use-intl.jsx',
    files: filledFile((catalog) => nest(compiledFor('minified')(catalog))),
    alias: USE_INTL_WITHOUT_PARSER,
  },
  'react-i18next': {
    app: 'i18next.jsx',
    files: bothFiles((catalog, locale) => nest(toI18next(catalog, locale))),
  },
};
