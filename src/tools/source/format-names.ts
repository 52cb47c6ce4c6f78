import type { Formats } from '../../core/model/values.js';
import { memberOf, type PossibleValues } from './value.js';

export const FORMAT_KINDS = ['number', 'date', 'time'] as const;

/** A format that the app defines. */
export interface FormatName {
  readonly kind: (typeof FORMAT_KINDS)[number];
  readonly name: string;
}

/** The names in the value of a `formats` option, as far as the source shows them. */
export function formatNamesIn(formats: PossibleValues): FormatName[] {
  return FORMAT_KINDS.flatMap((kind) =>
    memberOf(formats, kind)
      .flatMap((group) => (group.kind === 'object' ? [...group.members.keys()] : []))
      .map((name) => ({ kind, name })),
  );
}

/** Formats with no options, which is enough for a check of names. */
export function formatsNamed(names: readonly FormatName[]): Formats {
  const group = (wanted: FormatName['kind']): Record<string, object> =>
    Object.fromEntries(names.filter(({ kind }) => kind === wanted).map(({ name }) => [name, {}]));
  return { number: group('number'), date: group('date'), time: group('time') };
}
