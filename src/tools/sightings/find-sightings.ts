import { groupBy } from '../../catalogs/support/group-by.js';
import { textOf } from '../../core/model/piece.js';
import type { Shown } from '../storybook/watch/recording.js';
import { type Match, matchesOf } from './match-message.js';
import { type Holder, holderIndexAt, lettersOf, type PageText } from './page-text.js';

/** A place on the page that has a message's text. */
export interface Sighting {
  /** Every id that came to this text. */
  readonly ids: readonly string[];
  readonly holders: readonly Holder[];
  readonly from: number;
  readonly to: number;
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

function holdersOf({ runs }: Match, page: PageText): Holder[] {
  const under = runs.flatMap(({ from, letters }) =>
    page.holders.slice(holderIndexAt(page, from), holderIndexAt(page, from + letters.length - 1) + 1),
  );
  return [...new Set(under)];
}

/** Finds the texts that messages came to, in the order of the page. */
export function findSightings(shown: readonly Shown[], page: PageText): Sighting[] {
  const alike = groupBy(shown, ({ pieces }) => lettersOf(textOf(pieces)));
  const matches = [...alike.values()].flatMap((group) =>
    matchesOf(page, group[0]!.pieces, [...new Set(group.map(({ id }) => id))]),
  );
  return pickMatches(matches, page)
    .sort((a, b) => a.from - b.from || b.to - a.to)
    .map((match) => ({ ids: match.ids, holders: holdersOf(match, page), from: match.from, to: match.to }));
}
