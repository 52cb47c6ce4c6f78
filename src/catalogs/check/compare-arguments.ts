import type { PluralNode } from '../../core/model/template.js';
import { caveatFor } from './app-code.js';
import { compareFormats } from './compare-formats.js';
import type { Comparison } from './comparison.js';
import { error, type Finding, warning } from './finding.js';
import { type ArgumentUse, type Outline, outlineOf, type ValueType } from './outline.js';

const isNumeric = (type: ValueType): boolean => type === 'number' || type === 'integer' || type === 'decimal';

const agree = (a: ValueType, b: ValueType): boolean =>
  a === b ||
  a === 'any' ||
  b === 'any' ||
  ((a === 'number' || b === 'number') && isNumeric(a) && isNumeric(b));

/** Whether a value is the number that picks a plural's form. */
export const isNumberOf = (plural: PluralNode, name: string, { types }: ArgumentUse): boolean =>
  plural.counted && plural.index === undefined ? [...types].some(isNumeric) : plural.name === name;

const isPluralNumber = (name: string, use: ArgumentUse, { plurals }: Outline): boolean =>
  plurals.some((plural) => isNumberOf(plural, name, use));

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

function describeExtra(
  name: string,
  use: ArgumentUse,
  { translation, source, passingOf }: Comparison,
): Finding {
  const passing = passingOf(name);
  if (passing === 'passed')
    return warning(
      'extra-argument',
      `The source has no ${use.source}, though the code passes it. Add it there too.`,
    );
  if (!use.isShown && translation.plurals.every((plural) => plural.name !== name))
    return warning(
      'extra-argument',
      `Only this text's select asks for ${use.source}. See that the code passes it.`,
    );
  const names = [...source.args.values()].map((other) => other.source).join(', ');
  const advice = names ? `The source has ${names}: use those.` : 'The source has no arguments: remove it.';
  return error('extra-argument', `${use.source} will get no value. ${advice}${caveatFor(passing)}`);
}

function compareTypes(use: ArgumentUse, original: ArgumentUse): Finding | undefined {
  const changed = [...use.types].find((type) => ![...original.types].some((other) => agree(type, other)));
  const [expected] = original.types;
  return (
    changed &&
    error(
      'changed-type',
      `${use.source} takes ${changed}, but the source's ${original.source} takes ${expected}. Use the source's type, and number the specifiers to reorder them.`,
    )
  );
}

export function* compareArguments(comparison: Comparison): Generator<Finding> {
  const { translation, source, expected, formats } = comparison;
  for (const [name, use] of translation.args) {
    const original = source.args.get(name);
    const change = original && (compareTypes(use, original) ?? compareFormats(use, original, formats));
    if (change) yield change;
    if (!original && !isImplied(name, use, translation, source)) yield describeExtra(name, use, comparison);
  }
  for (const [name, use] of expected.args) {
    // A plural form may leave out its number, as "one file" does. `compareOtherForms` has the exception.
    if (use.isShown && !translation.args.get(name)?.isShown && !isPluralNumber(name, use, translation))
      yield warning(
        'missing-argument',
        `The source shows ${use.source}, and this text does not. Put it back.`,
      );
  }
}

const inOtherForms = ({ nodes }: Outline): Outline => outlineOf(nodes, (key) => key === 'other');

/** The form `other` serves for many numbers, so a reader cannot tell the number from its words. */
export function* compareOtherForms({ translation, source }: Comparison): Generator<Finding> {
  if (!translation.plurals.length) return;
  const { args } = inOtherForms(translation);
  for (const [name, use] of inOtherForms(source).args) {
    if (use.isShown && !args.get(name)?.isShown && isPluralNumber(name, use, translation))
      yield warning(
        'missing-argument',
        `The source shows ${use.source}, and this plural's "other" form does not. Put the number back.`,
      );
  }
}
