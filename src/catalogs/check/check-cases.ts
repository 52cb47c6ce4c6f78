import { isImplicit, type PluralNode, type TemplateNode } from '../../core/model/template.js';
import { isEqual } from '../../core/support/is-equal.js';
import { hasPluralRules } from '../locales/cldr-plurals.js';
import { isNumberOf } from './compare-arguments.js';
import { defaultCaseOf, type Outline } from './outline.js';
import { isLikelyCount, pluralSamples } from './plural-samples.js';
import { type TextComparison, type TextProblem, warning } from './text-check.js';

/** Whether a plural form has no words, as in `<b>#</b>`, and so suits every number. */
const isBareNumber = (nodes: readonly TemplateNode[]): boolean =>
  nodes.length > 0 &&
  nodes.every((node) => {
    if (typeof node === 'string') return !/\p{L}/u.test(node);
    return node.type === 'tag' ? isBareNumber(node.children) : !('cases' in node);
  });

const COUNT = '\uFDD0';
const VALUE = '\uFDD1';

/** Matches a count that no word agrees with: "Seats: 5", "Seats: 5 of 9" and "Seats (5)", but not "Left: 5 seats". */
const COUNT_APART = new RegExp(
  String.raw`[:：]\s*${COUNT}(?=\s*(?:$|\n|[^\p{L}\s-]|\p{L}{1,3}(?:\.|\s+[${VALUE}\d])))|[(（[【]\s*\+?${COUNT}\+?\s*[)）\]】]`,
  'gu',
);

/** A template as plain text, with `COUNT` for each count and `VALUE` for any other value. */
function withMarks(nodes: readonly TemplateNode[], isCount: (name: string) => boolean): string {
  const toText = (node: TemplateNode): string => {
    if (typeof node === 'string') return node;
    if (node.type === 'tag') return withMarks(node.children, isCount);
    if ('cases' in node)
      return Object.values(node.cases)
        .map((text) => withMarks(text, isCount))
        .join('|');
    if (node.type === 'argument') return isCount(node.name) ? COUNT : VALUE;
    return node.type === 'pound' ? COUNT : '';
  };
  return nodes.map(toText).join('');
}

/** Whether a text shows a plural's number, and only where no word agrees with that number. */
function setsCountApart(nodes: readonly TemplateNode[], { args }: Outline, plural: PluralNode): boolean {
  const text = withMarks(nodes, (name) => isNumberOf(plural, name, args.get(name)!));
  return text.includes(COUNT) && !text.replace(COUNT_APART, '').includes(COUNT);
}

/** An i18next key gets an ordinal plural if any locale has one. Here its forms only repeat the cardinal's. */
function isUnusedOrdinal(node: PluralNode, plurals: readonly PluralNode[]): boolean {
  if (!node.ordinal || !isImplicit(node)) return false;
  const cardinals = plurals.filter((plural) => !plural.ordinal);
  return Object.entries(node.cases).every(([key, form]) =>
    cardinals.some((cardinal) => isEqual(cardinal.cases[key], form)),
  );
}

/** Reports the plural categories of the locale that a message has no form for. */
export function* checkPluralForms(text: Outline, locale: string): Generator<TextProblem> {
  const { plurals } = text;
  if (plurals.some(({ lacksOther }) => lacksOther))
    yield warning(
      'missing-plural-form',
      'A plural has no "other" case, so its last case is used instead. Add "other".',
    );
  if (!hasPluralRules(locale)) return;
  const lacking = new Set<string>();
  for (const plural of plurals) {
    const { cases, ordinal, offset = 0 } = plural;
    if (isBareNumber(cases.other!) || isUnusedOrdinal(plural, plurals)) continue;
    if (setsCountApart(cases.other!, text, plural)) continue;
    for (const [category, numbers] of pluralSamples(locale, ordinal)) {
      const uncovered = numbers.find((number) => isLikelyCount(number) && !cases[`=${number + offset}`]);
      if (!cases[category] && uncovered !== undefined) lacking.add(`"${category}" (as for ${uncovered})`);
    }
  }
  if (lacking.size)
    yield warning(
      'missing-plural-form',
      `This language also needs ${[...lacking].join(', ')}. Add each form.`,
    );
}

const hasSeveralForms = (locale: string, ordinal: boolean | undefined): boolean =>
  [...pluralSamples(locale, ordinal).values()].filter((numbers) => numbers.some(isLikelyCount)).length > 1;

const varies = ({ cases }: PluralNode): boolean =>
  Object.values(cases).some((form) => !isEqual(form, cases.other));

/** Reports a translation that dropped the source's plural, in a language whose words change with the number. */
export function* comparePlurals({ translation, source, locale }: TextComparison): Generator<TextProblem> {
  // Any plural will do: formats name the count differently, and a wrong name is reported as `extra-argument`.
  if (translation.plurals.length || !hasPluralRules(locale)) return;
  const needsForms = (plural: PluralNode): boolean =>
    varies(plural) &&
    hasSeveralForms(locale, plural.ordinal) &&
    !isUnusedOrdinal(plural, source.plurals) &&
    !setsCountApart(translation.nodes, translation, plural);
  if (source.plurals.some(needsForms))
    yield warning(
      'missing-plural-form',
      'The source is a plural, but this text is the same for every number. Make it a plural.',
    );
}

const GENDER = /^(male|female|masculine|feminine|neuter)$/i;

/** The keys of the selects on a value, and whether each key's text differs from `other`. */
function casesOf(name: string, { selects }: Outline): Map<string, boolean> {
  const found = new Map<string, boolean>();
  for (const { cases } of selects.filter((select) => select.name === name)) {
    for (const [key, text] of Object.entries(cases))
      if (key !== 'other') found.set(key, found.get(key) || !isEqual(text, cases.other));
  }
  return found;
}

/** Reports lost select cases. A translation may add cases, but one lost and one gained is a translated key. */
export function* compareCases({ translation, expected }: TextComparison): Generator<TextProblem> {
  // A select on an optional context is skipped: an untranslated context is reported as `missing-message`.
  const selects = expected.selects.filter((select) => defaultCaseOf(select) === undefined);
  for (const name of new Set(selects.map((select) => select.name))) {
    const own = casesOf(name, translation);
    const original = casesOf(name, expected);
    const gained = [...own.keys()].find((key) => !original.has(key));
    const lost = [...original].flatMap(([key, isDistinct]) => (isDistinct && !own.has(key) ? key : []));
    // Many languages say "he" and "she" alike.
    if (!lost.length || (!own.size && lost.every((key) => GENDER.test(key)))) continue;
    yield gained
      ? warning(
          'changed-case',
          `{${name}} has the case "${gained}" where the source has "${lost[0]}". Leave a case's keyword untranslated.`,
        )
      : warning(
          'missing-case',
          `The source has a text for when {${name}} is "${lost.join('" or "')}", and this one does not. Add each case.`,
        );
  }
}
