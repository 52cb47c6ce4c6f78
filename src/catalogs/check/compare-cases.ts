import { isEqual } from '../../core/support/is-equal.js';
import type { Comparison } from './comparison.js';
import { type Finding, warning } from './finding.js';
import { defaultCaseOf, type Outline } from './outline.js';

const GENDER = /^(male|female|masculine|feminine|neuter)$/i;

/** The keywords of the selects on a value, and whether each has a text of its own. */
function casesOf(name: string, { selects }: Outline): Map<string, boolean> {
  const found = new Map<string, boolean>();
  for (const { cases } of selects.filter((select) => select.name === name)) {
    for (const [key, text] of Object.entries(cases))
      if (key !== 'other') found.set(key, found.get(key) || !isEqual(text, cases.other));
  }
  return found;
}

/** A language may add a select's cases. One lost and another gained is a translated keyword. */
export function* compareCases({ translation, expected }: Comparison): Generator<Finding> {
  // A context that is not translated is a missing message.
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
