import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { own } from '../../../core/support/objects.js';
import { contextSplitsOf } from '../../formats/i18next/keys.js';
import { quotedIcu } from '../../formats/syntaxes.js';
import type { Assembled } from '../../load/assemble.js';
import { locationOf } from '../../load/merge.js';
import { sourceAmong } from '../../locales/source-locale.js';
import type { FileEntry } from '../../model/file-entry.js';
import type { RawText } from '../../model/raw-message.js';
import { ownTextsOf } from '../../model/source-text.js';
import { groupBy } from '../../support/group-by.js';
import type { CatalogProblem, LoadOptions } from '../../types.js';
import { caveatFor, type PassingOf } from '../app-code.js';
import { type Outline, outlineOf } from '../outline.js';
import { error, warning } from '../text-check.js';
import type { LibraryChecker, Misreading, TextToCheck } from './library.js';

/** What the checks of one `check --library` run share. */
interface LibraryCheck {
  readonly library: LibraryChecker;
  readonly loaded: Assembled;
  readonly options: LoadOptions;
  readonly passingOf: PassingOf;
  readonly skipsEmpty: boolean;
}

/** The patterns of i18next and its `Trans` take quadratic time. */
const MAX_I18NEXT_LENGTH = 10_000;

/** Why an entry cannot be checked for the library, or `undefined` if it can. */
function explainUnchecked(entry: FileEntry, { placeholders }: LibraryChecker): string | undefined {
  if ('compiled' in entry.raw)
    return 'A compiled message has lost its text. Check the files that it was compiled from.';
  if (!/\.(json|pot?)$/i.test(entry.file))
    return 'The library reads no such file. Check it without `library`.';
  if (placeholders === 'i18next' && ownTextsOf(entry).some(({ text }) => text.length > MAX_I18NEXT_LENGTH))
    return `A text is over ${MAX_I18NEXT_LENGTH} characters long. Split it.`;
  return undefined;
}

/** Tag names as typed, since the libraries tell `<B>` from `<b>`. */
const typedTagsIn = (outline: Outline | undefined): string[] =>
  outline?.openers.map(({ name, typed = name }) => typed) ?? [];

/**
 * The ids whose source texts show which values and handlers an entry gets: its plural, itself, and its key without a
 * context.
 */
function sourceIdsOf({ id, formOf = id, mayHaveContext }: FileEntry): string[] {
  return [formOf, id, ...(mayHaveContext ? contextSplitsOf(formOf).map(([stem]) => stem) : [])];
}

/** How the library misreads an entry, or `[]` if it reads the entry as the kit does. */
function findMisreading(entry: FileEntry, sourceTag: string, check: LibraryCheck): Misreading | [] {
  const { library, loaded, options, passingOf } = check;
  const outlineIn = (locale: string, id: string): Outline | undefined => {
    const message = own(loaded.catalogs[locale], id);
    return message && outlineOf(message.nodes);
  };
  const { id, locale, formOf = id } = entry;
  const sourceEntries = loaded.entries.get(sourceTag);
  const sourceIds = sourceIdsOf(entry).filter((each) => sourceEntries?.has(each));
  const source = sourceIds.length ? outlineIn(sourceTag, sourceIds[0]!) : undefined;
  const outline = outlineIn(locale, id);
  // Without a source text, any tag of the entry may have a handler.
  const known = new Set([...library.ownTags, ...typedTagsIn(source ?? outline)]);
  const handles = (tag: string): boolean => known.has(tag) || passingOf(formOf, tag) === 'passed';
  const sourceTexts = sourceIds.flatMap((each) => ownTextsOf(sourceEntries!.get(each)!));
  const sourceText = (sourceIds.length ? sourceTexts : ownTextsOf(entry)).map(({ text }) => text).join('\n');

  function explain({ text, syntax }: RawText): string | undefined {
    if (!text) {
      // An id that is a sentence is its own source text. An empty source text is reported as `empty-message`.
      const hasText = sourceIds.length ? source : !sourceEntries || /\s/.test(id);
      return hasText && !options.keepEmpty && !check.skipsEmpty ? library.explainEmpty : undefined;
    }
    const markup = options.markup === 'none' ? 'none' : 'tags';
    const input: TextToCheck = { id, text, source: source ?? outline, sourceText, markup, handles };
    // A FormatJS AST has already been through the library's parser.
    const fault = syntax === quotedIcu ? undefined : library.explainText(input);
    // The outline also has the tags of other forms, nested keys and Markdown, so the tag must occur in this text.
    const tag = typedTagsIn(outline).find((name) => !handles(name) && text.includes(`<${name}`));
    if (tag === undefined) return fault;
    // If a handler for the tag would not cure the text, the app's calls are beside the point.
    const withHandler =
      fault && library.explainText({ ...input, handles: (name) => name === tag || handles(name) });
    if (withHandler) return fault;
    return (fault ?? library.explainUnhandled(tag, input)) + caveatFor(passingOf(formOf, tag));
  }

  const message = ownTextsOf(entry).map(explain).find(Boolean);
  const replaces = ['unbalanced-tag', 'extra-tag', ...(outline ? [] : (['syntax'] as const))] as const;
  return message ? { entry, message, replaces } : [];
}

/** One warning for each file and cause, since a file's entries usually share the cause. */
function toUncheckedWarnings(entries: readonly FileEntry[], library: LibraryChecker): CatalogProblem[] {
  const groups = groupBy(entries, (entry) => `${entry.file} ${explainUnchecked(entry, library)}`);
  return [...groups.values()].map(([entry, ...others]) => {
    const subject = others.length ? `This message and ${others.length} more were` : 'This message was';
    const message = `${subject} not checked for the library. ${explainUnchecked(entry!, library)}`;
    return { ...warning('unsupported', message), ...locationOf(entry!) };
  });
}

/** Adds a `misread` for each text that the library shows wrongly, and drops the problems that it supersedes. */
export function withMisread(problems: readonly CatalogProblem[], check: LibraryCheck): CatalogProblem[] {
  const { library, loaded, options, skipsEmpty } = check;
  const sourceLocale = sourceAmong([...loaded.entries.keys()], options.sourceLocale);
  const source = loaded.entries.get(sourceLocale);
  // The libraries' parsers have no limits, so a text that the kit refused with `limit` is not given to them.
  const pastLimit = new Set(
    problems.flatMap(({ code, locale, id }) => (code === 'limit' ? `${locale} ${id}` : [])),
  );
  const unchecked: FileEntry[] = [];
  const misreadings = [...loaded.entries].flatMap(([locale, entries]) => {
    const inTexts = [...entries.values()].flatMap((entry) => {
      if (explainUnchecked(entry, library)) unchecked.push(entry);
      else if (!pastLimit.has(`${locale} ${entry.id}`)) return findMisreading(entry, sourceLocale, check);
      return [];
    });
    const parents = localeInfoOf(locale)!.lineage.flatMap(
      (tag) => (tag !== locale && loaded.entries.get(tag)) || [],
    );
    return [
      ...inTexts,
      ...(library.checkKeys?.({ locale, entries, parents, source, sourceLocale, skipsEmpty }) ?? []),
    ];
  });

  const replaced = new Set(
    misreadings.flatMap(({ entry: { locale, id, formOf = id }, replaces }) =>
      replaces.flatMap((code) => [`${code} ${locale} ${id}`, `${code} ${locale} ${formOf}`]),
    ),
  );
  return [
    ...problems.filter(
      (problem) =>
        !replaced.has(`${problem.code} ${problem.locale} ${problem.id}`) &&
        !library.affectsOnlyKit?.(problem),
    ),
    ...toUncheckedWarnings(unchecked, library),
    ...misreadings.map(({ entry, message }) => ({ ...error('misread', message), ...locationOf(entry) })),
  ];
}
