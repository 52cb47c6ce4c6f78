import { own } from '../../../core/support/objects.js';
import type { CatalogSyntax, LibraryName } from '../../types.js';
import { nextIntl, reactIntl } from './formatjs.js';
import { i18next } from './i18next.js';
import type { Library } from './library.js';

export const LIBRARIES: Readonly<Record<LibraryName, Library>> = {
  'react-intl': reactIntl,
  'next-intl': nextIntl,
  i18next,
};

/** Options in which the library has settled the syntax. Throws for an unknown library, or a syntax that it lacks. */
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
