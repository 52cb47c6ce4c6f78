import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, normalize, resolve, sep } from 'node:path';
import { addTo } from '../../core/support/objects.js';

const EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;

/** Folders that hold build output, when they stand beside a package.json. */
const OUTPUT_FOLDERS: ReadonlySet<string> = new Set(['dist', 'build', 'out', 'coverage', 'storybook-static']);

/** The JavaScript and TypeScript files at or under some paths: each once, and in the same order on every machine. */
export function findSourceFiles(roots: readonly string[]): string[] {
  const files: string[] = [];
  const seen = new Set<string>();

  function add(path: string): void {
    // A symbolic link may be broken, or form a loop.
    if (!existsSync(path)) return;
    const real = realpathSync.native(path);
    if (seen.has(real)) return;
    const stats = statSync(path);
    if (stats.isDirectory()) {
      seen.add(real);
      const names = readdirSync(path).sort();
      const isPackage = names.includes('package.json');
      for (const name of names) {
        const isSkipped =
          name.startsWith('.') || name === 'node_modules' || (isPackage && OUTPUT_FOLDERS.has(name));
        if (!isSkipped) add(join(path, name));
      }
    } else if (stats.isFile() && EXTENSION.test(path) && !DECLARATIONS.test(path)) {
      seen.add(real);
      files.push(path);
    }
  }

  for (const root of roots) {
    if (!existsSync(root)) throw new Error(`There is no file or folder ${root}.`);
    add(normalize(root));
  }
  if (!files.length) throw new Error(`Found no JavaScript or TypeScript files in ${roots.join(', ')}.`);
  return files;
}

/** The ways to write a file's path in an import, without an extension. */
function stemsOf(file: string): string[] {
  const stem = resolve(file).replace(EXTENSION, '');
  return stem.endsWith(`${sep}index`) ? [stem, dirname(stem)] : [stem];
}

/**
 * Makes a function that resolves an import to one of `files`. Aliases are guessed, because each bundler configures them
 * differently: `@/lib/i18n` and `~/lib/i18n` mean the one file whose path ends in `lib/i18n`.
 */
export function importResolver(
  files: readonly string[],
): (specifier: string, from: string) => string | undefined {
  const byStem = new Map<string, string>();
  const byEnding = new Map<string, string[]>();
  for (const file of files) {
    for (const stem of stemsOf(file)) {
      // i18n.ts is listed after i18n/index.ts, and so wins, as it does in a bundler.
      byStem.set(stem, file);
      const folders = stem.split(sep);
      for (let start = 1; start < folders.length; start++) {
        addTo(byEnding, folders.slice(start).join('/'), file);
      }
    }
  }
  return (specifier, from) => {
    const stem = specifier.replace(EXTENSION, '');
    if (stem.startsWith('.')) return byStem.get(resolve(dirname(from), stem));
    const ending = /^(?:[@~#]\/|[~#])(.+)/.exec(stem)?.[1];
    const matches = ending ? byEnding.get(ending) : undefined;
    return matches?.length === 1 ? matches[0] : undefined;
  };
}
