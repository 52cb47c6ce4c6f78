import { type Outline, outlineOf, type ValueType } from '../../../catalogs/check/outline.js';
import { groupBy } from '../../../catalogs/support/group-by.js';
import type { CompiledMessage, PluralNode } from '../../../core/model/template.js';
import { isArray } from '../../../core/support/objects.js';

/** The values for one id. All of its translations get the same, so that they can be compared. */
export interface SampleValues {
  /** By name, which for printf is the position from 1. */
  readonly values: Readonly<Record<string, unknown>>;
  /** For each plural's name, the other arguments that show its number. */
  readonly counted: ReadonlyMap<string, readonly string[]>;
}

const WORDS = ['Lisbon', 'Osaka', 'Nairobi', 'Quito'];
const PEOPLE = ['Mira', 'Kofi', 'Inès', 'Ren'];
const DATE = new Date('2025-03-14T15:09:00Z');
const COUNT = 3;
const SHARE = 0.25;
const COUNT_NAME = /^(n|num|number|count|total)$|^num[A-Z_]|(Count|_count)$/;
const QUANTITY_NAME = /^(second|minute|hour|day|week|month|year)s$|^(limit|max|min|quantity)$|Num(ber)?$/;
const PERSON_NAME = /^(name|author|sender|account|user([._]?name)?|(first|full|display)_?name)$/i;

/** Each argument's types across all translations. Japanese may have a plain `{n}` where English has a plural. */
function typesByName(outlines: readonly Outline[]): Map<string, Set<ValueType>> {
  const byName = new Map<string, Set<ValueType>>();
  for (const [name, { types }] of outlines.flatMap(({ args }) => [...args]))
    byName.set(name, new Set([...(byName.get(name) ?? []), ...types]));
  return byName;
}

const isPercentage = (name: string, outlines: readonly Outline[]): boolean =>
  outlines
    .flatMap(({ args }) => args.get(name)?.showings ?? [])
    .some(({ format }) => format?.kind === 'number' && format.options?.style === 'percent');

function sampleValueFor(name: string, types: ReadonlySet<ValueType>, position: number): unknown {
  if (types.has('date')) return DATE;
  if (types.has('list')) return WORDS.slice(0, COUNT);
  if (types.has('decimal')) return 12.5;
  if (types.has('integer') || types.has('number')) return COUNT;
  if (COUNT_NAME.test(name) || QUANTITY_NAME.test(name)) return COUNT;
  if (/url|href|link/i.test(name)) return 'https://example.com';
  const words = PERSON_NAME.test(name) ? PEOPLE : WORDS;
  return words[position % words.length];
}

/** Guesses which arguments show a plural's number. `plurals` holds that plural from each translation. */
function guessCounted(plurals: readonly PluralNode[]): string[] {
  const forms = plurals.flatMap((plural) =>
    Object.values(plural.cases).map((other) => outlineOf([{ ...plural, cases: { other } }])),
  );
  const types = typesByName(forms);
  const names = [...types.keys()].sort();
  const isPositional = (name: string): boolean => /^\d+$/.test(name);
  const isInSomeForms = (name: string): boolean => forms.some(({ args }) => !args.has(name));

  // Android, Xcode and gettext do not say which argument is the count, and it may even be a `%s`.
  if (plurals.some(({ counted, index }) => counted && index === undefined)) {
    const signs = [
      (name: string) => COUNT_NAME.test(name),
      (name: string) => types.get(name)!.has('integer'),
      (name: string) => types.get(name)!.has('decimal'),
      isInSomeForms,
      isPositional,
    ];
    return signs.flatMap((isLikely) => names.filter(isLikely)).slice(0, 1);
  }
  // Lingui shows a formatted count through a numbered argument, with another number in each form.
  const showsOwnValue = forms.some(({ args }) => args.get(plurals[0]!.name)?.isShown);
  return showsOwnValue
    ? []
    : names.filter((name) => isPositional(name) && isInSomeForms(name) && !types.get(name)!.has('text'));
}

function byName(given: object, outlines: readonly Outline[]): Record<string, unknown> {
  if (!isArray(given)) return { ...given };
  const places = outlines.flatMap(({ args }) =>
    Array.from(args, ([name, { index = Number(name) }]) => ({ name, index })),
  );
  return Object.fromEntries(
    places.filter(({ index }) => index in given).map(({ name, index }) => [name, given[index]]),
  );
}

/** The values given, and a made-up one for each other argument of the messages. */
export function sampleValuesOf(messages: readonly CompiledMessage[], given: object = {}): SampleValues {
  const outlines = messages.map(({ nodes }) => outlineOf(nodes));
  const plurals = outlines.flatMap((outline) => outline.plurals);
  const counted = new Map(
    Array.from(
      groupBy(plurals, ({ name }) => name),
      ([name, group]) => [name, guessCounted(group)],
    ),
  );
  const numbers = new Set([...counted.values()].flat());
  const real = byName(given, outlines);
  const invented = [...typesByName(outlines)]
    .map(([name, types], position): [string, unknown] => {
      if (numbers.has(name)) return [name, COUNT];
      return [name, isPercentage(name, outlines) ? SHARE : sampleValueFor(name, types, position)];
    })
    // The key `user.name` would hide the path into a `user` that was given.
    .filter(([name]) => !Object.hasOwn(real, name.split('.')[0]!));
  return { values: { ...Object.fromEntries(invented), ...real }, counted };
}
