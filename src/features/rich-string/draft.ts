import type { Options } from '../../core/look-up/options.js';
import { resolveMessage } from '../../core/look-up/resolve-message.js';
import { rootScope, type Scope } from '../../core/look-up/scope.js';
import type { StyledText } from '../../core/model/piece.js';
import type { Selector } from '../../core/model/selector.js';
import type { Style } from '../../core/model/style.js';
import type { StyledRange } from '../../core/model/styled-range.js';
import { MAX_DEPTH } from '../../core/problems/refusal.js';
import { attempt } from '../../core/problems/report.js';
import { toPieces } from '../../core/resolve/to-pieces.js';
import type { Resolved } from '../../core/seams.js';
import { snapshot } from '../../core/support/snapshot.js';
import { namesIn } from '../../core/theme/compile-theme.js';
import { flattenTextStyle } from '../../core/theme/flatten-style.js';
import { changesText, pickProperties } from '../../core/theme/merge-styles.js';
import type { Insertion } from '../selectors/edit/builder.js';
import { toInsertion } from '../selectors/edit/reformat.js';
import { settleText } from '../selectors/rules/settle-text.js';
import { findMatches } from '../selectors/select/find-matches.js';
import { topmost } from '../selectors/select/intervals.js';
import { type IndexedText, indexText } from '../selectors/select/located-text.js';
import type { Match } from '../selectors/select/match.js';
import { toRanges } from '../selectors/select/to-ranges.js';
import type { EditTarget } from './edits.js';
import { embed } from './embed.js';
import { type Origin, originOf } from './origin.js';
import { recallOf, withRecall } from './recall.js';
import { resolveRichString } from './resolve-rich-string.js';
import { Revision } from './revision.js';

/** How to make a draft again in another locale: from its message, or by a step from an earlier draft. */
type Recipe =
  | { readonly depth: number; readonly start: (locale: string) => Draft }
  | {
      readonly depth: number;
      readonly earlier: Recipe;
      readonly step: (draft: Draft, locale: string) => Draft;
    };

/** What a `RichString` holds. Every change gives a new one. */
export interface Draft {
  readonly origin: Origin;
  readonly revision: Revision;
  /** The names of the tags that a selector has found. */
  readonly selectedTags: ReadonlySet<string>;
  /** Only for a text that was given no locale. An edit ends it, since that was made for the words as they stood. */
  readonly recipe: Recipe | undefined;
}

// What is wrong with a message was reported when it was first made.
const QUIET: Options = { strict: false, onProblem() {} };

/** `earlier` is the draft of the `RichString` that `options.message` is, if it is one. */
export function createDraft(outer: Scope, given: Options, earlier?: Draft): Draft {
  // The caller may change these later.
  const data = pickProperties(given as Record<string, unknown>, (name) =>
    /^(now|formats|highlight)$/.test(name),
  );
  const options: Options = { ...given, ...snapshot(data, 4) };
  if (given.values) options.values = snapshot(given.values, 1);
  const recallValues = recallOf(options.values);
  function make(locale?: string): Draft {
    const again = locale && { ...QUIET, locale, values: recallValues() };
    const resolved = resolveMessage(outer, { ...options, ...again });
    const origin = originOf(resolved, outer, options, earlier?.origin);
    const text = indexText({ ...resolved, pieces: withRecall(resolved.pieces) });
    const revision = Revision.of(settleText(text, resolved.context));
    return { origin, revision, selectedTags: new Set(resolved.context.selectedTags), recipe: undefined };
  }

  const draft = make();
  const depth = (earlier?.recipe?.depth ?? 0) + 1;
  return draft.origin.hasLanguage || depth > MAX_DEPTH ? draft : { ...draft, recipe: { depth, start: make } };
}

/** The draft as it would be had its messages been given a locale, where they were given none. */
export function inLocale(draft: Draft, locale: string): Draft {
  if (!draft.recipe || locale === rootScope().readerLocale.tag) return draft;
  const steps = [];
  let { recipe } = draft;
  for (; 'step' in recipe; recipe = recipe.earlier) steps.push(recipe.step);
  return steps.reduceRight((made, step) => step(made, locale), recipe.start(locale));
}

export interface DraftMatches {
  /** The draft, which now knows of the tags that were found. */
  readonly draft: Draft;
  readonly matches: readonly Match[];
}

export function find(draft: Draft, selector: Selector): DraftMatches {
  const context = { ...draft.origin.context, selectedTags: undefined as Set<string> | undefined };
  const matches = findMatches(draft.revision.tree, selector, context);
  const added = [...(context.selectedTags ?? [])].filter((name) => !draft.selectedTags.has(name));
  return {
    matches,
    draft: added.length ? { ...draft, selectedTags: new Set([...draft.selectedTags, ...added]) } : draft,
  };
}

/** Applies the styles that change text now, so that `.text`, selectors and edits all see what the reader will. */
function settled(text: IndexedText, { context }: Origin): Revision {
  const { tree, ranges } = settleText(text, context);
  // A range that does nothing but map text is of no more use under a later one, and would slow each later edit.
  const maps = ranges.filter(({ kind, style }) => kind === 'override' && style.mapText);
  const inForce = new Set(topmost(maps).map(({ style }) => style));
  const isSpent = ({ style }: StyledRange): boolean => !inForce.has(style) && Object.keys(style).length === 1;
  const spent = new Set(maps.filter(isSpent));
  return Revision.of({ tree, ranges: ranges.filter((range) => !spent.has(range)) });
}

export function addStyle(found: DraftMatches, selector: Selector, given: Style): Draft {
  let named: Style | undefined;
  const style = flattenTextStyle(given, (name) => {
    named = snapshot(given, 3);
    return namesIn(found.draft.origin.context.theme.stack)(name);
  });

  function apply({ draft, matches }: DraftMatches): Draft {
    const ranges = toRanges(draft.revision.tree, matches, style).map((range) => ({ ...range, named }));
    const revision = draft.revision.withRanges(ranges);
    return { ...draft, revision: changesText(style) ? settled(revision, draft.origin) : revision };
  }

  const earlier = found.draft.recipe;
  const step = (again: Draft): Draft => apply(find(again, selector));
  return { ...apply(found), recipe: earlier && { depth: earlier.depth, earlier, step } };
}

/** A draft, or anything else that React could show. */
export type Addition = { readonly draft: Draft } | { readonly value: unknown };

export const embedDraft = ({ revision, origin, selectedTags }: Draft): Insertion =>
  embed(revision, origin, selectedTags);

export function insertionOf(addition: Addition, { origin }: Draft): Insertion {
  if ('draft' in addition) return embedDraft(addition.draft);
  return toInsertion(attempt(origin.context.report, 'content', () => toPieces(addition.value)) ?? []);
}

export function concat(draft: Draft, addition: Addition): Draft {
  const { origin } = draft;
  const added = draft.revision.followedBy(insertionOf(addition, draft));
  const revision = origin.context.theme.rewrites ? settled(added, origin) : added;
  const inner = 'draft' in addition ? addition.draft : undefined;
  const depth = Math.max(draft.recipe?.depth ?? 0, inner?.recipe ? inner.recipe.depth + 1 : 0);
  if (!depth || depth > MAX_DEPTH) return { ...draft, revision, recipe: undefined };
  const earlier = draft.recipe ?? { depth, start: () => draft };
  const step = (again: Draft, locale: string): Draft =>
    concat(again, inner ? { draft: inLocale(inner, locale) } : addition);
  return { ...draft, revision, recipe: { depth, earlier, step } };
}

export function edit(
  draft: Draft,
  matches: readonly Match[],
  change: (target: EditTarget) => StyledText,
): Draft {
  const { tree, ranges } = draft.revision;
  return {
    ...draft,
    revision: settled(indexText(change({ tree, ranges, matches })), draft.origin),
    recipe: undefined,
  };
}

export function resolveDraft(
  { revision, origin, selectedTags }: Draft,
  outer: Scope,
  options: Options,
): Resolved {
  const resolved = resolveRichString(revision, origin, outer, options);
  resolved.context.selectedTags = new Set(selectedTags);
  return resolved;
}
