// Works out the sets of values that show every case of a message's plurals and selects, for the table of messages.

import { defaultCaseOf, outlineOf } from '../../../catalogs/check/outline.js';
import { pluralSamples } from '../../../catalogs/check/plural-samples.js';
import { PLURAL_CATEGORIES } from '../../../catalogs/model/raw-message.js';
import { groupBy } from '../../../catalogs/support/group-by.js';
import type { CompiledMessage, PluralNode, SelectNode, TemplateNode } from '../../../core/model/template.js';
import { own } from '../../../core/support/objects.js';
import type { SampleValues } from './sample-values.js';

/** One set of values for a message. */
export interface Sample {
  /** Names the plural forms and select cases that these values pick. */
  readonly label: string;
  readonly values: Record<string, unknown>;
}

/** The case that a sample takes at one plural or select. */
interface Step {
  readonly choice: ChoiceNode;
  readonly form: SampleCase;
}

type ChoiceNode = PluralNode | SelectNode;

/** A case of a plural or a select, and a value that picks that case. */
interface SampleCase {
  readonly key: string;
  readonly label: string;
  readonly value: string | number | undefined;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function selectForms(selects: readonly SelectNode[]): SampleCase[] {
  const keys = new Set(selects.flatMap(({ cases }) => Object.keys(cases)));
  keys.delete('other');
  const named = Array.from(keys, (key) => ({ key, label: key, value: key }));
  const isOptional = selects.every((select) => defaultCaseOf(select) !== undefined);
  if (!isOptional) return [...named, { key: 'other', label: 'other', value: 'other' }];
  const distinct = named.filter(({ key }) => selects.some(({ cases }) => !isSame(cases[key], cases.other)));
  return [{ key: 'other', label: '', value: undefined }, ...distinct];
}

/** The numbers that pick each plural form: by the PO file's own rule, or else by CLDR's categories, in CLDR's order. */
function numbersByKey({ table, ordinal }: PluralNode, locale: string): [string, readonly number[]][] {
  if (!table) return PLURAL_CATEGORIES.map((key) => [key, pluralSamples(locale, ordinal).get(key) ?? []]);
  const keys = Array.from(table);
  const numbers = [...keys.keys()];
  return [...new Set(keys)].sort().map((key) => [key, numbers.filter((number) => keys[number] === key)]);
}

/** Whether an i18next plural has a text for calls with no `count` that differs from all of its forms. */
function hasUncountedText({ cases: { '': uncounted, ...counted } }: PluralNode): boolean {
  return uncounted !== undefined && !Object.values(counted).some((form) => isSame(form, uncounted));
}

/** `%d` drops the fraction, so a plural that shows its number that way never needs the form for fractions. */
const showsWholeNumber = (plural: PluralNode): boolean =>
  [...outlineOf([plural]).args.values()].some(({ types }) => types.has('integer'));

/** Each exact case, then each of the language's forms, whether or not the message has it. */
function pluralForms(plurals: readonly PluralNode[], locale: string): SampleCase[] {
  const first = plurals[0]!;
  const keys = new Set(plurals.flatMap(({ cases }) => Object.keys(cases)));
  const exact = [...keys]
    .filter((key) => key.startsWith('='))
    .map((key) => ({ key, label: key, value: Number(key.slice(1)) }))
    .sort((a, b) => a.value - b.value);
  const isWhole = showsWholeNumber(first);
  const isFree = (n: number): boolean => !keys.has(`=${n}`) && (Number.isInteger(n) || !isWhole);
  const general = numbersByKey(first, locale).flatMap(([key, numbers]) => {
    const free = numbers.map((n) => n + (first.offset ?? 0)).filter(isFree);
    // Zero and one read oddly in a form that also serves larger numbers.
    const value = free.find((n) => n > (key === 'other' ? 1 : 0)) ?? free[0];
    return value === undefined ? [] : [{ key, label: first.table ? `form ${key}` : key, value }];
  });
  const uncounted = hasUncountedText(first) ? [{ key: '', label: 'none', value: undefined }] : [];
  return [...uncounted, ...exact, ...general];
}

/** The cases of the plurals or selects that depend on one value, in order and without duplicates. */
function formsOf(choices: readonly ChoiceNode[], locale: string): SampleCase[] {
  const plurals = choices.filter((choice) => choice.type === 'plural');
  const selects = choices.filter((choice) => choice.type === 'select');
  return plurals.length ? pluralForms(plurals, locale) : selectForms(selects);
}

/** The plurals and selects that are not nested in another. */
function outerChoices(nodes: readonly TemplateNode[]): ChoiceNode[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    if (node.type === 'tag') return outerChoices(node.children);
    return 'cases' in node ? [node] : [];
  });
}

const branchOf = ({ cases }: ChoiceNode, { key }: SampleCase): readonly TemplateNode[] =>
  own(cases, key) ?? cases.other!;

/** The outermost plurals and selects whose values are not fixed yet by the steps `taken`. */
function openChoices(nodes: readonly TemplateNode[], taken: readonly Step[]): ChoiceNode[] {
  return outerChoices(nodes).flatMap((choice) => {
    const step = taken.find((earlier) => earlier.choice.name === choice.name);
    return step ? openChoices(branchOf(choice, step.form), taken) : [choice];
  });
}

/** Yields a path to each case. Sibling plurals and selects vary one at a time, and not in every combination. */
function* pathsInto(
  nodes: readonly TemplateNode[],
  locale: string,
  taken: readonly Step[],
): Generator<readonly Step[]> {
  const open = openChoices(nodes, taken);
  if (!open.length) yield taken;
  for (const choices of groupBy(open, ({ name }) => name).values()) {
    for (const form of formsOf(choices, locale))
      yield* pathsInto(choices, locale, [...taken, { choice: choices[0]!, form }]);
  }
}

function toSample(path: readonly Step[], { values, counted }: SampleValues, namesChoices: boolean): Sample {
  const picked = path.flatMap(({ choice, form }) =>
    [choice.name, ...(counted.get(choice.name) ?? [])].map((name) => [name, form.value] as const),
  );
  const labels = path
    .filter(({ form }) => form.label)
    .map(({ choice, form }) => {
      const isPlain = !namesChoices && choice.type === 'plural' && form.key !== '';
      return isPlain ? form.label : `${choice.name}: ${form.label}`;
    });
  return { label: labels.join(', '), values: { ...values, ...Object.fromEntries(picked) } };
}

/** Values that show every form of every plural and every case of every select, up to `limit` of them. */
export function samplesOf(
  { nodes }: CompiledMessage,
  locale: string,
  values: SampleValues,
  limit: number,
): Sample[] {
  const hasSeveralPlurals = new Set(outlineOf(nodes).plurals.map(({ name }) => name)).size > 1;
  const samples: Sample[] = [];
  for (const path of pathsInto(nodes, locale, [])) {
    if (samples.length === limit) break;
    samples.push(toSample(path, values, hasSeveralPlurals));
  }
  return samples;
}
