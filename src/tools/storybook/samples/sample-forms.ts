import { defaultCaseOf, outlineOf } from '../../../catalogs/check/outline.js';
import { pluralSamples } from '../../../catalogs/check/plural-samples.js';
import { PLURAL_CATEGORIES } from '../../../catalogs/model/raw-message.js';
import type { PluralNode, SelectNode } from '../../../core/model/template.js';

export type Choice = PluralNode | SelectNode;

/** A case of a choice, and a value that picks it. */
export interface Form {
  readonly key: string;
  readonly label: string;
  readonly value: string | number | undefined;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function selectForms(selects: readonly SelectNode[]): Form[] {
  const keys = new Set(selects.flatMap(({ cases }) => Object.keys(cases)));
  keys.delete('other');
  const named = Array.from(keys, (key) => ({ key, label: key, value: key }));
  const isOptional = selects.every((select) => defaultCaseOf(select) !== undefined);
  if (!isOptional) return [...named, { key: 'other', label: 'other', value: 'other' }];
  const distinct = named.filter(({ key }) => selects.some(({ cases }) => !isSame(cases[key], cases.other)));
  return [{ key: 'other', label: '', value: undefined }, ...distinct];
}

/** The numbers that take each form: by the file's own rule, or else by the language's categories in CLDR's order. */
function numbersByKey({ table, ordinal }: PluralNode, locale: string): [string, readonly number[]][] {
  if (!table) return PLURAL_CATEGORIES.map((key) => [key, pluralSamples(locale, ordinal).get(key) ?? []]);
  const keys = Array.from(table);
  const numbers = [...keys.keys()];
  return [...new Set(keys)].sort().map((key) => [key, numbers.filter((number) => keys[number] === key)]);
}

/** i18next's text for when there is no count, unless it only repeats another form. */
function hasUncountedText({ cases: { '': uncounted, ...counted } }: PluralNode): boolean {
  return uncounted !== undefined && !Object.values(counted).some((form) => isSame(form, uncounted));
}

/** `%d` cuts a fraction off, so no reader sees a form that only fractions take. */
const showsWholeNumber = (plural: PluralNode): boolean =>
  [...outlineOf([plural]).args.values()].some(({ types }) => types.has('integer'));

/** Each exact case, then each of the language's forms, whether or not the message has it. */
function pluralForms(plurals: readonly PluralNode[], locale: string): Form[] {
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

/** The forms of the choices that one value makes, in order and once each. */
export function formsOf(choices: readonly Choice[], locale: string): Form[] {
  const plurals = choices.filter((choice) => choice.type === 'plural');
  const selects = choices.filter((choice) => choice.type === 'select');
  return plurals.length ? pluralForms(plurals, locale) : selectForms(selects);
}
