import { lettersOf, type PageText } from './page-text.js';

/** A stretch of a message that no tag cuts: its own words, or a value. */
export interface Run {
  readonly text: string;
  readonly letters: string;
  readonly isValue: boolean;
}

/** A value whose text is not known, and which matches any. */
export const ANY_VALUE: Run = { text: '', letters: '', isValue: true };

/** Text that is only white space gives no run. */
export function toRuns(text: string, isValue: boolean): Run[] {
  const letters = lettersOf(text);
  return letters ? [{ text, letters, isValue }] : [];
}

/** One text that some messages can come to. */
export interface Pattern {
  readonly ids: readonly string[];
  readonly runs: readonly Run[];
}

/** A run, and its offset in the page's letters. */
export interface PlacedRun extends Run {
  readonly from: number;
}

/** A place where a pattern's text could be. */
export interface Placement {
  readonly ids: readonly string[];
  /** Those runs whose text is known. */
  readonly runs: readonly PlacedRun[];
  /** Offsets in the page's letters, around all values too. */
  readonly from: number;
  readonly to: number;
  /** The text is all that its nodes hold, and not a part of a string that the app has joined. */
  readonly isWhole: boolean;
  /** The pattern starts or ends with a value, and the page has no text there. */
  readonly lacksValue: boolean;
}

/** How many letters an unknown value, or a component's own text, may put inside a message. */
const MAX_GAP = 500;

export const endOf = ({ from, letters }: PlacedRun): number => from + letters.length;

const isHolderEdge = ({ spans }: PageText, offset: number): boolean =>
  spans[offset - 1]?.holder !== spans[offset]?.holder;

const isWordEdge = (page: PageText, offset: number): boolean =>
  isHolderEdge(page, offset) ||
  page.spans[offset - 1]!.end < page.spans[offset]!.start ||
  !/^[\p{L}\p{M}]{2}$/u.test(page.letters.slice(offset - 1, offset + 1));

const blockAt = ({ holders, spans }: PageText, offset: number): string | undefined =>
  spans[offset] && holders[spans[offset].holder]!.block;

/** Whether two letters lie in one block, or one's block holds the other's. Two neighbouring buttons do not. */
function areNested(page: PageText, first: number, second: number): boolean {
  const [a, b] = [blockAt(page, first)!, blockAt(page, second)!];
  return a.startsWith(b) || b.startsWith(a);
}

function standsAt(page: PageText, { text, letters, isValue }: Run, from: number): boolean {
  const to = from + letters.length;
  return (
    page.letters.startsWith(letters, from) &&
    (isValue || areNested(page, from, to - 1)) &&
    (!/^\s/.test(text) || isWordEdge(page, from)) &&
    (!/\s$/.test(text) || isWordEdge(page, to))
  );
}

/** The offsets at which a run can follow `offset`. Only an unknown value can end inside a node. */
function* offsetsAfter(page: PageText, offset: number, run: Run, followsValue: boolean): Generator<number> {
  if (standsAt(page, run, offset)) yield offset;
  if (!followsValue && !isHolderEdge(page, offset)) return;
  const ahead = page.letters.slice(offset, offset + MAX_GAP + run.letters.length);
  for (let gap = 0; (gap = ahead.indexOf(run.letters, gap + 1)) > 0;) {
    const from = offset + gap;
    const mayStart = followsValue || isHolderEdge(page, from);
    if (mayStart && areNested(page, offset - 1, from) && standsAt(page, run, from)) yield from;
  }
}

/** The first and last offsets of the holder that has a letter. */
function holderAround(page: PageText, offset: number): [from: number, to: number] {
  let [from, to] = [offset, offset + 1];
  while (!isHolderEdge(page, from) && offset - from < MAX_GAP) from--;
  while (!isHolderEdge(page, to) && to - offset < MAX_GAP) to++;
  return [from, to];
}

/** A value may hold the message's last words too, as "J. Doe" holds the full stop of "Hello, {name}." */
function lastRunOffset(page: PageText, run: Run, first: number): number {
  const atEnd = holderAround(page, first)[1] - run.letters.length;
  return atEnd > first && standsAt(page, run, atEnd) ? atEnd : first;
}

function placeRuns(page: PageText, runs: readonly Run[], start: number): PlacedRun[] | undefined {
  const placed: PlacedRun[] = [];
  for (const [index, run] of runs.entries()) {
    if (run === ANY_VALUE) continue;
    const previous = placed.at(-1);
    const followsValue = runs[index - 1] === ANY_VALUE;
    const [from] = previous ? offsetsAfter(page, endOf(previous), run, followsValue) : [start];
    if (from === undefined) return undefined;
    const isLast = followsValue && index === runs.length - 1;
    placed.push({ ...run, from: isLast && previous ? lastRunOffset(page, run, from) : from });
  }
  return placed;
}

/** The holder that has a value beside a message's word, unless that lies in another part of the page. */
function valueBeside(page: PageText, word: number, beside: number): [from: number, to: number] | undefined {
  return blockAt(page, beside)?.startsWith(blockAt(page, word)!) ? holderAround(page, beside) : undefined;
}

function placeAt(page: PageText, { ids, runs }: Pattern, start: number): Placement | undefined {
  const placed = placeRuns(page, runs, start);
  if (!placed) return undefined;
  const end = endOf(placed.at(-1)!);
  const [opensWithValue, endsWithValue] = [runs[0] === ANY_VALUE, runs.at(-1) === ANY_VALUE];
  const from = opensWithValue ? valueBeside(page, start, start - 1)?.[0] : start;
  const to = endsWithValue ? valueBeside(page, end - 1, end)?.[1] : end;
  const edges = [from ?? start, to ?? end] as const;
  if (!edges.every((edge) => isWordEdge(page, edge))) return undefined;
  return {
    ids,
    runs: placed,
    from: edges[0],
    to: edges[1],
    isWhole: edges.every((edge) => isHolderEdge(page, edge)),
    lacksValue: from === undefined || to === undefined,
  };
}

/** Every place on the page where a pattern's text could be. */
export function placementsOf(page: PageText, pattern: Pattern): Placement[] {
  const known = pattern.runs.filter((run) => run !== ANY_VALUE);
  const [first] = known;
  if (!first || !known.every(({ letters }) => page.letters.includes(letters))) return [];
  const placements: Placement[] = [];
  for (let from = -1; (from = page.letters.indexOf(first.letters, from + 1)) >= 0;) {
    const placement = standsAt(page, first, from) && placeAt(page, pattern, from);
    if (placement) placements.push(placement);
  }
  return placements;
}
