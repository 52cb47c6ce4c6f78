import { IN_FOLDER_OF_LOCALES, placesOf } from '../../catalogs/locales/locale-from-path.js';
import { knownLocale, namesCountry } from '../../catalogs/locales/locale-names.js';
import { sourceAmong } from '../../catalogs/locales/source-locale.js';
import type { LoadOptions } from '../../catalogs/types.js';
import { localeInfoOf, localeTagOf } from '../../core/locale/locale-info.js';
import { counterpartsOf, namesBeside, type ProjectPath } from './project-path.js';

/** The JSON that a project has beside its catalogs, and that the loader would read as one if it were named. */
const SETTINGS = /^(package(-lock)?|[tj]sconfig(\..+)?)\.json$/;

const isSource = (locale: string | undefined, { sourceLocale }: LoadOptions): boolean =>
  locale !== undefined && sourceAmong([locale], sourceLocale) !== '';

/** The path as it would be in the source locale's folder. That folder shows `de` to be German, whatever files it has. */
function pathsInSourceFolder(path: ProjectPath, options: LoadOptions): string[] {
  return path.names
    .slice(0, -1)
    .flatMap((own, depth) =>
      (knownLocale(own) || namesCountry(own) ? namesBeside(path, depth) : [])
        .filter((name) => isSource(knownLocale(name), options))
        .map((name) => path.names.with(depth, name).join('/')),
    );
}

/** A folder that may name another locale than the file's name does: `de` in de/pages/en.json, but not in de/locales/en.json. */
export function translationFolderIn({ names }: ProjectPath, options: LoadOptions): string | undefined {
  const folders = names.slice(0, -1);
  const start = folders.findLastIndex((name) => IN_FOLDER_OF_LOCALES.test(`${name}/`));
  const outermost = folders.slice(start + 1).find((name) => knownLocale(name));
  return outermost && !isSource(knownLocale(outermost), options) ? outermost : undefined;
}

/**
 * Throws for a file whose path shows that it is not the source locale's catalog.
 * Gives whether the path, or `--locale`, shows that it is. Otherwise only the file's content can tell.
 */
export function checkPath(file: string, path: ProjectPath, options: LoadOptions): boolean {
  if (SETTINGS.test(path.names.at(-1)!)) throw new Error(`Nothing was written: ${file} is no catalog.`);
  const { sourceLocale = 'en' } = options;
  const [place, ...others] = placesOf(
    [path.names.join('/'), ...counterpartsOf(path), ...pathsInSourceFolder(path, options)],
    options,
  );
  const locales = others.flatMap(({ locale }) => locale ?? []);
  const fromPath = place!.locale ?? place!.unknownLocale;
  // Beside en.json, de.json is a translation whatever `locale` says.
  const name = sourceAmong(locales, sourceLocale)
    ? (fromPath ?? options.locale)
    : (options.locale ?? fromPath);
  if (name === undefined) return false;
  const tag = localeTagOf(name);
  const source = sourceAmong([tag, ...locales], sourceLocale);
  if (localeInfoOf(source)?.lineage.includes(tag))
    return options.locale !== undefined || locales.length > 0 || !translationFolderIn(path, options);
  throw new Error(
    `Nothing was written: ${file} is the catalog of "${name}", and extract writes only that of the source locale, "${sourceLocale}". Name that file, or set --source-locale or --locale.`,
  );
}

/** What the ids in a file begin with. Its path counts from its locale's folder. */
export function namespaceOf({ names }: ProjectPath, options: LoadOptions): string {
  const places = names.slice(1).map((_, index) => placesOf([names.slice(-2 - index).join('/')], options)[0]!);
  return (places.find(({ locale }) => isSource(locale, options)) ?? places[0]!).namespace;
}
