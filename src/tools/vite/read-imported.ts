import { realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { checkFiles } from '../../catalogs/check/check-files.js';
import type { Assembled } from '../../catalogs/load/assemble.js';
import type { LoadOptions, LoadResult } from '../../catalogs/types.js';
import { printable } from '../printable.js';
import { toPosix } from './find-path.js';
import { isReadFrom } from './module-id.js';

const realPathOf = (path: string): Promise<string> => realpath(path).then(toPosix, () => path);

/** Applies `server.fs.allow` and `server.fs.deny` to catalog files, as Vite does to the files that it serves itself. */
export class FileAccess {
  readonly #config: ResolvedConfig;
  readonly #imported = new Set<string>();

  constructor(config: ResolvedConfig) {
    this.#config = config;
  }

  /** As in Vite, a path that the app's own code imports may lie outside `allow`. `deny` still applies. */
  async addImported(path: string): Promise<void> {
    this.#imported.add(await realPathOf(path));
  }

  /** A symbolic link's target must be allowed, and neither the link nor its target may be denied. */
  async allows(path: string): Promise<boolean> {
    const written = toPosix(resolve(path));
    const allowed = await Promise.all(this.#config.server.fs.allow.map(realPathOf));
    return (
      (await this.#isServed(written, [written])) &&
      this.#isServed(await realPathOf(written), [...allowed, ...this.#imported])
    );
  }

  async #isServed(path: string, allow: string[]): Promise<boolean> {
    // Vite is an optional peer, so this entry must load without it.
    const { isFileLoadingAllowed } = await import('vite');
    const { server, environments } = this.#config;
    const fs = { ...server.fs, allow };
    return isFileLoadingAllowed(
      { ...environments.client!, ...this.#config, server: { ...server, fs } },
      path,
    );
  }
}

/** What an imported file or folder holds. */
export interface ImportedCatalogs extends LoadResult, Pick<Assembled, 'entries'> {
  readonly isFolder: boolean;
  /** Warnings about the import itself. `problems` are about the contents of its files. */
  readonly warnings: readonly string[];
}

/**
 * The codes that only `check` reports. Unfinished translations would clutter every build, and only the app's code knows
 * its format names.
 */
const LEFT_TO_CHECK = /^(missing-|empty-message|unknown-format)/;

async function readImported(
  path: string,
  options: LoadOptions,
  access?: FileAccess,
): Promise<ImportedCatalogs> {
  const warnings: string[] = [];
  async function mayRead(inner: string): Promise<boolean> {
    if (!access || (await access.allows(inner))) return true;
    warnings.push(
      `${inner} was left out. Vite's server.fs.allow or server.fs.deny keeps it from the browser.`,
    );
    return false;
  }

  const { catalogs, problems, entries } = await checkFiles(path, { ...options, mayRead });
  const isFolder = (await stat(path)).isDirectory();
  if (isFolder && !Object.keys(catalogs).length) {
    warnings.push(
      `The folder ${path} holds no catalog. Check the path, and that a file or its folder is named after its locale, such as fr.json.`,
    );
  }
  const faults = problems.filter(({ code }) => !LEFT_TO_CHECK.test(code));
  return { catalogs, problems: faults, entries, isFolder, warnings };
}

/** Reads each imported file or folder once, however many chunks come from it. */
export class ImportReader {
  readonly #byPath = new Map<string, Promise<ImportedCatalogs>>();
  readonly #options: LoadOptions;
  readonly #access: FileAccess | undefined;

  /** `access` is given when the results go to a browser from the dev server. */
  constructor(options: LoadOptions, access?: FileAccess) {
    this.#options = options;
    this.#access = access;
  }

  async read(path: string): Promise<ImportedCatalogs> {
    if (this.#access && !(await this.#access.allows(path)))
      throw new Error(`Vite's server.fs.allow or server.fs.deny keeps ${printable(path)} from the browser.`);
    const reading = this.#byPath.get(path) ?? readImported(path, this.#options, this.#access);
    this.#byPath.set(path, reading);
    reading.catch(() => this.#byPath.delete(path));
    return reading;
  }

  /** Forgets what was read from a file that has changed. */
  forget(file: string): void {
    for (const path of this.#byPath.keys()) if (isReadFrom(file, path)) this.#byPath.delete(path);
  }
}
