import type { Language } from '../../../core/locale/language.js';
import type { TextMatcher } from '../../../core/model/selector.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { cutAt, type Interval } from '../../../core/support/intervals.js';
import { memoize } from '../../../core/support/memoize.js';
import { offsetIn } from './grapheme-edges.js';
import type { Layout, Located, Stretch } from './locate.js';
import { createSearch, type SearchOptions } from './search-text.js';

/** Gives the offsets of what it finds within some offsets of the text. */
export type Finder = (within: Interval) => Interval[];

/** Searches each stretch between the edges of blocks by itself, so that no match crosses one. */
function blockByBlock(
  { text, blockEdges }: Layout,
  search: (part: string, start: number) => Iterable<readonly number[]>,
): Finder {
  return (within) => {
    const found: Interval[] = [];
    for (const { from, to } of cutAt(within, blockEdges)) {
      for (const [start, end] of search(text.slice(from, to), from))
        found.push({ from: from + start!, to: from + end! });
    }
    return found;
  };
}

const wordSegmenter = /* @__PURE__ */ memoize(
  (locale) => new Intl.Segmenter([locale, 'en'], { granularity: 'word' }),
);

// Enough to tell a word's edge by. Asking about a whole long text takes time in proportion to its length.
const WORD_CONTEXT = 64;

function isInsideWord({ text, blockEdges }: Layout, offset: number, locale: string): boolean {
  const around = {
    from: Math.max(offset - WORD_CONTEXT, 0),
    to: Math.min(offset + WORD_CONTEXT, text.length),
  };
  const block = cutAt(around, blockEdges).find(({ to }) => to > offset);
  if (!block) return false;
  const place = offset - block.from;
  return wordSegmenter(locale).segment(text.slice(block.from, block.to)).containing(place)!.index < place;
}

export function textFinder(layout: Layout, matcher: TextMatcher & SearchOptions, { tag }: Language): Finder {
  const search = createSearch(matcher.text, matcher, tag);
  const isUncuttable = (offset: number): boolean =>
    layout.isInsideGrapheme(offset) || (!!matcher.wholeWord && isInsideWord(layout, offset, tag));
  return blockByBlock(layout, (part, start) => search(part, (offset) => isUncuttable(start + offset)));
}

export function regexFinder(
  layout: Layout,
  { regex, flags }: { regex: RegExp | string; flags?: string | undefined },
): Finder {
  const given = flags ?? (typeof regex === 'string' ? '' : regex.flags);
  const pattern = new RegExp(regex, `${given.replace(/[gy]/g, '')}g`);
  return blockByBlock(layout, (part) => {
    const found: number[][] = [];
    for (let match; (match = pattern.exec(part));) {
      if (match[0]) found.push([match.index, pattern.lastIndex]);
      // An empty match does not move the search on. Half a character would not either.
      else pattern.lastIndex += (part.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    }
    return found;
  });
}

export function rangeFinder(layout: Layout, [first, last]: readonly [number, number]): Finder {
  if (isNaN(first) || isNaN(last)) throw new TypeError('range takes two numbers');
  return (within) => {
    const from = offsetIn(layout, within.from, within.to, first);
    const to = offsetIn(layout, within.from, within.to, last);
    return from < to || first === last ? cutAt({ from, to }, layout.blockEdges) : [];
  };
}

/** The texts that are the message's own, and no value's. */
function literalsIn(siblings: readonly Located[]): Stretch[] {
  return siblings.flatMap((located) => {
    const { content = located } = located;
    if (typeof located.piece === 'string') return content.start < content.end ? content : [];
    return located.piece.type === 'tag' ? literalsIn(located.children) : [];
  });
}

export function literalFinder(layout: Layout): Finder {
  const literals = literalsIn(layout.children);
  return ({ from, to }) => {
    if (from === to) return [];
    return literals
      .slice(
        firstWhere(literals, ({ end }) => end > from),
        firstWhere(literals, ({ start }) => start >= to),
      )
      .map(({ start, end }) => ({ from: Math.max(start, from), to: Math.min(end, to) }));
  };
}
