import type { FlatRule, FlatStyle } from '../../../core/model/style.js';
import type { Selector } from '../../../core/model/selector.js';
import type { StyledRange } from '../../../core/model/piece.js';
import type { Context } from '../../../core/seams.js';
import { changesText, makesElement } from '../../../core/theme/merge-styles.js';
import { findMatches } from '../select/find-matches.js';
import { itemAt, subtract } from '../select/intervals.js';
import type { Match } from '../select/match.js';
import { clearedIn, type IndexedText, type TagNames, toRanges } from '../select/styled-ranges.js';
import type { TreeIndex } from '../select/tree-index.js';
import { isHighlight } from './highlights.js';

/** The union of a set of tag names and some more. The set is copied only if it grows. */
export const withTagNames = (known: TagNames, names: readonly string[]): TagNames =>
  names.every((name) => known?.has(name)) ? known : new Set([...(known ?? []), ...names]);

/** The rules that are still due once `settleText` has run. */
export const keepsText = (style: FlatStyle): boolean => !changesText(style);

/**
 * Runs the theme's rules whose style passes `isDue`, and returns the text with its ranges in order of priority:
 * the themes of embedded `RichString`s, then the rules, then `.style()`.
 */
export function applyRules(
  { tree, ranges, selectedTags }: IndexedText,
  context: Context,
  isDue: (style: FlatStyle) => boolean,
  highlights?: readonly Match[],
): IndexedText {
  const { rules } = context.theme;
  const cleared = clearedIn(ranges);
  const fromRules = ranges.filter(({ rule }) => rule);
  const ordered = ranges.filter(({ kind }) => kind === 'nested');
  const tagNames: string[] = [];

  function find(selector: Selector, marks?: readonly Match[]): readonly Match[] {
    const found = findMatches(tree, selector, context, marks);
    for (const name of found.tagNames) tagNames.push(name);
    return found.matches;
  }

  // A rule that has changed the text keeps its ranges, even if its theme no longer applies.
  for (const range of fromRules) if (!rules.some(({ source }) => source === range.rule)) ordered.push(range);

  for (const rule of rules) {
    const { source, style } = rule;
    // A rule that changes text runs only once, since it would not find the same matches in its own result.
    const earlier = changesText(style) ? fromRules.filter((range) => range.rule === source) : [];
    let matches: readonly Match[] = [];
    if (!earlier.length && isDue(style)) matches = find(source?.select, highlights);
    else if (highlights?.length) {
      // Such a rule ran before there were highlights, so it still needs the matches that the highlights add.
      const known = new Set(find(source?.select).map(({ from }) => from));
      matches = find(source?.select, highlights).filter(({ from }) => !known.has(from));
    }
    let added = rangesOfRule(tree, matches, rule);
    if (cleared.length) added = added.flatMap((range) => subtract(range, cleared));
    for (const range of earlier) ordered.push(range);
    for (const range of added) ordered.push(range);
  }
  for (const range of ranges) if (range.kind !== 'nested' && !range.rule) ordered.push(range);
  return { tree, ranges: ordered, selectedTags: withTagNames(selectedTags, tagNames) };
}

/** Highlights are never joined with a rule's other matches: an element around both would change with each search. */
function rangesOfRule(
  tree: TreeIndex,
  matches: readonly Match[],
  { style, source }: FlatRule,
): StyledRange[] {
  if (!matches.some(isHighlight)) return toRanges(tree, matches, style, source);
  const otherMatches = matches.filter((match) => !isHighlight(match));
  const others = toRanges(tree, otherMatches, style, source);
  // A highlight that is inside the rule's element already needs no second one.
  const isInElement = ({ from, to }: Match): boolean =>
    makesElement(style) && (itemAt(others, from)?.to ?? 0) >= to;
  const marks = matches.filter((match) => isHighlight(match) && !isInElement(match));
  return [...others, ...toRanges(tree, marks, style, source)];
}
