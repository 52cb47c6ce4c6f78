import type { PluralNode, TemplateNode } from '../../core/model/template.js';
import { Refusal } from '../../core/problems/refusal.js';
import { mapValues } from '../../core/support/objects.js';
import { toPluralNode } from '../../features/parser/placeholders/icu.js';
import { unnumberedConversions } from '../../features/parser/placeholders/printf.js';
import { categoryIn, cldrRule } from '../locales/cldr-plurals.js';
import { fitRule } from '../locales/fit-rule.js';
import {
  type Binding,
  type Forms,
  generalForm,
  PLURAL_CATEGORIES,
  type RawMessage,
  type RawPlural,
} from '../model/raw-message.js';

interface PluralContext {
  /** The locale whose categories will pick the case. */
  readonly locale: string;
  /** The locale that the forms were written for. */
  readonly writtenIn: string;
  /** `skipped` is how many values come before the form's first unnumbered specifier. */
  readonly compileForm: (form: RawMessage, skipped: number) => readonly TemplateNode[];
}

/** In "One file in %@", beside "%d files in %@", the `%@` is still the value after the number. */
function leavesOutNumber(form: RawMessage, general: RawMessage): boolean {
  if (form === general || !('text' in form && 'text' in general && form.text.includes('%'))) return false;
  const usual = unnumberedConversions(general.text).join('');
  return /^[diuf][@s]/.test(usual) && unnumberedConversions(form.text).join('') === usual.slice(1);
}

/** Re-keys the forms, so that the plural rules of `locale` select what the forms' own rule or language would. */
function toCaseKeys(
  { forms, rule, ordinal }: RawPlural,
  { locale, writtenIn }: PluralContext,
): { forms: Forms; table?: string } {
  if (!rule && locale === writtenIn) return { forms };
  const { cases, table } = fitRule(rule ?? cldrRule(writtenIn, ordinal), locale, ordinal);
  const fitted = [...cases].flatMap(([key, number]) => {
    const form = forms[rule ? number : PLURAL_CATEGORIES[number]!];
    return form ? [[key, form] as const] : [];
  });
  const fixed = Object.entries(forms).filter(([key]) => key === '' || key.startsWith('='));
  // A category that no whole number reaches is for fractions, and those take the general form.
  return { forms: { other: generalForm(forms)!, ...Object.fromEntries([...fitted, ...fixed]) }, table };
}

export function compilePlural(raw: RawPlural, context: PluralContext): PluralNode {
  const general = generalForm(raw.forms);
  if (!general) throw new Refusal('syntax', 'a plural has no forms');
  const { forms, table } = toCaseKeys(raw, context);
  const cases = mapValues({ ...forms, other: forms.other ?? general }, (form) =>
    context.compileForm(form, Number(leavesOutNumber(form, general))),
  );
  return {
    ...toPluralNode(raw.name ?? 'count', cases),
    ...(raw.name === undefined && { counted: true }),
    ...(raw.ordinal && { ordinal: true }),
    ...(table && { table }),
  };
}

/** The form for a count that is known when the catalog is read. */
export function formFor({ forms, ordinal }: RawPlural, count: Binding, locale: string): RawMessage {
  const keys = typeof count === 'number' ? [`=${count}`, categoryIn(locale, count, ordinal)] : [''];
  const key = keys.find((candidate) => forms[candidate]);
  return key === undefined ? generalForm(forms)! : forms[key]!;
}
