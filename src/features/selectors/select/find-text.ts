import type { LocaleInfo } from '../../../core/locale/locale-info.js';
import type { Offsets } from '../../../core/model/layout-space.js';
import type { TextMatcher } from '../../../core/model/selector.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { memoize } from '../../../core/support/memoize.js';
import { splitAt } from './intervals.js';
import { createSearch, type SearchOptions } from './search-text.js';
import { type LocatedPiece, offsetIn, type Stretch, type TreeIndex } from './tree-index.js';

/** Searches a part of the message's text, and returns the offsets of the matches. */
export type Finder = (within: Offsets) => readonly Offsets[];

const splitAtBlocks = ({ blockEdges }: TreeIndex, { start, end }: Offsets): Offsets[] =>
  splitAt({ from: start, to: end }, blockEdges).map(({ from, to }) => ({ start: from, end: to }));

/** Searches the text of each block separately, so that no match crosses a block's edge. */
function blockByBlock(tree: TreeIndex, search: (part: string, start: number) => readonly Offsets[]): Finder {
  return (within) => {
    if (!within.start && !tree.blockEdges.length) return search(tree.text.slice(0, within.end), 0);
    return splitAtBlocks(tree, within).flatMap((block) =>
      search(tree.text.slice(block.start, block.end), block.start).map(({ start, end }) => ({
        start: block.start + start,
        end: block.start + end,
      })),
    );
  };
}

const wordSegmenter = /* @__PURE__ */ memoize(
  (locale) => new Intl.Segmenter([locale, 'en'], { granularity: 'word' }),
);

// Enough characters to find a word boundary. `Intl.Segmenter` takes time in proportion to the text that it is given.
const WORD_CONTEXT = 64;

function isInsideWord(tree: TreeIndex, offset: number, locale: string): boolean {
  const around = {
    start: Math.max(offset - WORD_CONTEXT, 0),
    end: Math.min(offset + WORD_CONTEXT, tree.end),
  };
  const block = splitAtBlocks(tree, around).find(({ end }) => end > offset);
  if (!block) return false;
  const offsetInBlock = offset - block.start;
  return (
    wordSegmenter(locale).segment(tree.text.slice(block.start, block.end)).containing(offsetInBlock)!.index <
    offsetInBlock
  );
}

export function textFinder(
  tree: TreeIndex,
  matcher: TextMatcher & SearchOptions,
  { tag }: LocaleInfo,
): Finder {
  const search = createSearch(matcher.text, matcher, tag);
  const forbidsEdge = (offset: number): boolean =>
    tree.isInsideGrapheme(offset) || (!!matcher.wholeWord && isInsideWord(tree, offset, tag));
  return blockByBlock(tree, (part, start) => search(part, (offset) => forbidsEdge(start + offset)));
}

const patternsWith = /* @__PURE__ */ memoize(
  (flags) => memoize((source) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`)),
  1000,
);

export function regexFinder(
  tree: TreeIndex,
  { regex, flags }: { regex: RegExp | string; flags?: string | undefined },
): Finder {
  const pattern =
    typeof regex === 'string'
      ? patternsWith(flags ?? '')(regex)
      : patternsWith(flags ?? regex.flags)(regex.source);
  return blockByBlock(tree, (part) => {
    const found: Offsets[] = [];
    for (let match; (match = pattern.exec(part));) {
      if (match[0]) found.push({ start: match.index, end: pattern.lastIndex });
      // Step over an empty match, by a whole code point: a Unicode pattern would step back from half of one.
      else pattern.lastIndex += (part.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    }
    return found;
  });
}

export function rangeFinder(tree: TreeIndex, [first, last]: readonly [number, number]): Finder {
  if (isNaN(first) || isNaN(last)) throw new TypeError('range takes two numbers');
  return (within) => {
    const start = offsetIn(tree, within.start, within.end, first);
    const end = offsetIn(tree, within.start, within.end, last);
    return start < end || first === last ? splitAtBlocks(tree, { start, end }) : [];
  };
}

/** The message's own texts, without those of its values. */
function literalsIn(siblings: readonly LocatedPiece[]): Stretch[] {
  return siblings.flatMap((located) => {
    const { content = located } = located;
    if (typeof located.piece === 'string') return content.start < content.end ? content : [];
    return located.piece.type === 'tag' ? literalsIn(located.children) : [];
  });
}

export function literalFinder(tree: TreeIndex): Finder {
  const literals = literalsIn(tree.children);
  return (within) => {
    if (within.start === within.end) return [];
    return literals
      .slice(
        firstWhere(literals, ({ end }) => end > within.start),
        firstWhere(literals, ({ start }) => start >= within.end),
      )
      .map(({ start, end }) => ({ start: Math.max(start, within.start), end: Math.min(end, within.end) }));
  };
}
