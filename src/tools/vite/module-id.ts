import { posix, relative, resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { readerFor } from '../../catalogs/formats/readers.js';
import { toPosix } from './find-path.js';

/** A virtual module that the plugin makes from the file or folder at `path`. `messages` is one locale's lazy chunk. */
export type CatalogModule =
  | { readonly kind: 'catalog' | 'lazy'; readonly path: string }
  | { readonly kind: 'messages'; readonly path: string; readonly locale: string };

/** An import that the plugin handles. `request` is its specifier without the query. */
export interface CatalogImport {
  readonly kind: 'catalog' | 'lazy';
  readonly request: string;
}

/** Formats that mean nothing else to Vite, and so need no query. */
const CATALOG_EXTENSION = /\.(strings|stringsdict|xcstrings|arb|pot?)$/i;

/** The query parameters that the dev server adds to a URL. */
const VITE_PARAMETER = /^(import|t|v)$/;

// The prefix keeps other plugins off the module, and the suffix keeps Vite from reading it as JSON.
const PREFIX = '\0richtext-intl:';
const SUFFIX = /\.(catalog|lazy|messages)\.js$/;

export function readImport(source: string): CatalogImport | undefined {
  const [request = '', query] = source.split('?');
  const names = [...new URLSearchParams(query).keys()].filter((name) => !VITE_PARAMETER.test(name));
  const asked = names.join('&');
  if (asked === 'lazy') return { kind: 'lazy', request };
  const isCatalog = asked ? /^catalogs?$/.test(asked) : CATALOG_EXTENSION.test(request);
  return isCatalog ? { kind: 'catalog', request } : undefined;
}

// A module id becomes a URL, from which a browser would drop `..`, and in which the dev server would decode `%`.
const escape = (path: string): string =>
  path.replace(/[%#?~]|\.(?=\.)/g, (character) => `~${character.charCodeAt(0).toString(16)}`);

const unescape = (name: string): string =>
  name.replace(/~([\da-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

type Project = Pick<ResolvedConfig, 'root' | 'command'>;

/** A build's manifest names a chunk by its id relative to the root, so an id under the root leaks no local path. */
const prefixIn = ({ root, command }: Project): string => (command === 'build' ? `${root}/${PREFIX}` : PREFIX);

/** Makes a module's id. A chunk's file is named after the id's last path segment, so that segment is the locale. */
export function idOf(module: CatalogModule, project: Project): string {
  const steps = [
    '.',
    escape(toPosix(relative(project.root, module.path))),
    'locale' in module && module.locale,
  ];
  return `${prefixIn(project)}${steps.filter(Boolean).join('/')}.${module.kind}.js`;
}

/** The inverse of `idOf`. Anyone can request any id from the dev server, so the path must not be trusted. */
export function moduleOf(id: string, project: Project): CatalogModule | undefined {
  const prefix = prefixIn(project);
  const suffix = id.startsWith(prefix) && SUFFIX.exec(id);
  if (!suffix) return undefined;
  const kind = suffix[1] as CatalogModule['kind'];
  const name = unescape(id.slice(prefix.length, suffix.index));
  const pathOf = (fromRoot: string): string => toPosix(resolve(project.root, fromRoot));
  if (kind !== 'messages') return { kind, path: pathOf(name) };
  return { kind, path: pathOf(posix.dirname(name)), locale: posix.basename(name) };
}

/** Whether a change to `file` can change what is read from `path`. */
export const isReadFrom = (file: string, path: string): boolean =>
  file === path || (file.startsWith(`${path}/`) && readerFor(file) !== undefined);
