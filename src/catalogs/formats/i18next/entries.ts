import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { hasOrdinalForms, toChoice, type Usage } from './choice.js';
import { hasSuffixes, type Stem, stemsOf } from './keys.js';
import { showsCount } from './markers.js';
import { isSourceLocale } from '../../locales/source-locale.js';
import type { ReaderEntry, FileEntries } from '../reader.js';

interface FileStems extends FileEntries {
  readonly locale: string;
  readonly stems: ReadonlyMap<string, Stem>;
}

/** The `namespace:key` of each stem that passes a test in any locale. */
function keysWhere(files: readonly FileStems[], test: (stem: Stem, locale: string) => boolean): Set<string> {
  return new Set(
    files.flatMap(({ file, stems, locale }) =>
      [...stems.values()].filter((stem) => test(stem, locale)).map(({ key }) => `${file.namespace}:${key}`),
    ),
  );
}

/** Before version 21, i18next numbered the forms (`_0`, `_1`) of languages that have more or fewer than two. */
function warnOfNumberedForms(
  { file, entries, stems, locale }: FileStems,
  plurals: ReadonlySet<string>,
): void {
  for (const { id, offset } of entries) {
    if (!id.endsWith('_0')) continue;
    const key = id.slice(0, -'_0'.length);
    const isCounted = [0, 1, 2, 3, 4, 5].some((number) => {
      const raw = stems.get(`${key}_${number}`)?.entries.get('')?.raw;
      return raw && 'text' in raw && showsCount(raw.text);
    });
    if (!isCounted && !plurals.has(`${file.namespace}:${key}`)) continue;
    const advice = 'Rename them to _one, _few, _many and so on, as i18next-v4-format-converter does.';
    const message = `\`count\` does not pick among the older suffixes _0, _1 and so on. ${advice}`;
    file.warn(offset, { code: 'unsupported', message, id, locale });
  }
}

/** The entry that selects among a stem's keys. */
function toChoiceEntry(stem: Stem, usage: Usage): ReaderEntry | undefined {
  const variants = [...stem.contexts.values()];
  const members = [stem, ...variants].flatMap(({ entries }) => [...entries.values()]);
  const raw = toChoice(stem, usage);
  if (!raw) return undefined;
  const forms = [...members.map(({ id }) => id), ...variants.map(({ key }) => key)];
  return { id: stem.key, offset: members[0]!.offset, raw, forms, formOf: stem.genderOf?.key };
}

/** Every key stays an id, and each stem becomes an id that selects among its keys. */
function toEntries(
  { file, entries, stems, locale }: FileStems,
  ordinals: ReadonlySet<string>,
  source: FileStems['stems'] | undefined,
): ReaderEntry[] {
  const replacements = new Map<ReaderEntry, ReaderEntry>();
  const added: ReaderEntry[] = [];
  const ids = new Set(entries.map(({ id }) => id));
  for (const stem of stems.values()) {
    const { key, contexts, genderOf } = stem;
    if (!hasSuffixes(stem) && !contexts.size && !genderOf) continue;
    for (const [suffix, entry] of stem.entries) {
      if (suffix) replacements.set(entry, { ...entry, formOf: genderOf?.key ?? key });
    }
    const isOrdinal = [stem, ...contexts.values()].some((each) =>
      ordinals.has(`${file.namespace}:${each.key}`),
    );
    const choice = toChoiceEntry(stem, { locale, isOrdinal, source: source?.get(key) });
    const bare = stem.entries.get('');
    if (choice && bare) replacements.set(bare, { ...choice, offset: bare.offset });
    // The stem of "step_one_other" is "step_one". If that is a key already, it keeps its own text.
    else if (choice && !ids.has(key)) added.push(choice);
  }
  return [...entries.map((entry) => replacements.get(entry) ?? entry), ...added];
}

const withOwner = (entry: ReaderEntry): ReaderEntry =>
  'text' in entry.raw ? { ...entry, raw: { ...entry.raw, owner: entry.id } } : entry;

/** Adds i18next's entries to their files, with the plurals and contexts that their keys' suffixes make. */
export function addI18nextEntries(sets: readonly FileEntries[]): void {
  const files = sets.map(({ file, entries: typed }): FileStems => {
    const entries = typed.map(withOwner);
    return {
      file,
      entries,
      stems: stemsOf(entries, file.options.keepEmpty),
      locale: localeInfoOf(file.localeOf())?.tag ?? 'en',
    };
  });
  const plurals = keysWhere(files, hasSuffixes);
  const ordinals = keysWhere(files, hasOrdinalForms);
  const inSource = files.filter(({ file, locale }) => isSourceLocale(locale, file.options.sourceLocale));
  const sources = new Map(inSource.map(({ file, stems }) => [file.namespace, stems]));
  for (const each of files) {
    const source = inSource.includes(each) ? undefined : sources.get(each.file.namespace);
    warnOfNumberedForms(each, plurals);
    each.file.add(toEntries(each, ordinals, source).map((entry) => ({ ...entry, mayHaveContext: true })));
  }
}
