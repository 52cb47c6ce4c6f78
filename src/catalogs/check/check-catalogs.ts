import { languageOf } from '../../core/locale/language.js';
import { servingCatalogs } from '../../core/locale/serving-catalogs.js';
import type { Catalogs } from '../../core/look-up/options.js';
import type { CompiledMessage } from '../../core/model/template.js';
import { explain } from '../../core/problems/explain.js';
import { RichTextError } from '../../core/problems/problem.js';
import type { Formats } from '../../core/model/values.js';
import { flattenCatalog } from '../compile/flatten-catalog.js';
import { sourceAmong } from '../locales/source-locale.js';
import type { CatalogProblem, CatalogSyntax } from '../types.js';
import { checkAlone, compare, type Finding, warning } from './compare.js';
import { contextsOf, type Messages, type OriginalOf, originalsIn } from './originals.js';
import { type Outline, outlineOf } from './outline.js';

/** How to check catalogs. The syntax options apply to messages that are still strings. */
export interface CheckOptions extends CatalogSyntax {
  /** The locale that the others were translated from. Default: `en`. */
  sourceLocale?: string | undefined;
  /** The app's named formats, as the provider takes them. Any other name that is not built in is reported. */
  formats?: Formats | undefined;
}

/** What holds while one locale's catalog is checked. */
interface Subject {
  readonly locale: string;
  readonly source: Messages | undefined;
  readonly originalOf: OriginalOf;
  /** The format names that need no report, as `number euro`. */
  readonly knownFormats: Set<string>;
  readonly isSource: boolean;
}

function* checkFormats({ formatNames }: Outline, { knownFormats, isSource }: Subject): Generator<Finding> {
  for (const format of formatNames) {
    if (knownFormats.has(format)) continue;
    // The app may well define a name that its source uses, so that is said once.
    if (isSource) knownFormats.add(format);
    yield warning('unknown-format', explain('unknown-format', format.slice(format.indexOf(' ') + 1)));
  }
}

/** One form of a plural or a gender may lack what the others show, so it is held only to the errors. */
function checkForm({ nodes }: CompiledMessage, formOf: string, subject: Subject): Finding[] {
  const outline = outlineOf(nodes);
  const original = subject.originalOf(formOf);
  const findings = [...checkAlone(outline, subject.locale), ...(original ? compare(outline, original) : [])];
  return findings.filter(({ severity }) => severity === 'error');
}

function checkMessage(id: string, message: CompiledMessage, subject: Subject): Finding[] {
  const findings = Object.entries(contextsOf(message)).flatMap(([context, nodes]) => {
    // Where the source has `id_context` as a message in its own right, it is checked under that id.
    const apart = context === 'other' ? undefined : subject.source?.get(`${id}_${context}`);
    if (apart && !('formOf' in apart)) return [];
    const outline = outlineOf(nodes);
    const original = subject.originalOf(id, context);
    const alone = [...checkAlone(outline, subject.locale), ...checkFormats(outline, subject)];
    return original ? [...alone, ...compare(outline, original)] : alone;
  });
  return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}

function checkMessages(messages: Messages, subject: Subject): CatalogProblem[] {
  const reportedInForms = new Set<string>();
  const problems = [...messages].flatMap(([id, message]): CatalogProblem[] => {
    const toProblem = (finding: Finding): CatalogProblem => ({ ...finding, id, locale: subject.locale });
    if (message instanceof RichTextError)
      return [toProblem({ code: message.code, severity: 'error', message: message.message })];
    if (message.formOf === undefined) return checkMessage(id, message, subject).map(toProblem);
    const findings = checkForm(message, message.formOf, subject);
    for (const { code } of findings) reportedInForms.add(`${code} ${message.formOf}`);
    return findings.map(toProblem);
  });
  // A form's own id leads to the very line.
  return problems.filter(({ code, id }) => !reportedInForms.has(`${code} ${id}`));
}

function missingFrom(serving: readonly Messages[], { source, locale }: Subject): CatalogProblem[] {
  const advice = `The message has no translation into ${locale}. Add one.`;
  return [...(source ?? [])].flatMap(([id, message]) => {
    const isExempt = 'formOf' in message || ('translatable' in message && message.translatable === false);
    if (isExempt || serving.some((catalog) => catalog.has(id))) return [];
    return { ...warning('missing-message', advice), id, locale };
  });
}

/** Finds what readers would see as broken (errors) and what translators left out (warnings). */
export function checkCatalogs(catalogs: Catalogs, options: CheckOptions = {}): CatalogProblem[] {
  const { sourceLocale = 'en', formats = {} } = options;
  const problems: CatalogProblem[] = [];
  const byLocale = new Map<string, Messages>();
  for (const [spelling, catalog] of Object.entries(catalogs)) {
    const tag = languageOf(spelling)?.tag;
    if (tag) byLocale.set(tag, flattenCatalog(catalog, options));
    else
      problems.push({
        code: 'invalid-locale',
        severity: 'error',
        message: explain('invalid-locale', spelling),
      });
  }
  const locales = [...byLocale.keys()];
  const sourceTag = sourceAmong(locales, sourceLocale);
  const source = byLocale.get(sourceTag);
  if (!source && byLocale.size > 1) {
    const message = `There is no catalog for the source locale "${sourceLocale}" to compare with. Set the source locale.`;
    problems.push(warning('invalid-locale', message));
  }

  const originalOf = originalsIn(source, options);
  const knownFormats = new Set(
    (['number', 'date', 'time'] as const).flatMap((kind) =>
      Object.keys(formats[kind] ?? {}).map((name) => `${kind} ${name}`),
    ),
  );
  // The source comes first, since it makes its format names known.
  const inSource =
    source &&
    checkMessages(source, {
      locale: sourceTag,
      source,
      originalOf: () => undefined,
      knownFormats,
      isSource: true,
    });
  const byCatalog = [...byLocale].flatMap(([locale, messages]) => {
    if (messages === source) return inSource!;
    const subject = { locale, source, originalOf, knownFormats, isSource: false };
    const serving = servingCatalogs(locale, [], locales).map((tag) => byLocale.get(tag)!);
    return [...checkMessages(messages, subject), ...missingFrom(serving, subject)];
  });
  return [...problems, ...byCatalog];
}
