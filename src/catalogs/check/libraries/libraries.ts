import { own } from '../../../core/support/objects.js';
import type { CatalogSyntax, LibraryName } from '../../types.js';
import { nextIntlChecker, reactIntlChecker } from './formatjs.js';
import { i18nextChecker } from './i18next.js';
import type { LibraryChecker } from './library.js';

export const LIBRARIES: Readonly<Record<LibraryName, LibraryChecker>> = {
  'react-intl': reactIntlChecker,
  'next-intl': nextIntlChecker,
  i18next: i18nextChecker,
};

/** Sets `placeholders` to the library's syntax. Throws for an unknown library, or a syntax that the library lacks. */
export function withLibrarySyntax<T extends CatalogSyntax & { library?: LibraryName | undefined }>(
  options: T,
): T {
  const { library: name, placeholders } = options;
  if (name === undefined) return options;
  const library = own(LIBRARIES, name);
  if (!library)
    throw new TypeError(`\`library\` must be one of ${Object.keys(LIBRARIES).join(', ')}, not "${name}".`);
  if (placeholders && placeholders !== library.placeholders)
    throw new TypeError(
      `${name} does not read ${placeholders} placeholders. Leave out \`library\` or \`placeholders\`.`,
    );
  return { ...options, placeholders: library.placeholders };
}
