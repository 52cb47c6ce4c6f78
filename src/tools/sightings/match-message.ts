import { type Piece, textOf } from '../../core/model/piece.js';
import { holderIndexAt, lettersOf, type PageText } from './page-text.js';

/** A stretch of a message that no element can cut. */
interface Run {
  readonly letters: string;
  /** A value may be another message's text. */
  readonly isValue: boolean;
}

/** A place where a message's text could be. */
export interface Match {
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

/** react-i18next's own `Trans` fills in some values after the watcher has seen the text. */
const isUnfilled = ({ letters, isValue }: Run): boolean => isValue && /^\{\{.*\}\}$/.test(letters);

/** An unfilled value is what the page has before the next run, or else to the end of its node. */
function filledFrom(page: PageText, offset: number, next: Run | undefined): Run {
  const ahead = page.letters.slice(offset, offset + MAX_GAP);
  const length =
    next && !isUnfilled(next)
      ? ahead.indexOf(next.letters)
      : (page.holders[holderIndexAt(page, offset)]?.to ?? offset) - offset;
  return { letters: ahead.slice(0, Math.max(length, 0)), isValue: true };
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
  for (const [index, given] of runs.entries()) {
    const run = isUnfilled(given) ? filledFrom(page, to, runs[index + 1]) : given;
    const place = nextPlace(page, run, to);
    if (place === undefined) return undefined;
    placed.push({ ...run, from: place });
    to = place + run.letters.length;
  }
  if (!partsWords(page, from) || !partsWords(page, to)) return undefined;
  return { ids, runs: placed, from, to, isWhole: page.edges.has(from) && page.edges.has(to) };
}

export function matchesOf(page: PageText, pieces: readonly Piece[], ids: readonly string[]): Match[] {
  const all = runsOf(pieces);
  const first = all.find((run) => !isUnfilled(run));
  if (!first) return [];
  const runs = all.slice(all.indexOf(first));
  const matches: Match[] = [];
  for (let from = -1; (from = page.letters.indexOf(first.letters, from + 1)) >= 0;) {
    const match = matchAt(page, from, runs, ids);
    if (match) matches.push(match);
  }
  return matches;
}
