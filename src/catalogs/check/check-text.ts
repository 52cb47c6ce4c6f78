import type { TemplateNode } from '../../core/model/template.js';
import { explain } from '../../core/problems/explain.js';
import { checkPluralForms, comparePlurals } from './check-plurals.js';
import { compareArguments } from './compare-arguments.js';
import { compareCases } from './compare-cases.js';
import { compareTags } from './compare-tags.js';
import type { Circumstances } from './comparison.js';
import { error, type Finding, warning } from './finding.js';
import type { Original } from './originals.js';
import { type Outline, outlineOf } from './outline.js';

const COMPARISONS = [compareArguments, compareCases, comparePlurals, compareTags];

/** Japanese has no form for "one", and so no place for what English says only there. */
function expectedOf({ plurals }: Outline, nodes: readonly TemplateNode[]): Outline {
  const forms = new Set(plurals.flatMap(({ cases }) => Object.keys(cases)));
  return outlineOf(nodes, (key) => key === 'other' || forms.has(key));
}

/** What is wrong with one text: by itself, and beside its original where it has one. */
export function* checkText(
  text: Outline,
  original: Original | undefined,
  circumstances: Circumstances,
): Generator<Finding> {
  for (const url of text.unsafeUrls) yield error('unsafe-url', explain('unsafe-url', url));
  for (const tag of text.unbalanced) {
    // A fault that was copied from the source is reported there.
    if (!original?.outline.unbalanced.has(tag))
      yield warning('unbalanced-tag', explain('unbalanced-tag', tag));
  }
  yield* checkPluralForms(text, circumstances.locale);
  if (!original) return;
  const { outline: source, nodes } = original;
  const expected = source.plurals.length ? expectedOf(text, nodes) : source;
  const comparison = { ...circumstances, translation: text, source, expected };
  for (const compare of COMPARISONS) yield* compare(comparison);
}
