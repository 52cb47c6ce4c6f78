import { realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { Alias, Rollup } from 'vite';
import { readerFor } from '../../catalogs/formats/readers.js';

/** The place of an import, and its project's settings for resolving it. */
interface ImportSite {
  readonly root: string;
  /** The importing module's folder. */
  readonly folder: string;
  readonly aliases: readonly Alias[];
  readonly sourceLocale: string;
  /** Vite's own resolver, which finds files but not folders. */
  readonly resolveFile: (request: string) => Promise<string | undefined>;
}

export function siteOf(
  context: Rollup.PluginContext,
  importer: string | undefined,
  sourceLocale: string,
): ImportSite {
  const { root, resolve } = context.environment.config;
  return {
    root,
    folder: importer && isAbsolute(importer) ? dirname(importer) : root,
    aliases: resolve.alias,
    sourceLocale,
    async resolveFile(request) {
      // `?raw` keeps Vite from externalizing or pre-bundling a package's file, so that the result is the file's real
      // path.
      const resolved = await context.resolve(`${request}?raw`, importer).catch(() => undefined);
      const [path = ''] = resolved?.id.split('?') ?? [];
      return isAbsolute(path) ? path : undefined;
    },
  };
}

/** Vite's ids have forward slashes on every system. */
export const toPosix = (path: string): string => path.replaceAll(sep, '/');

const exists = (path: string): Promise<boolean> => stat(path).then(Boolean, () => false);

/** Vite matches aliases against the import with its query, and so misses `@locales?lazy`. */
function applyAlias(request: string, aliases: readonly Alias[]): string {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string' ? request === find || request.startsWith(`${find}/`) : find.test(request),
  );
  return alias ? request.replace(alias.find, alias.replacement) : request;
}

async function inPackages(request: string, folder: string): Promise<string | undefined> {
  const found = await realpath(join(folder, 'node_modules', request)).catch(() => undefined);
  if (found || dirname(folder) === folder) return found;
  return inPackages(request, dirname(folder));
}

async function findByName(name: string, site: ImportSite): Promise<string | undefined> {
  const file = await site.resolveFile(name);
  if (file && readerFor(file)) return file;
  // To find a folder that `exports`, `imports` or a tsconfig's `paths` maps, resolve the source locale's file in it.
  for (const extension of ['json', 'po', 'arb']) {
    const inside = await site.resolveFile(`${name}/${site.sourceLocale}.${extension}`);
    if (inside) return dirname(inside);
  }
  return inPackages(name, site.folder);
}

async function find(written: string, site: ImportSite): Promise<string | undefined> {
  const request = applyAlias(written, site.aliases);
  const isRelative = /^\.\.?(\/|$)/.test(request);
  const places = isRelative ? [resolve(site.folder, request)] : [join(site.root, request)];
  if (isAbsolute(request)) places.push(request);
  for (const place of places) if (await exists(place)) return place;
  return findByName(request, site);
}

/** The file or folder that an import names: by a path, an alias or a package. */
export async function findPath(request: string, site: ImportSite): Promise<string | undefined> {
  const found = await find(request, site);
  return found && toPosix(resolve(found));
}

/** Other plugins also use `?lazy`, so this plugin takes that query only on a folder or a catalog file. */
export const mayHoldCatalogs = async (path: string): Promise<boolean> =>
  readerFor(path) !== undefined || (await stat(path)).isDirectory();
