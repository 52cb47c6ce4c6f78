import { posix } from 'node:path';
import { readerFor } from '../../catalogs/formats/readers.js';

/** A module that the plugin makes from the file or folder at `path`. */
export type CatalogModule =
  | { readonly kind: 'catalog' | 'lazy'; readonly path: string }
  | { readonly kind: 'messages'; readonly path: string; readonly locale: string };

/** An import that is the plugin's to handle, without its query. */
export interface CatalogImport {
  readonly kind: 'catalog' | 'lazy';
  readonly request: string;
}

/** Formats that mean nothing else to Vite, and so need no query. */
const OWN_EXTENSION = /\.(strings|stringsdict|xcstrings|arb|pot?)$/i;

/** What the dev server adds to a URL. */
const VITES_PARAMETER = /^(import|t|v)$/;

// The prefix keeps other plugins off the module, and the suffix keeps Vite from reading it as JSON.
const PREFIX = '\0richtext-intl:';
const SUFFIX = /\.(catalog|lazy|messages)\.js$/;

export function readImport(source: string): CatalogImport | undefined {
  const [request = '', query] = source.split('?');
  const names = [...new URLSearchParams(query).keys()].filter((name) => !VITES_PARAMETER.test(name));
  const asked = names.join('&');
  if (asked === 'lazy') return { kind: 'lazy', request };
  const isCatalog = asked ? /^catalogs?$/.test(asked) : OWN_EXTENSION.test(request);
  return isCatalog ? { kind: 'catalog', request } : undefined;
}

/** A chunk's file is named after the last step of its id, so that step is the locale. */
export function idOf(module: CatalogModule): string {
  const name = module.kind === 'messages' ? `${module.path}/${module.locale}` : module.path;
  return `${PREFIX}${name}.${module.kind}.js`;
}

/** Anyone who reaches the dev server can ask for any id, so the path in one proves nothing. */
export function moduleOf(id: string): CatalogModule | undefined {
  const suffix = id.startsWith(PREFIX) && SUFFIX.exec(id);
  if (!suffix) return undefined;
  const kind = suffix[1] as CatalogModule['kind'];
  const name = id.slice(PREFIX.length, suffix.index);
  if (kind !== 'messages') return { kind, path: name };
  return { kind, path: posix.dirname(name), locale: posix.basename(name) };
}

/** Whether a change to `file` can change what is read from `path`. */
export const isReadFrom = (file: string, path: string): boolean =>
  file === path || (file.startsWith(`${path}/`) && readerFor(file) !== undefined);
