import { localeInfoOf, localeTagOf } from '../../../core/locale/locale-info.js';
import { Refusal } from '../../../core/problems/refusal.js';
import { causeOf } from '../../../core/problems/report.js';
import { fitRule } from '../../locales/fit-rule.js';
import { aliasFor, explainUnknownLocale, knownLocale } from '../../locales/locale-names.js';
import type { FormRule } from '../../model/raw-message.js';
import type { SourceFile } from '../reader.js';
import { TYPED_ICU_ARGUMENT } from '../syntaxes.js';
import { hasGettextSpecifier } from './gettext-syntax.js';
import { isTranslated, type Unit, unitsOf } from './parse-po.js';
import type { ReadRule } from './plural-forms.js';

/** A PO file, with its header read. */
export interface PoCatalog {
  readonly file: SourceFile;
  readonly units: readonly Unit[];
  readonly locale: string;
  /** Whether the path, the header or an option names the locale. Otherwise `locale` is a guess. */
  readonly hasLocale: boolean;
  /** Without a locale: the unknown name that the path or the header has instead. */
  readonly unknownLocale: string | undefined;
  /** A `.pot` has only `msgid`s. */
  readonly isTemplate: boolean;
  /** The header's `Plural-Forms`, if that is present and valid. */
  readonly rule: FormRule | undefined;
  /** `undefined` where the file has no sign of either. */
  readonly dialect: 'lingui' | 'gettext' | undefined;
}

const DIALECT_SAMPLE_SIZE = 5000;

function fieldOf(header: Unit | undefined, name: string): string {
  const line = header?.texts[0]!.split('\n').find((each) => each.toLowerCase().startsWith(`${name}:`));
  return line?.slice(name.length + 1).trim() ?? '';
}

function toRule(header: Unit, locale: string, file: SourceFile, readRule: ReadRule): FormRule | undefined {
  const source = fieldOf(header, 'plural-forms');
  // A .pot file has the word EXPRESSION in place of a rule.
  if (!source || source.includes('EXPRESSION')) return undefined;
  try {
    const rule = readRule(source);
    const { miss } = fitRule(rule, localeInfoOf(locale)?.tag ?? 'en');
    if (miss !== undefined) {
      const message = `Plural-Forms is followed only as far as it repeats by hundreds, so ${miss} takes another form. Use the language's usual rule.`;
      file.warn(header.offset, { code: 'unsupported', message });
    }
    return rule;
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError || error instanceof Refusal))
      throw error;
    file.fail(
      header.offset,
      `Plural-Forms cannot be read: ${causeOf(error)}. Write it as in "nplurals=2; plural=(n != 1);".`,
      undefined,
      error instanceof Refusal ? 'limit' : 'syntax',
    );
    return undefined;
  }
}

function dialectShownBy({ id, pluralId, texts, flags, notes }: Unit): PoCatalog['dialect'] {
  if (notes.some((note) => /^(js-lingui|placeholder \{)/.test(note))) return 'lingui';
  const text = `${id}\n${texts[0]}`;
  if (TYPED_ICU_ARGUMENT.test(text) || /<\d+\/?>/.test(text) || flags.includes('icu-format')) return 'lingui';
  const isFlagged = flags.some((flag) => flag.endsWith('-format'));
  return isFlagged || pluralId !== undefined || hasGettextSpecifier(id) ? 'gettext' : undefined;
}

/** An editor such as Poedit overwrites X-Generator, so the entries are evidence too. */
function dialectOf(header: Unit | undefined, units: readonly Unit[]): PoCatalog['dialect'] {
  if (/lingui/i.test(fieldOf(header, 'x-generator'))) return 'lingui';
  const shown = units.slice(0, DIALECT_SAMPLE_SIZE).map(dialectShownBy).filter(Boolean);
  if (!shown.length) return undefined;
  return shown.filter((dialect) => dialect === 'lingui').length > shown.length / 2 ? 'lingui' : 'gettext';
}

export function toPoCatalog(text: string, file: SourceFile, readRule: ReadRule): PoCatalog {
  const all = unitsOf(text, file);
  const header = all.find(({ id, context }) => !id && context === undefined);
  const units = all.filter(({ id }) => id);
  const language = fieldOf(header, 'language');
  const hinted = aliasFor(language, file.options) ?? knownLocale(language, true);
  const locale = file.localeOf({ hinted });
  const hasLocale = file.hasLocale || hinted !== undefined;
  // A template may be named .po, as in templates/LC_MESSAGES/app.po.
  const isUntranslatedTemplate =
    file.unknownLocale !== undefined && !hasLocale && !language && !units.some(isTranslated);
  const hasPlurals = units.some(({ pluralId }) => pluralId !== undefined);
  return {
    file,
    units,
    locale: localeTagOf(locale),
    hasLocale,
    unknownLocale: file.unknownLocale ?? (language || undefined),
    isTemplate: /\.pot$/i.test(file.fullPath) || isUntranslatedTemplate,
    rule: header && hasPlurals ? toRule(header, locale, file, readRule) : undefined,
    dialect: dialectOf(header, units),
  };
}

const NO_LOCALE =
  'Neither the path nor the header names the language of these translations, so the file is left out. Add a "Language" to its header.';

/** A source file has texts for keys such as `menu.save`. Only a translation has another text for "Save". */
const translatesProse = ({ id, texts: [text] }: Unit): boolean =>
  Boolean(text) && text !== id && /^\p{Lu}\p{Ll}*$|\s/u.test(id);

/** Why a file with no locale cannot be the source locale's, or `undefined` if it can. */
function explainNotSource({ unknownLocale, units }: PoCatalog, isAmongLocales: boolean): string | undefined {
  if (unknownLocale !== undefined) return explainUnknownLocale(unknownLocale);
  const isTranslation = units.filter(translatesProse).length > units.filter(isTranslated).length / 2;
  return isAmongLocales && isTranslation ? NO_LOCALE : undefined;
}

/** Drops the files in an unknown language, which would otherwise be taken for the source locale's. */
export function withKnownLocales(catalogs: readonly PoCatalog[]): PoCatalog[] {
  const isAmongLocales = catalogs.some(({ hasLocale }) => hasLocale);
  return catalogs.filter((catalog) => {
    const { file, units, hasLocale, isTemplate } = catalog;
    const message = hasLocale || isTemplate ? undefined : explainNotSource(catalog, isAmongLocales);
    // An untranslated file, such as Lingui's pseudo-locale, is dropped without a warning.
    if (message && units.some(isTranslated)) file.warn(0, { code: 'invalid-locale', message });
    return !message;
  });
}
