import type { PluralNode } from '../../core/model/template.js';
import { explain } from '../../core/problems/explain.js';
import type { CatalogProblem } from '../types.js';
import { type ArgumentUse, defaultCaseOf, type Outline, type ValueType } from './outline.js';
import { isEveryday, pluralSamples } from './plural-samples.js';

export type Finding = Pick<CatalogProblem, 'code' | 'severity' | 'message'>;

const error = (code: Finding['code'], message: string): Finding => ({ code, severity: 'error', message });
export const warning = (code: Finding['code'], message: string): Finding => ({
  code,
  severity: 'warning',
  message,
});

/** What is wrong with a message, whatever its source says. */
export function* checkAlone(
  { unsafeUrls, unbalanced, plurals }: Outline,
  locale: string,
): Generator<Finding> {
  for (const url of unsafeUrls) yield error('unsafe-url', explain('unsafe-url', url));
  for (const tag of unbalanced) yield warning('unbalanced-tag', explain('unbalanced-tag', tag));
  if (plurals.some(({ lacksOther }) => lacksOther))
    yield warning(
      'missing-plural-form',
      'A plural has no "other" case, so its last one stands in. Add "other".',
    );
  const lacking = new Set<string>();
  for (const { cases, ordinal, offset = 0 } of plurals) {
    for (const [category, numbers] of pluralSamples(locale, ordinal)) {
      const uncovered = numbers.find((number) => isEveryday(number) && !cases[`=${number + offset}`]);
      if (!cases[category] && uncovered !== undefined) lacking.add(`"${category}" (as for ${uncovered})`);
    }
  }
  if (lacking.size)
    yield warning(
      'missing-plural-form',
      `This language also needs ${[...lacking].join(', ')}. Add each form.`,
    );
}

const isNumeric = (type: ValueType): boolean => type === 'number' || type === 'integer' || type === 'decimal';

const agree = (a: ValueType, b: ValueType): boolean =>
  a === b ||
  a === 'any' ||
  b === 'any' ||
  ((a === 'number' || b === 'number') && isNumeric(a) && isNumeric(b));

/** A plural form may leave out its number: "one file", or just "files". */
function isPluralNumber(name: string, use: ArgumentUse, translation: Outline): boolean {
  return translation.plurals.some((plural) =>
    plural.counted && plural.index === undefined ? [...use.types].some(isNumeric) : plural.name === name,
  );
}

/** A language may add a select's cases or do without some. One lost and another gained is a translated keyword. */
function* compareCases(translation: Outline, source: Outline): Generator<Finding> {
  const [own, original] = [translation, source].map(({ selects }) => {
    const byName = new Map<string, Set<string>>();
    for (const { name, cases } of selects.filter((select) => defaultCaseOf(select) === undefined)) {
      const keys = byName.get(name) ?? new Set();
      for (const key of Object.keys(cases)) keys.add(key);
      byName.set(name, keys);
    }
    return byName;
  });
  for (const [name, keys] of own!) {
    const expected = original!.get(name) ?? keys;
    const gained = [...keys].find((key) => !expected.has(key));
    const lost = [...expected].find((key) => !keys.has(key));
    if (gained && lost)
      yield warning(
        'changed-case',
        `{${name}} has the case "${gained}" where the source has "${lost}". Leave a case's keyword untranslated.`,
      );
  }
}

/** An app may pass `count` to a key for which its own language needs no forms. */
const isI18nextPlural = ({ name, source, index }: PluralNode, value: string): boolean =>
  name === value && source === undefined && index === undefined;

/** Whether a value is there for a translation to use, though its source has no placeholder for it. */
function isImplied(name: string, use: ArgumentUse, translation: Outline, source: Outline): boolean {
  // It only picks a form that the source does without, as a gender does.
  if (!use.isShown && (use.isOptional || translation.plurals.some((plural) => isI18nextPlural(plural, name))))
    return true;
  // `count` stands as a plural's `count`, and as its first value where it shows no number.
  if (name === 'count') return source.plurals.some(({ counted }) => counted);
  return use.index === 0 && !source.args.size && source.plurals.length > 0;
}

function* compareArguments(translation: Outline, source: Outline): Generator<Finding> {
  for (const [name, use] of translation.args) {
    const original = source.args.get(name);
    if (!original) {
      const names = [...source.args.values()].map((other) => other.source).join(', ');
      const advice = names
        ? `The source has ${names}: use those.`
        : 'The source has no arguments: remove it.';
      if (!isImplied(name, use, translation, source))
        yield error('extra-argument', `${use.source} will get no value. ${advice}`);
      continue;
    }
    const changed = [...use.types].find((type) => ![...original.types].some((other) => agree(type, other)));
    if (changed) {
      const [expected] = original.types;
      yield error(
        'changed-type',
        `${use.source} takes ${changed}, but the source's ${original.source} takes ${expected}. Use the source's type, and number the specifiers to reorder them.`,
      );
    }
  }
  for (const [name, use] of source.args) {
    if (use.isShown && !translation.args.get(name)?.isShown && !isPluralNumber(name, use, translation)) {
      yield warning(
        'missing-argument',
        `The source shows ${use.source}, and this text does not. Put it back.`,
      );
    }
  }
}

function* compareTags(translation: Outline, source: Outline): Generator<Finding> {
  // Where to break a line is each translator's own choice.
  const isFree = (tag: string): boolean => tag === 'br' || tag === 'wbr';
  for (const tag of translation.tags) {
    if (!source.tags.has(tag) && !source.doubtfulTags.has(tag) && !isFree(tag)) {
      yield error(
        'extra-tag',
        `The source has no <${tag}>. Use the source's tags, with their names untranslated.`,
      );
    }
  }
  for (const tag of source.tags) {
    if (translation.tags.has(tag) || isFree(tag)) continue;
    yield translation.doubtfulTags.has(tag)
      ? warning('unbalanced-tag', explain('unbalanced-tag', `<${tag}>`))
      : warning('missing-tag', `The source has <${tag}>, and this text does not. Put it back.`);
  }
}

/** Where a translation and its source disagree about arguments and tags. */
export function* compare(translation: Outline, source: Outline): Generator<Finding> {
  yield* compareArguments(translation, source);
  yield* compareCases(translation, source);
  yield* compareTags(translation, source);
}
