import type { LocaleInfo } from '../../../core/locale/locale-info.js';
import type { Offsets } from '../../../core/model/layout-space.js';
import type { TextMatcher } from '../../../core/model/selector.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { memoize } from '../../../core/support/memoize.js';
import { offsetIn } from './grapheme-edges.js';
import { splitBetween } from './intervals.js';
import { createSearch, type SearchOptions } from './search-text.js';
import type { LocatedPiece, Stretch, TreeIndex } from './tree-index.js';

/** Gives the offsets of what it finds within some offsets of the text. */
export type Finder = (within: Offsets) => readonly Offsets[];

const toOffsets = (start: number, end: number): Offsets => ({ start, end });

const splitAtBlocks = ({ blockEdges }: TreeIndex, { start, end }: Offsets): Offsets[] =>
  splitBetween(start, end, blockEdges, toOffsets);

/** Searches each stretch between the edges of blocks by itself, so that no match crosses one. */
function blockByBlock(tree: TreeIndex, search: (part: string, start: number) => readonly Offsets[]): Finder {
  return (within) => {
    if (!within.start && !tree.blockEdges.length) return search(tree.text.slice(0, within.end), 0);
    return splitAtBlocks(tree, within).flatMap((block) =>
      search(tree.text.slice(block.start, block.end), block.start).map(({ start, end }) =>
        toOffsets(block.start + start, block.start + end),
      ),
    );
  };
}

const wordSegmenter = /* @__PURE__ */ memoize(
  (locale) => new Intl.Segmenter([locale, 'en'], { granularity: 'word' }),
);

// Enough to tell a word's edge by. Asking about a whole long text takes time in proportion to its length.
const WORD_CONTEXT = 64;

function isInsideWord(tree: TreeIndex, offset: number, locale: string): boolean {
  const around = {
    start: Math.max(offset - WORD_CONTEXT, 0),
    end: Math.min(offset + WORD_CONTEXT, tree.end),
  };
  const block = splitAtBlocks(tree, around).find(({ end }) => end > offset);
  if (!block) return false;
  const place = offset - block.start;
  return (
    wordSegmenter(locale).segment(tree.text.slice(block.start, block.end)).containing(place)!.index < place
  );
}

export function textFinder(
  tree: TreeIndex,
  matcher: TextMatcher & SearchOptions,
  { tag }: LocaleInfo,
): Finder {
  const search = createSearch(matcher.text, matcher, tag);
  const isUncuttable = (offset: number): boolean =>
    tree.isInsideGrapheme(offset) || (!!matcher.wholeWord && isInsideWord(tree, offset, tag));
  return blockByBlock(tree, (part, start) => search(part, (offset) => isUncuttable(start + offset)));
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
      // An empty match does not move the search on. Half a character would not either.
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

/** The texts that are the message's own, and no value's. */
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
