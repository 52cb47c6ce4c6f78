import type { CompiledMessage } from '../../core/model/template.js';
import { explain } from '../../core/problems/explain.js';
import { RichTextError } from '../../core/problems/problem.js';
import type { CatalogProblem } from '../types.js';
import type { PassingOf } from './app-code.js';
import { checkPluralForms, compareCases, comparePlurals } from './check-cases.js';
import { compareArguments, compareOtherForms } from './compare-arguments.js';
import { compareBraces } from './compare-braces.js';
import { compareLinks, compareTags, compareTagTexts } from './compare-tags.js';
import { contextsOf, type Messages, type OriginalOf } from './originals.js';
import { type Outline, outlineOf } from './outline.js';
import { type CheckContext, error, type TextProblem, warning } from './text-check.js';

const COMPARISONS = [
  compareArguments,
  compareOtherForms,
  compareCases,
  comparePlurals,
  compareTags,
  compareTagTexts,
  compareLinks,
  compareBraces,
];

/** The source without the plural forms that the translation lacks: Japanese need not keep what English says in "one". */
function expectedOf({ plurals }: Outline, { nodes }: Outline): Outline {
  const forms = new Set(plurals.flatMap(({ cases }) => Object.keys(cases)));
  return outlineOf(nodes, (key) => key === 'other' || forms.has(key));
}

/** The problems of one text: by itself, and compared with its source text if there is one. */
function* checkText(
  text: Outline,
  source: Outline | undefined,
  checkContext: CheckContext,
): Generator<TextProblem> {
  for (const url of text.unsafeUrls) yield error('unsafe-url', explain('unsafe-url', url));
  for (const tag of text.unbalanced) {
    // An unbalanced tag that was copied from the source is reported for the source alone.
    if (!source?.unbalanced.has(tag)) yield warning('unbalanced-tag', explain('unbalanced-tag', tag));
  }
  yield* checkPluralForms(text, checkContext.locale);
  if (!source) return;
  const expected = source.plurals.length ? expectedOf(text, source) : source;
  const comparison = { ...checkContext, translation: text, source, expected };
  for (const compare of COMPARISONS) yield* compare(comparison);
}

/** What the checks of one locale's catalog share. */
export interface CheckedLocale extends Omit<CheckContext, 'passingOf'> {
  readonly source: Messages | undefined;
  readonly originalOf: OriginalOf;
  /** The named formats that are defined or already reported, each as its kind and name: `number euro`. */
  readonly knownFormats: Set<string>;
  readonly isSource: boolean;
  readonly passingOf: PassingOf;
}

function* checkFormatNames(
  { formatNames }: Outline,
  { knownFormats, isSource }: CheckedLocale,
): Generator<TextProblem> {
  for (const format of formatNames) {
    if (knownFormats.has(format)) continue;
    // A format that the source uses is probably defined by the app, so it is reported once.
    if (isSource) knownFormats.add(format);
    yield warning('unknown-format', explain('unknown-format', format.slice(format.indexOf(' ') + 1)));
  }
}

const checkContextOf = (id: string, checked: CheckedLocale): CheckContext => ({
  ...checked,
  passingOf: (name) => checked.passingOf(id, name),
});

/** Checks one plural or gender form. A form may omit what the others show, so only errors count. */
function checkForm({ nodes }: CompiledMessage, formOf: string, checked: CheckedLocale): TextProblem[] {
  const found = checkText(outlineOf(nodes), checked.originalOf(formOf), checkContextOf(formOf, checked));
  return [...found].filter(({ severity }) => severity === 'error');
}

function checkMessage(id: string, message: CompiledMessage, checked: CheckedLocale): TextProblem[] {
  const found = Object.entries(contextsOf(message)).flatMap(([context, nodes]) => {
    // Where the source has `id_context` as a separate message, that context is checked under that id.
    const apart = context === 'other' ? undefined : checked.source?.get(`${id}_${context}`);
    if (apart && !('formOf' in apart)) return [];
    const outline = outlineOf(nodes);
    const original = checked.originalOf(id, context);
    return [
      ...checkFormatNames(outline, checked),
      ...checkText(outline, original, checkContextOf(id, checked)),
    ];
  });
  return [...new Map(found.map((problem) => [problem.message, problem])).values()];
}

/** The problems in the texts of one locale. */
export function checkMessages(messages: Messages, checked: CheckedLocale): CatalogProblem[] {
  const reportedInForms = new Set<string>();
  const problems = [...messages].flatMap(([id, message]): CatalogProblem[] => {
    const withId = (problem: TextProblem): CatalogProblem => ({ ...problem, id, locale: checked.locale });
    if (message instanceof RichTextError)
      return [withId({ code: message.code, severity: 'error', message: message.message })];
    if (message.formOf === undefined) return checkMessage(id, message, checked).map(withId);
    const found = checkForm(message, message.formOf, checked);
    for (const { code } of found) reportedInForms.add(`${code} ${message.formOf}`);
    return found.map(withId);
  });
  // A problem that is reported under a form's id, with the form's line, is not repeated under the plural's id.
  return problems.filter(({ code, id }) => !reportedInForms.has(`${code} ${id}`));
}
