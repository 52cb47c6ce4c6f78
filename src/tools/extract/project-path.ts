import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

/** A file's path, from the outermost folder that may name its locale. */
export interface ProjectPath {
  /** The folder above the first name. */
  readonly top: string;
  readonly names: readonly string[];
}

const isPackage = (folder: string): boolean => existsSync(join(folder, 'package.json'));

/** The folders above a path, from the nearest. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

const contains = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';

/**
 * A path is taken from its package's root, so that it names the same locale wherever the command runs. Outside a
 * package, it is taken from the folder that also holds the sources.
 */
export function projectPathOf(file: string, sources: readonly string[]): ProjectPath {
  const folders = foldersAbove(resolve(file)).filter((folder) => contains(folder, '.'));
  const root =
    folders.find(isPackage) ??
    folders.find((folder) => sources.every((source) => contains(folder, source))) ??
    dirname(resolve(file));
  const below = relative(root, file).split(sep);
  // A package called "hr" is not Croatian.
  if (isPackage(root)) return { top: root, names: ['.', ...below] };
  return { top: dirname(root), names: [basename(root), ...below] };
}

/** The siblings of the file or folder at `depth` in a path. */
export function namesBeside({ top, names }: ProjectPath, depth: number): string[] {
  const folder = join(top, ...names.slice(0, depth));
  // The siblings of the outermost folder are outside the project.
  return depth && existsSync(folder) ? readdirSync(folder).filter((name) => name !== names[depth]) : [];
}

/** The JSON files whose paths differ in one name, as en/app.json does from de/app.json, within one package. */
export function counterpartsOf(path: ProjectPath): string[] {
  const { top, names } = path;
  const packageDepth = names.findLastIndex((_, depth) => isPackage(join(top, ...names.slice(0, depth + 1))));
  return names
    .flatMap((_, depth) =>
      depth > packageDepth ? namesBeside(path, depth).map((name) => names.with(depth, name).join('/')) : [],
    )
    .filter((other) => /\.json$/i.test(other) && existsSync(join(top, other)));
}
