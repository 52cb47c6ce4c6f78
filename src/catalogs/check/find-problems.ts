import { localeInfoOf } from '../../core/locale/locale-info.js';
import { servingCatalogs } from '../../core/locale/serving-catalogs.js';
import type { Catalog, Catalogs } from '../../core/look-up/options.js';
import type { CompiledMessage } from '../../core/model/template.js';
import { explain } from '../../core/problems/explain.js';
import { RichTextError } from '../../core/problems/problem.js';
import { flattenCatalog } from '../compile/flatten-catalog.js';
import { sourceAmong } from '../locales/source-locale.js';
import type { CatalogProblem, CheckOptions } from '../types.js';
import type { PassingOf } from './app-code.js';
import { type CheckedLocale, checkMessages } from './check-messages.js';
import { bracedWordsIn } from './compare-braces.js';
import { type Messages, originalsIn } from './originals.js';
import { EMPTY_SOURCE, error, warning } from './text-check.js';

/** Plural forms are exempt, since each language has its own set, and so are texts marked as untranslatable. */
export const needsTranslation = (message: CompiledMessage | RichTextError): boolean =>
  message instanceof RichTextError || (message.formOf === undefined && message.translatable !== false);

function missingFrom(serving: readonly Messages[], { source, locale }: CheckedLocale): CatalogProblem[] {
  const advice = `The message has no translation into ${locale}. Add one.`;
  return [...(source ?? [])].flatMap(([id, message]) => {
    if (!needsTranslation(message) || serving.some((catalog) => catalog.has(id))) return [];
    return { ...warning('missing-message', advice), id, locale };
  });
}

function emptyIn(catalog: Catalog, source: Messages, options: CheckOptions): string[] {
  return [...flattenCatalog(catalog, { ...options, keepEmpty: true }).keys()].filter((id) => !source.has(id));
}

/** Checks catalogs as the kit reads them, ignoring the `library` option. */
export function findProblems(
  catalogs: Catalogs,
  options: CheckOptions,
  passingOf: PassingOf = () => 'not-passed',
): CatalogProblem[] {
  const { sourceLocale = 'en', formats } = options;
  const problems: CatalogProblem[] = [];
  const given = new Map<string, Catalog>();
  for (const [spelling, catalog] of Object.entries(catalogs)) {
    const tag = localeInfoOf(spelling)?.tag;
    if (tag) given.set(tag, catalog);
    else problems.push(error('invalid-locale', explain('invalid-locale', spelling)));
  }
  const byLocale = new Map([...given].map(([tag, catalog]) => [tag, flattenCatalog(catalog, options)]));
  const locales = [...byLocale.keys()];
  const sourceTag = sourceAmong(locales, sourceLocale);
  const source = byLocale.get(sourceTag);
  if (!source && byLocale.size > 1) {
    const message = `There is no catalog for the source locale "${sourceLocale}" to compare with. Set the source locale.`;
    problems.push(warning('invalid-locale', message));
  }

  const knownFormats = new Set(
    (['number', 'date', 'time'] as const).flatMap((kind) =>
      Object.keys(formats?.[kind] ?? {}).map((name) => `${kind} ${name}`),
    ),
  );
  const shared = { source, knownFormats, formats, bracedWords: bracedWordsIn(source), passingOf };
  // The source is checked first, since that adds its format names to `knownFormats`.
  const inSource = source && [
    ...emptyIn(given.get(sourceTag)!, source, options).map((id) => ({
      ...EMPTY_SOURCE,
      id,
      locale: sourceTag,
    })),
    ...checkMessages(source, { ...shared, locale: sourceTag, originalOf: () => undefined, isSource: true }),
  ];
  const originalOf = originalsIn(source, options);
  const byCatalog = [...byLocale].flatMap(([locale, messages]) => {
    if (messages === source) return inSource!;
    const checked = { ...shared, locale, originalOf, isSource: false };
    const serving = servingCatalogs(locale, [], locales).map((tag) => byLocale.get(tag)!);
    return [...checkMessages(messages, checked), ...missingFrom(serving, checked)];
  });
  return [...problems, ...byCatalog];
}
