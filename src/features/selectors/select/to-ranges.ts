import { isBlock } from '../../../core/model/piece.js';
import type { FlatStyle, Rule } from '../../../core/model/style.js';
import type { StyledRange } from '../../../core/model/styled-range.js';
import { itemAt } from './intervals.js';
import { joinMatches, type Match } from './match.js';
import type { TreeIndex } from './tree-index.js';

/** A link is computed from the text that matched, not from what `mapText` or an edit makes of it. */
function styleFor({ text }: TreeIndex, { start, end }: Match, style: FlatStyle): FlatStyle {
  const { href } = style;
  return typeof href === 'function' ? { ...style, href: () => href(text.slice(start, end)) } : style;
}

/** A list in a list is an element of its own, and must get the style as the outer one does. */
function nestedElements(matches: readonly Match[], joined: readonly Match[], style: FlatStyle): Match[] {
  return matches.filter((match) => {
    const outer = itemAt(joined, match.from);
    const needsOwn = match.owner && (!style.as || isBlock(match.owner.piece));
    return needsOwn && outer?.owner && outer !== match;
  });
}

/** The ranges that give a selector's matches a style. */
export function toRanges(
  tree: TreeIndex,
  matches: readonly Match[],
  style: FlatStyle,
  rule?: Rule,
): StyledRange[] {
  // Each computed link has an address of its own.
  let styled = joinMatches(tree, matches, typeof style.href === 'function');
  if (styled.length < matches.length && !style.href && !style.wrap)
    styled = [...styled, ...nestedElements(matches, styled, style)];
  return styled.map((match) => {
    const { from, to } = match.owner ?? match;
    return {
      kind: 'override',
      from,
      to,
      style: styleFor(tree, match, style),
      isNode: !!match.owner,
      rule,
      byRule: !!rule,
    };
  });
}
