import { groupBy } from '../../../catalogs/support/group-by.js';
import { type Piece, textOf } from '../../../core/model/piece.js';
import { firstWhere } from '../../../core/support/first-where.js';
import type { Shown } from '../watch/recording.js';
import { type Holder, lettersOf, type PageText } from './page-text.js';

/** A place on the page that has a message's text. */
export interface Sighting {
  /** Every id that came to this text. */
  readonly ids: readonly string[];
  readonly holders: readonly Holder[];
  readonly from: number;
  readonly to: number;
}

/** A stretch of a message that no element can cut. */
interface Run {
  readonly letters: string;
  /** A value may be another message's text. */
  readonly isValue: boolean;
}

interface Match {
  readonly ids: readonly string[];
  readonly runs: readonly (Run & { readonly from: number })[];
  readonly from: number;
  readonly to: number;
  /** It is all that its nodes hold, where another match is a part of a string that the app has joined. */
  readonly isWhole: boolean;
}

/** How much text of its own a component may put inside a message. */
const MAX_GAP = 500;

function runsOf(pieces: readonly Piece[]): Run[] {
  return pieces.flatMap((piece) => {
    if (typeof piece === 'object' && piece.type === 'tag') return runsOf(piece.children);
    const letters = lettersOf(textOf([piece]));
    return letters ? { letters, isValue: typeof piece === 'object' } : [];
  });
}

/** Where a run goes on from an offset: right there, or in a later node, past what a component has added. */
function nextPlace({ letters, edges }: PageText, run: Run, offset: number): number | undefined {
  if (letters.startsWith(run.letters, offset)) return offset;
  for (let place = offset; edges.has(offset) && place <= offset + MAX_GAP; place++)
    if (edges.has(place) && letters.startsWith(run.letters, place)) return place;
  return undefined;
}

const partsWords = ({ letters, breaks }: PageText, offset: number): boolean =>
  breaks.has(offset) || !/^[\p{L}\p{M}]{2}$/u.test(letters.slice(offset - 1, offset + 1));

function matchAt(
  page: PageText,
  from: number,
  runs: readonly Run[],
  ids: readonly string[],
): Match | undefined {
  const placed: Match['runs'][number][] = [];
  let to = from;
  for (const run of runs) {
    const place = nextPlace(page, run, to);
    if (place === undefined) return undefined;
    placed.push({ ...run, from: place });
    to = place + run.letters.length;
  }
  if (!partsWords(page, from) || !partsWords(page, to)) return undefined;
  return { ids, runs: placed, from, to, isWhole: page.edges.has(from) && page.edges.has(to) };
}

function matchesOf(page: PageText, runs: readonly Run[], ids: readonly string[]): Match[] {
  const matches: Match[] = [];
  const start = runs[0]?.letters;
  for (
    let at = start ? page.letters.indexOf(start) : -1;
    at >= 0;
    at = page.letters.indexOf(start!, at + 1)
  ) {
    const match = matchAt(page, at, runs, ids);
    if (match) matches.push(match);
  }
  return matches;
}

const lengthOf = ({ runs }: Match): number => runs.reduce((sum, { letters }) => sum + letters.length, 0);
const gapsIn = (match: Match): number => match.to - match.from - lengthOf(match);

/** Whole matches, then long ones, then close ones, each of which takes the message's own words from the rest. */
function pickMatches(matches: Match[], page: PageText): Match[] {
  const taken = new Uint8Array(page.letters.length);
  const seenWhole = new Set(matches.flatMap(({ isWhole, ids }) => (isWhole ? [ids] : [])));
  return matches
    .sort((a, b) => +b.isWhole - +a.isWhole || lengthOf(b) - lengthOf(a) || gapsIn(a) - gapsIn(b))
    .filter(({ isWhole, ids, runs }) => {
      // A word that is a label somewhere is by chance in a sentence elsewhere.
      if (!isWhole && seenWhole.has(ids)) return false;
      if (runs.some(({ from, letters }) => taken.subarray(from, from + letters.length).includes(1)))
        return false;
      for (const { from, letters, isValue } of runs) if (!isValue) taken.fill(1, from, from + letters.length);
      return true;
    });
}

function holdersOf({ runs }: Match, { holders }: PageText): Holder[] {
  const indexAt = (offset: number): number => firstWhere(holders, ({ to }) => to > offset);
  const under = runs.flatMap(({ from, letters }) =>
    holders.slice(indexAt(from), indexAt(from + letters.length - 1) + 1),
  );
  return [...new Set(under)];
}

/** Finds the texts that messages came to, in the order of the page. */
export function findSightings(shown: readonly Shown[], page: PageText): Sighting[] {
  const alike = groupBy(shown, ({ pieces }) => lettersOf(textOf(pieces)));
  const matches = [...alike.values()].flatMap((group) =>
    matchesOf(page, runsOf(group[0]!.pieces), [...new Set(group.map(({ id }) => id))]),
  );
  return pickMatches(matches, page)
    .sort((a, b) => a.from - b.from || b.to - a.to)
    .map((match) => ({ ids: match.ids, holders: holdersOf(match, page), from: match.from, to: match.to }));
}
