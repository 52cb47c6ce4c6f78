import { explain } from '../../core/problems/explain.js';
import { checkPluralForms, comparePlurals } from './check-plurals.js';
import { compareArguments, compareOtherForms } from './compare-arguments.js';
import { compareBraces } from './compare-braces.js';
import { compareCases } from './compare-cases.js';
import { compareLinks } from './compare-links.js';
import { compareTags, compareTagTexts } from './compare-tags.js';
import type { Circumstances } from './comparison.js';
import { error, type Finding, warning } from './finding.js';
import { type Outline, outlineOf } from './outline.js';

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

/** Japanese has no form for "one", and so no place for what English says only there. */
function expectedOf({ plurals }: Outline, { nodes }: Outline): Outline {
  const forms = new Set(plurals.flatMap(({ cases }) => Object.keys(cases)));
  return outlineOf(nodes, (key) => key === 'other' || forms.has(key));
}

/** What is wrong with one text: by itself, and beside its original where it has one. */
export function* checkText(
  text: Outline,
  source: Outline | undefined,
  circumstances: Circumstances,
): Generator<Finding> {
  for (const url of text.unsafeUrls) yield error('unsafe-url', explain('unsafe-url', url));
  for (const tag of text.unbalanced) {
    // A fault that was copied from the source is reported there.
    if (!source?.unbalanced.has(tag)) yield warning('unbalanced-tag', explain('unbalanced-tag', tag));
  }
  yield* checkPluralForms(text, circumstances.locale);
  if (!source) return;
  const expected = source.plurals.length ? expectedOf(text, source) : source;
  const comparison = { ...circumstances, translation: text, source, expected };
  for (const compare of COMPARISONS) yield* compare(comparison);
}
