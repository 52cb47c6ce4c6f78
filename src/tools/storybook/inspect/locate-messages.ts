import { override } from '../watch/overrides.js';
import type { Shown } from '../watch/recording.js';
import { findSightings, type Sighting } from './find-sightings.js';
import { readPageText } from './page-text.js';

/** A place on the page, and the one message that it shows. */
export interface Located extends Omit<Sighting, 'ids'> {
  readonly id: string;
}

/** Invisible, and no part of another mark. */
const markFor = (index: number): string => `\u2063${'\u2064'.repeat(index + 1)}\u2063`;

const sight = (shown: readonly Shown[]): Sighting[] => findSightings(shown, readPageText(document.body));

/**
 * Renders the stories with some messages marked, and at once again without, so that no one sees the marks.
 * Gives the id whose mark each sighting had.
 */
async function readMarks(shown: readonly Shown[], ids: readonly string[]): Promise<(string | undefined)[]> {
  // Only a page needs it, and this entry also loads where there is none.
  const { flushSync } = await import('react-dom');
  const marks = new Map(ids.map((id, index) => [id, markFor(index)]));
  try {
    flushSync(() => override({ marks }));
    return sight(shown).map((sighting) =>
      sighting.ids.find(
        (id) => marks.has(id) && sighting.holders.some(({ text }) => text.includes(marks.get(id)!)),
      ),
    );
  } finally {
    flushSync(() => override({ marks: new Map() }));
  }
}

/** Where each message is on the page. Texts are found by their letters, and equal ones told apart by marks. */
export async function locateMessages(shown: readonly Shown[]): Promise<Located[]> {
  let sightings = sight(shown);
  const doubtful = new Set(sightings.flatMap(({ ids }) => (ids.length > 1 ? ids : [])));
  let marked: (string | undefined)[] = [];
  if (doubtful.size) {
    marked = await readMarks(shown, [...doubtful]);
    // An element whose key is its text has been replaced.
    sightings = sight(shown);
    if (marked.length !== sightings.length) marked = [];
  }
  const found = new Set(marked);
  return sightings.flatMap(({ ids, ...place }, index) => {
    // A string that was kept in state takes no mark. It is one of the ids that showed theirs nowhere.
    const id = marked[index] ?? ids.find((candidate) => !found.has(candidate));
    return id === undefined ? [] : { ...place, id };
  });
}
