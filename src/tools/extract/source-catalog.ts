import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { placesOf } from '../../catalogs/locales/locale-from-path.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import type { LoadOptions } from '../../catalogs/types.js';
import { languageOf, localeTagOf } from '../../core/locale/language.js';

/** The names along a file's path, from the outermost folder that may name its locale, and the folder above that. */
function namesAlong(file: string): { top: string; names: string[] } {
  const below = relative('.', file)
    .split(sep)
    .filter((name) => name !== '..');
  const root = resolve(file, ...below.map(() => '..'));
  // A project called "hr" is not Croatian.
  if (existsSync(join(root, 'package.json'))) return { top: root, names: ['.', ...below] };
  return { top: dirname(root), names: [basename(root), ...below] };
}

/** The files whose paths differ in one name, as en/app.json does from de/app.json. They show which name is the locale. */
function counterpartsOf(top: string, names: readonly string[]): string[] {
  return names
    .flatMap((own, depth) => {
      const folder = join(top, ...names.slice(0, depth));
      // What lies beside the outermost folder is no part of the project.
      const others = depth && existsSync(folder) ? readdirSync(folder).filter((name) => name !== own) : [];
      return others.map((name) => names.with(depth, name).join('/'));
    })
    .filter((path) => /\.json$/i.test(path) && existsSync(join(top, path)));
}

/** The JSON that a project has beside its catalogs, and that the loader would read as one if it were named. */
const SETTINGS = /^(package(-lock)?|[tj]sconfig(\..+)?)\.json$/;

/** Throws unless the loader would read a file as the source locale's catalog, or as that of no locale at all. */
export function checkIsSource(file: string, options: LoadOptions): void {
  if (SETTINGS.test(basename(file))) throw new Error(`Nothing was written: ${file} is no catalog.`);
  const { sourceLocale = 'en' } = options;
  const { top, names } = namesAlong(file);
  const [place, ...others] = placesOf([names.join('/'), ...counterpartsOf(top, names)], options);
  const locales = others.flatMap(({ locale }) => locale ?? []);
  const fromPath = place!.locale ?? place!.unknownLocale;
  // Beside en.json, de.json is a translation whatever `locale` says.
  const name = sourceAmong(locales, sourceLocale)
    ? (fromPath ?? options.locale)
    : (options.locale ?? fromPath);
  if (name === undefined) return;
  const tag = localeTagOf(name);
  const source = sourceAmong([tag, ...locales], sourceLocale);
  if (languageOf(source)?.lineage.includes(tag)) return;
  throw new Error(
    `Nothing was written: ${file} is the catalog of "${name}", and extract writes only that of the source locale, "${sourceLocale}". Name that file, or set --source-locale or --locale.`,
  );
}

/** What the ids in a file begin with. Its path counts from its locale's folder. */
export function namespaceOf(file: string, options: LoadOptions): string {
  const { names } = namesAlong(file);
  const places = names.slice(1).map((_, index) => placesOf([names.slice(-2 - index).join('/')], options)[0]!);
  const isSource = (locale: string): boolean => sourceAmong([locale], options.sourceLocale) !== '';
  return (places.find(({ locale }) => locale && isSource(locale)) ?? places[0]!).namespace;
}
