import { isSourceLocale, sourceAmong } from '../../locales/source-locale.js';
import { explainDuplicate } from '../../model/file-entry.js';
import { fingerprint, type RawMessage } from '../../model/raw-message.js';
import { groupBy } from '../../support/group-by.js';
import type { LoadOptions } from '../../types.js';
import type { ReaderEntry, FormatReader, SourceFile } from '../reader.js';
import { none } from '../syntaxes.js';
import { withKnownLocales, type PoCatalog, toPoCatalog } from './catalog.js';
import { originalOf, translationOf } from './messages.js';
import { poCharset, type Unit } from './parse-po.js';
import { ruleReader } from './plural-forms.js';

/** One PO entry of an id. An id has one for each `msgctxt`. */
interface Variant {
  readonly unit: Unit;
  readonly catalog: PoCatalog;
  /** `undefined` where the entry is untranslated. */
  readonly raw: RawMessage | undefined;
}

const contextOf = ({ unit }: Variant): string | undefined => unit.context || undefined;

const byId = (variants: readonly Variant[]): Map<string, Variant[]> =>
  groupBy(variants, ({ unit, catalog }) => catalog.file.prefix + unit.id);

const variantsIn = (catalogs: readonly PoCatalog[], rawOf: typeof originalOf): Variant[] =>
  catalogs.flatMap((catalog) => catalog.units.map((unit) => ({ unit, catalog, raw: rawOf(unit, catalog) })));

/** Of the entries that share a context, the last that has a text. */
function lastOf(
  rivals: readonly Variant[],
  onDuplicate?: (winner: Variant, loser: Variant) => void,
): Variant {
  return rivals.reduce((earlier, later) => {
    if (!later.raw) return earlier;
    if (earlier.raw && onDuplicate && fingerprint(earlier.raw) !== fingerprint(later.raw))
      onDuplicate(later, earlier);
    return later;
  });
}

function warnOfDuplicate({ unit, catalog: { file, locale } }: Variant, loser: Variant): void {
  const other = loser.catalog.file;
  const advice = other.namespace === file.namespace ? 'Remove one, or give it a msgctxt.' : undefined;
  const message = explainDuplicate(other.lineAt(loser.unit.offset), advice);
  file.warn(unit.offset, { code: 'duplicate-id', message, id: unit.id, locale });
}

/** One variant for each context. */
function distinct(variants: readonly Variant[], onDuplicate?: typeof warnOfDuplicate): readonly Variant[] {
  if (variants.length < 2) return variants;
  return Array.from(groupBy(variants, contextOf).values(), (rivals) => lastOf(rivals, onDuplicate));
}

/** One message for an id, which selects on `context`. `fallbackFor` supplies the text of an untranslated context. */
function toChoice(variants: readonly Variant[], fallbackFor: (variant: Variant) => RawMessage): RawMessage {
  const plain = variants.find((variant) => contextOf(variant) === undefined);
  if (plain?.raw && variants.length === 1) return plain.raw;
  const toCase = (variant: Variant): RawMessage => {
    const { unit, catalog, raw } = variant;
    const fallback = fallbackFor(variant);
    return raw ? { guarded: raw, fallback, at: catalog.file.lineAt(unit.offset) } : fallback;
  };
  const named = variants.filter((variant) => variant !== plain);
  const shadowed = plain && named.find((variant) => contextOf(variant) === 'other');
  if (shadowed?.raw) {
    const { unit, catalog } = shadowed;
    const message = 'The context "other" means no context here, so the plain text shows for it. Rename it.';
    catalog.file.warn(unit.offset, { code: 'unsupported', message, id: unit.id, locale: catalog.locale });
  }
  const cases = Object.fromEntries(named.map((variant) => [contextOf(variant)!, toCase(variant)]));
  const other = plain ? toCase(plain) : (cases.other ?? toCase(named[0]!));
  return { select: 'context', cases: { ...cases, other } };
}

function add(
  variants: readonly Variant[],
  fallbackFor: (variant: Variant) => RawMessage,
  more: Partial<ReaderEntry>,
): void {
  const { unit, catalog } = variants.find(({ raw }) => raw)!;
  const description = unit.notes.filter((note) => !note.startsWith('js-lingui')).join('\n') || undefined;
  catalog.file.add([
    { id: unit.id, offset: unit.offset, raw: toChoice(variants, fallbackFor), description, ...more },
  ]);
}

/** As in gettext, a context that is not translated shows the source's text, and never another context's. */
function sourceTextFor(variant: Variant): RawMessage {
  const bindings = new Map([['context', contextOf(variant) ?? null]]);
  return { reference: { key: variant.unit.id, bindings, fromSource: true } };
}

/** Adds each id's source text: the source locale's `msgstr`, else the `msgid`. Returns the variants by id. */
function addSource(catalogs: readonly PoCatalog[], locale: string): Map<string, Variant[]> {
  /** A template or a file of the source locale, which decides what ids exist. */
  const isAuthority = (catalog: PoCatalog): boolean => catalog.isTemplate || catalog.locale === locale;
  const authorities = catalogs.filter(isAuthority);
  const covered = new Set(authorities.map(({ file }) => file.namespace));
  const given = byId(variantsIn(authorities, translationOf).filter(({ raw }) => raw));
  const originals = byId(
    variantsIn([...catalogs.filter((each) => !isAuthority(each)).reverse(), ...authorities], originalOf),
  );
  const sources = new Map<string, Variant[]>();

  for (const [id, all] of originals) {
    const own = distinct(given.get(id) ?? [], warnOfDuplicate);
    const variants = distinct([...all, ...own]).filter(({ raw }) => raw);
    if (!variants.length) continue;
    sources.set(id, variants);
    // A msgid is stale if only translations have it, and the source locale's file or the template does not.
    const isStale = all.every(({ catalog }) => !isAuthority(catalog) && covered.has(catalog.file.namespace));
    const fallbackFor = ({ unit }: Variant): RawMessage => ({ text: unit.id, syntax: none });
    add(variants, fallbackFor, {
      locale,
      isLastResort: own.length ? undefined : true,
      translatable: isStale ? false : undefined,
    });
  }
  return sources;
}

const withoutText = (variant: Variant): Variant => ({ ...variant, raw: undefined });

function addTranslations(
  catalogs: readonly PoCatalog[],
  locale: string,
  sources: Map<string, Variant[]>,
): void {
  for (const [id, own] of byId(variantsIn(catalogs, translationOf))) {
    if (!own.some(({ raw }) => raw)) continue;
    const ofSource = sources.get(id) ?? [];
    const untranslated = ofSource.some(contextOf) || own.some(contextOf) ? ofSource.map(withoutText) : [];
    const variants = distinct([...untranslated, ...own], warnOfDuplicate);
    add(sources.has(id) ? variants : variants.filter(({ raw }) => raw), sourceTextFor, { locale });
  }
}

function read(files: readonly SourceFile[], { sourceLocale = 'en', placeholders }: LoadOptions): void {
  const readRule = ruleReader();
  const parsed = withKnownLocales(
    files.flatMap((file) => file.parse((text) => toPoCatalog(text, file, readRule)) ?? []),
  );
  // A file with no sign of its dialect takes that of the other files.
  const usual = parsed.some(({ dialect }) => dialect === 'lingui') ? 'lingui' : 'gettext';
  const catalogs = parsed.map((catalog): PoCatalog => ({
    ...catalog,
    dialect: placeholders === 'icu' ? 'lingui' : (catalog.dialect ?? usual),
  }));
  const byLocale = groupBy(
    catalogs.filter(({ isTemplate }) => !isTemplate),
    ({ locale }) => locale,
  );
  const namesakes = [...byLocale.keys()].filter((locale) => isSourceLocale(locale, sourceLocale));
  const source = sourceAmong(namesakes, sourceLocale) || sourceLocale;

  const sources = addSource(catalogs, source);
  for (const [locale, ofLocale] of byLocale)
    if (locale !== source) addTranslations(ofLocale, locale, sources);
}

export const po: FormatReader = { extensions: ['.po', '.pot'], read, charsetOf: poCharset };
