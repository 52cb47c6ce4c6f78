import { endOf, type PlacedRun, type Placement } from './match-message.js';
import { type PageText, type Span, textOfSpans } from './page-text.js';

/** A place on the page that shows a message. */
export interface Sighting {
  /** Every id that can come to this text. */
  readonly ids: readonly string[];
  /** All of the text, with its values. */
  readonly spans: readonly Span[];
  /** The message's own words, without its values. */
  readonly words: readonly Span[];
  /** The text is all that its nodes hold. */
  readonly isWhole: boolean;
}

/** One span for each holder between two offsets in the page's letters. */
function spansBetween({ holders, spans }: PageText, from: number, to: number): Span[] {
  const [first, last] = [spans[from]!, spans[to - 1]!];
  return holders.slice(first.holder, last.holder + 1).map(({ text }, index) => {
    const holder = first.holder + index;
    return { holder, start: index ? 0 : first.start, end: holder < last.holder ? text.length : last.end };
  });
}

/** A run's spans, with the spaces that part it from a value, since another language may have none there. */
function wordsOf(page: PageText, run: PlacedRun): Span[] {
  return spansBetween(page, run.from, endOf(run)).map(({ holder, start, end }) => {
    const { text } = page.holders[holder]!;
    const isSpaceAt = (offset: number): boolean => /\s/.test(text.charAt(offset));
    return {
      holder,
      start: start - Number(/^\s/.test(run.text) && isSpaceAt(start - 1)),
      end: end + Number(/\s$/.test(run.text) && isSpaceAt(end)),
    };
  });
}

/** What makes one placement likelier than another, the weightiest first. */
function rankOf(page: PageText, placement: Placement, expected: ReadonlySet<string>): number[] {
  const { ids, runs, isWhole, lacksValue } = placement;
  const length = runs.reduce((sum, { letters }) => sum + letters.length, 0);
  const hasSameCase = runs.every((run) =>
    run.text.includes(textOfSpans(spansBetween(page, run.from, endOf(run)), page.holders)),
  );
  const gaps = endOf(runs.at(-1)!) - runs[0]!.from - length;
  return [length, ids.some((id) => expected.has(id)), isWhole, !lacksValue, hasSameCase, -gaps].map(Number);
}

function compareRanks(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((term, at) => term !== b[at]);
  return index < 0 ? 0 : b[index]! - a[index]!;
}

/**
 * Picks the likeliest placements that share no words, and gives them in the order of the page. A value may hold
 * another message. Of equal texts, those with an `expected` id win.
 */
export function pickSightings(
  page: PageText,
  placements: readonly Placement[],
  expected: ReadonlySet<string> = new Set(),
): Sighting[] {
  const ranked = placements
    .map((placement) => ({ placement, rank: rankOf(page, placement, expected) }))
    .sort((a, b) => compareRanks(a.rank, b.rank));
  const taken = new Uint8Array(page.letters.length);
  const picked = new Map<string, { placement: Placement; ids: Set<string> }>();
  for (const { placement, rank } of ranked) {
    const { ids, runs } = placement;
    const key = JSON.stringify([rank, runs.map((run) => [run.from, endOf(run)])]);
    const equal = picked.get(key);
    if (equal) for (const id of ids) equal.ids.add(id);
    else if (!runs.some((run) => taken.subarray(run.from, endOf(run)).includes(1))) {
      picked.set(key, { placement, ids: new Set(ids) });
      for (const run of runs) if (!run.isValue) taken.fill(1, run.from, endOf(run));
    }
  }
  return [...picked.values()]
    .sort((a, b) => a.placement.from - b.placement.from || b.placement.to - a.placement.to)
    .map(({ placement: { runs, from, to, isWhole }, ids }) => ({
      ids: [...ids],
      spans: spansBetween(page, from, to),
      words: runs.flatMap((run) => (run.isValue ? [] : wordsOf(page, run))),
      isWhole,
    }));
}

/** The sighting that has the most text in some holders. */
export function mainSighting<T extends Sighting>(
  sightings: readonly T[],
  isAmong: (holder: number) => boolean,
): T | undefined {
  let best: { sighting?: T; length: number } = { length: 0 };
  for (const sighting of sightings) {
    const length = sighting.spans
      .filter(({ holder }) => isAmong(holder))
      .reduce((sum, { start, end }) => sum + end - start, 0);
    if (length > best.length) best = { sighting, length };
  }
  return best.sighting;
}
