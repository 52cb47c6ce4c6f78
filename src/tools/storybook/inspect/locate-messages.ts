// Finds where each recorded message is on the page. The kit adds no markers to the DOM, so a message is found by its
// text, and each match is a "sighting". When several ids have the same text, the story is rendered once with an
// invisible mark in each of those messages, to see which is where.

import { groupBy } from '../../../catalogs/support/group-by.js';
import { type Piece, textOf } from '../../../core/model/piece.js';
import { pickSightings, type Sighting } from '../../sightings/find-sightings.js';
import { ANY_VALUE, placementsOf, type Run, toRuns } from '../../sightings/match-message.js';
import { lettersOf, readPage, toPageText } from '../../sightings/page-text.js';
import { setOverrides } from '../watch/overrides.js';
import type { RecordedText } from '../watch/watched-story.js';
import type { MessagesOnPage } from './page-review.js';

/** For each ambiguous sighting in order, the id whose mark appeared in it. */
type MarkedIds = readonly (string | undefined)[];

/** Turns a formatted piece into a pattern to search for. An element's text is unknown, so it matches any text. */
function runsOf(piece: Piece): Run[] {
  if (typeof piece === 'string') return toRuns(piece, false);
  if (piece.type === 'element') return [ANY_VALUE];
  if (piece.type === 'tag') return piece.children.flatMap(runsOf);
  if (piece.children.some((child) => typeof child === 'object' && child.type === 'element'))
    return piece.children.flatMap((child) =>
      typeof child === 'string' ? toRuns(child, true) : runsOf(child),
    );
  const text = textOf(piece.children);
  // react-i18next's own `Trans` fills in some values after the watcher has seen the text.
  return /^\{\{.*\}\}$/.test(text) ? [ANY_VALUE] : toRuns(text, true);
}

/** Searches the page for the recorded texts. Messages with equal texts share one sighting, with all their ids. */
function findOnPage(texts: readonly RecordedText[]): MessagesOnPage {
  const content = readPage(document.body);
  const page = toPageText(content.holders);
  const alike = groupBy(texts, ({ pieces }) => lettersOf(textOf(pieces)));
  const placements = [...alike.values()].flatMap((group) => {
    const ids = [...new Set(group.map(({ id }) => id))];
    const all = placementsOf(page, { ids, runs: group[0]!.pieces.flatMap(runsOf) });
    // If a text fills a whole label somewhere, its matches inside longer sentences are coincidences.
    const whole = all.filter(({ isWhole }) => isWhole);
    return whole.length ? whole : all;
  });
  return { ...content, sightings: pickSightings(page, placements) };
}

const isAmbiguous = ({ ids }: Sighting): boolean => ids.length > 1;

/** A mark is made of invisible characters. The delimiters keep one mark from being a substring of another. */
const markFor = (index: number): string => `\u2063${'\u2064'.repeat(index + 1)}\u2063`;

/** Renders the stories with marks, reads the page, and renders without them again, all before the browser paints. */
async function readMarks(texts: readonly RecordedText[], ambiguous: readonly Sighting[]): Promise<MarkedIds> {
  // Imported here, because richtext-intl/storybook must load without react-dom installed.
  const { flushSync } = await import('react-dom');
  const marks = new Map(
    Array.from(new Set(ambiguous.flatMap(({ ids }) => ids)), (id, index) => [id, markFor(index)]),
  );
  try {
    flushSync(() => setOverrides({ marks }));
    const { holders, sightings } = findOnPage(texts);
    const markedIn = ({ ids, spans }: Sighting): string | undefined =>
      ids.find(
        (id) => marks.has(id) && spans.some(({ holder }) => holders[holder]!.text.includes(marks.get(id)!)),
      );
    const marked = sightings.filter(isAmbiguous).map(markedIn);
    return marked.length === ambiguous.length ? marked : [];
  } finally {
    flushSync(() => setOverrides({ marks: new Map() }));
  }
}

/** Makes a function that finds the recorded texts on the page, and gives each sighting exactly one id. */
export function createLocator(): (texts: readonly RecordedText[]) => Promise<MessagesOnPage> {
  // Rendering with marks may run an effect that changes the page, which starts another inspection. To end that loop,
  // the marks are read again only when the ambiguous sightings have changed.
  let last = { key: '[]', marked: [] as MarkedIds };

  return async (texts) => {
    let located = findOnPage(texts);
    const ambiguous = located.sightings.filter(isAmbiguous);
    const key = JSON.stringify(
      ambiguous.map(({ ids, spans }) => [ids, located.holders[spans[0]!.holder]!.path]),
    );
    if (ambiguous.length && key !== last.key) {
      last = { key, marked: await readMarks(texts, ambiguous) };
      // The marks have remounted every element whose React key is its text, so the DOM nodes must be found again.
      located = findOnPage(texts);
    }
    const { marked } = last;
    let index = 0;
    const sightings = located.sightings.flatMap((sighting) => {
      if (!isAmbiguous(sighting)) return sighting;
      // A string that the app keeps in state gets no mark, so it takes the last id whose mark appeared nowhere.
      const id = marked[index++] ?? sighting.ids.findLast((other) => !marked.includes(other));
      return id === undefined ? [] : { ...sighting, ids: [id] };
    });
    return { ...located, sightings };
  };
}
