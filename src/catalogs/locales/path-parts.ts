import type { LoadOptions } from '../types.js';
import { aliasFor, knownLocale, looksLikeLocale } from './locale-names.js';

/** A folder's name, a file's name or the end of one: anything in a path that may name a locale. */
export interface PathPart {
  readonly name: string;
  readonly locale: string | undefined;
  /** How many folders are above it. */
  readonly depth: number;
  /** What is left of its file's name without it: `app` for the `de` of `app_de.arb`. */
  readonly stem: string;
  /** The path before it, which it shares with its siblings. */
  readonly before: string;
  /** The path after it. */
  readonly after: string;
}

export interface SplitPath {
  readonly folders: readonly string[];
  /** The file's name, without its extension. */
  readonly name: string;
  /** From the outermost. */
  readonly parts: readonly PathPart[];
}

export function splitPath(path: string, options: LoadOptions): SplitPath {
  const names = path.split(/[\\/]/);
  const folders = names.slice(0, -1);
  const [, name = '', extension = ''] = /^(.*?)(\.[^.]*)?$/s.exec(names.at(-1)!)!;
  const toPart = (typed: string, depth: number, isExpected: boolean, stem = ''): PathPart => ({
    name: typed,
    locale: aliasFor(typed, options) ?? knownLocale(typed, isExpected),
    depth,
    stem,
    before: [...folders.slice(0, depth), stem].join('/'),
    after: names.slice(depth + 1).join('/'),
  });

  const ofFolders = folders.map((folder, depth) => toPart(folder, depth, names[depth + 1] === 'LC_MESSAGES'));
  const isInLocale = ofFolders.some(({ locale }) => locale);
  const whole = toPart(name, folders.length, !isInLocale);
  const endings = Array.from(name.matchAll(/[._-]/g), ({ index }) =>
    toPart(name.slice(index + 1), folders.length, /^\.arb$/i.test(extension), name.slice(0, index)),
  );
  // The CH of de_CH.json and the JP of jp_JP.json are regions, whatever else they could be.
  const isOneName = whole.locale !== undefined || /^[a-z]{2}[-_][A-Z]{2}$/.test(name);
  const known = endings.find(({ locale }) => locale);
  const ofEnd = known ? [known] : endings.filter((ending) => looksLikeLocale(ending.name));
  return { folders, name, parts: [...ofFolders, whole, ...(isOneName ? [] : ofEnd)] };
}
