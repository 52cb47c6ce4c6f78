import type { Options } from '../../core/look-up/options.js';
import { resolveMessage } from '../../core/look-up/resolve-message.js';
import { rootScope, type Scope } from '../../core/look-up/scope.js';
import { findPiece, isContainer, type Piece, type StyledRange } from '../../core/model/piece.js';
import type { Selector } from '../../core/model/selector.js';
import type { Style } from '../../core/model/style.js';
import { MAX_DEPTH } from '../../core/problems/refusal.js';
import { attempt } from '../../core/problems/report.js';
import { toPieces } from '../../core/resolve/to-pieces.js';
import { isEqual } from '../../core/support/is-equal.js';
import { isObject } from '../../core/support/objects.js';
import { snapshot } from '../../core/support/snapshot.js';
import { namesIn } from '../../core/theme/compile-theme.js';
import { flattenTextStyle } from '../../core/theme/flatten-style.js';
import { changesText, pickProperties } from '../../core/theme/merge-styles.js';
import type { Insertion } from '../selectors/edit/builder.js';
import { toInsertion } from '../selectors/edit/reformat.js';
import { withTagNames } from '../selectors/rules/apply-rules.js';
import { settleText } from '../selectors/rules/settle-text.js';
import { findMatches } from '../selectors/select/find-matches.js';
import { topmost } from '../selectors/select/intervals.js';
import type { Match } from '../selectors/select/match.js';
import { type IndexedText, indexText, type TagNames, toRanges } from '../selectors/select/styled-ranges.js';
import type { Edit } from './edits.js';
import { embed } from './embed.js';
import { type Origin, originOf } from './origin.js';
import { Revision } from './revision.js';

/**
 * How to rebuild a draft in another locale: `start` formats its message, and each `step` repeats a `.style()` or
 * a `concat`. `depth` counts the `RichString`s nested in one another, which bounds the recursion of a rebuild.
 */
type Recipe =
  | { readonly depth: number; readonly start: (locale: string) => Draft }
  | {
      readonly depth: number;
      readonly earlier: Recipe;
      readonly step: (draft: Draft, locale: string) => Draft;
    };

/** The immutable state of a `RichString`. Every change gives a new draft. */
export interface Draft {
  readonly origin: Origin;
  readonly revision: Revision;
  /** The names of the tags that selectors have found, which the renderer must not report as unknown. */
  readonly selectedTags: TagNames;
  /** Only a text with no locale has a recipe. An edit drops it, since the edit was made for the words of one locale. */
  readonly recipe: Recipe | undefined;
}

// A rebuild reports nothing, since the message's problems were reported when the draft was created.
const NO_REPORTS: Options = { strict: false, onProblem() {} };

/** Formats a message. If `given.message` is a `RichString`, `earlier` is its draft. */
export function createDraft(outer: Scope, given: Options, earlier?: Draft): Draft {
  // Copy the options that the caller could mutate before a rebuild or a render.
  const data = pickProperties(given as Record<string, unknown>, (name) =>
    /^(now|formats|highlight)$/.test(name),
  );
  const options: Options = { ...given, ...snapshot(data, 4) };
  if (given.values) options.values = snapshot(given.values, 1);
  const recallValues = recallOf(options.values);
  /** With a locale, this is a rebuild. */
  function build(locale?: string): Draft {
    const rebuildOptions = locale && { ...NO_REPORTS, locale, values: recallValues() };
    const resolved = resolveMessage(outer, { ...options, ...rebuildOptions });
    const origin = originOf(resolved, outer, options, earlier?.origin);
    const indexed = indexText({ ...resolved, pieces: withRecall(resolved.pieces) });
    const text = settleText(indexed, resolved.context);
    return { origin, revision: Revision.of(text), selectedTags: text.selectedTags, recipe: undefined };
  }

  const draft = build();
  const depth = (earlier?.recipe?.depth ?? 0) + 1;
  return draft.origin.hasLocale || depth > MAX_DEPTH ? draft : { ...draft, recipe: { depth, start: build } };
}

const COPY_DEPTH = 8;

/** Returns a getter for a value's present state. It gives the caller's own object until that is mutated, then a copy. */
export function recallOf<T>(value: T): () => T {
  const copy = snapshot(value, COPY_DEPTH);
  return () => (isEqual(snapshot(value, COPY_DEPTH), copy) ? value : snapshot(copy, COPY_DEPTH));
}

const mayChange = (piece: Piece): boolean =>
  isContainer(piece) && piece.type === 'argument' && isObject(piece.value) && !piece.recall;

/** Gives `recall` to each argument whose value is an object, so that a `RichString` is immune to its later mutation. */
export function withRecall(
  pieces: readonly Piece[],
  known = new Map<unknown, () => unknown>(),
): readonly Piece[] {
  if (!findPiece(pieces, mayChange)) return pieces;
  return pieces.map((piece) => {
    if (!isContainer(piece)) return piece;
    if (piece.type !== 'argument' || !mayChange(piece))
      return { ...piece, children: withRecall(piece.children, known) };
    if (!known.has(piece.value)) known.set(piece.value, recallOf(piece.value));
    return { ...piece, recall: known.get(piece.value) };
  });
}

/** Rebuilds a draft in a locale, by its recipe. A draft with no recipe stays as it is. */
export function inLocale(draft: Draft, locale: string): Draft {
  if (!draft.recipe || locale === rootScope().readerLocale.tag) return draft;
  const steps = [];
  let { recipe } = draft;
  for (; 'step' in recipe; recipe = recipe.earlier) steps.push(recipe.step);
  return steps.reduceRight((rebuilt, step) => step(rebuilt, locale), recipe.start(locale));
}

export interface DraftMatches {
  /** The draft that was searched, with the tags that were found added to its `selectedTags`. */
  readonly draft: Draft;
  readonly matches: readonly Match[];
}

export function find(draft: Draft, selector: Selector): DraftMatches {
  const { matches, tagNames } = findMatches(draft.revision.tree, selector, draft.origin.context);
  return { matches, draft: { ...draft, selectedTags: withTagNames(draft.selectedTags, tagNames) } };
}

/** Applies the styles that change text now, so that `.text`, selectors and edits all see what the reader will. */
function settled(text: IndexedText, { context }: Origin): Revision {
  const { tree, ranges } = settleText(text, context);
  // Drop the ranges that only set `mapText` and are wholly overridden. They would slow every later edit.
  const maps = ranges.filter(({ kind, style }) => kind === 'override' && style.mapText);
  const winning = new Set(topmost(maps).map(({ style }) => style));
  const isOverridden = ({ style }: StyledRange): boolean =>
    !winning.has(style) && Object.keys(style).length === 1;
  const overridden = new Set(maps.filter(isOverridden));
  return Revision.of({ tree, ranges: ranges.filter((range) => !overridden.has(range)) });
}

/** Styles some matches. A rebuild runs `selector` again, since the matches are elsewhere in another locale. */
export function addStyle(found: DraftMatches, selector: Selector, given: Style): Draft {
  // A style that names another is kept as given too, since the theme of the render may define that name differently.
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
  const step = (rebuilt: Draft): Draft => apply(find(rebuilt, selector));
  return { ...apply(found), recipe: earlier && { depth: earlier.depth, earlier, step } };
}

/** What an edit or `concat` inserts: another `RichString`'s draft, or anything else that React could show. */
export type ContentSource = { readonly draft: Draft } | { readonly value: unknown };

export const embedDraft = ({ revision: { tree, ranges }, origin, selectedTags }: Draft): Insertion =>
  embed({ tree, ranges, selectedTags }, origin);

export function insertionOf(content: ContentSource, { origin }: Draft): Insertion {
  if ('draft' in content) return embedDraft(content.draft);
  return toInsertion(attempt(origin.context.report, 'content', () => toPieces(content.value)) ?? []);
}

export function concatDraft(draft: Draft, content: ContentSource): Draft {
  const { origin } = draft;
  const added = draft.revision.followedBy(insertionOf(content, draft));
  const revision = origin.context.theme.rewrites ? settled(added, origin) : added;
  const inner = 'draft' in content ? content.draft : undefined;
  // The result can be rebuilt if either side can. A side with no recipe keeps its text.
  const depth = Math.max(draft.recipe?.depth ?? 0, inner?.recipe ? inner.recipe.depth + 1 : 0);
  if (!depth || depth > MAX_DEPTH) return { ...draft, revision, recipe: undefined };
  const earlier = draft.recipe ?? { depth, start: () => draft };
  const step = (rebuilt: Draft, locale: string): Draft =>
    concatDraft(rebuilt, inner ? { draft: inLocale(inner, locale) } : content);
  return { ...draft, revision, recipe: { depth, earlier, step } };
}

/** Applies one of the edits of `edits.ts` or `clear-styles.ts` to some matches. */
export function edit(draft: Draft, matches: readonly Match[], change: Edit): Draft {
  const { tree, ranges } = draft.revision;
  const edited = indexText(change({ tree, ranges, matches }));
  return { ...draft, revision: settled(edited, draft.origin), recipe: undefined };
}
