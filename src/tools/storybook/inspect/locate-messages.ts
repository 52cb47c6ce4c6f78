import { override } from '../watch/overrides.js';
import type { Shown } from '../watch/recording.js';
import { findSightings, type Sighting } from '../../sightings/find-sightings.js';
import { readPageText } from '../../sightings/page-text.js';
import { elementOf, type Located, pathOf } from './places.js';

/** For each doubtful sighting, the id whose mark it had. */
type Marked = readonly (string | undefined)[];

/** Invisible, and no part of another mark. */
const markFor = (index: number): string => `\u2063${'\u2064'.repeat(index + 1)}\u2063`;

const sight = (shown: readonly Shown[]): Sighting[] => findSightings(shown, readPageText(document.body));

const isDoubtful = ({ ids }: Sighting): boolean => ids.length > 1;

/** Renders the stories with some messages marked, and at once again without, so that no one sees the marks. */
async function readMarks(shown: readonly Shown[], doubtful: readonly Sighting[]): Promise<Marked> {
  // Only a page needs it, and this entry also loads where there is none.
  const { flushSync } = await import('react-dom');
  const marks = new Map(
    Array.from(new Set(doubtful.flatMap(({ ids }) => ids)), (id, index) => [id, markFor(index)]),
  );
  const markedIn = ({ ids, holders }: Sighting): string | undefined =>
    ids.find((id) => marks.has(id) && holders.some(({ text }) => text.includes(marks.get(id)!)));
  try {
    flushSync(() => override({ marks }));
    const marked = sight(shown).filter(isDoubtful).map(markedIn);
    return marked.length === doubtful.length ? marked : [];
  } finally {
    flushSync(() => override({ marks: new Map() }));
  }
}

/** Makes a function that finds where each message is: by its letters, and among equal texts by marks. */
export function createLocator(): (shown: readonly Shown[]) => Promise<Located[]> {
  // A render may start an effect that changes the page, and so another inspection. The same doubt is not tried twice.
  let settled = { doubt: '[]', marked: [] as Marked };

  return async (shown) => {
    let sightings = sight(shown);
    const doubtful = sightings.filter(isDoubtful);
    const doubt = JSON.stringify(
      doubtful.map(({ ids, holders }) => [ids, pathOf(elementOf(holders[0]!.node))]),
    );
    if (doubtful.length && doubt !== settled.doubt) {
      settled = { doubt, marked: await readMarks(shown, doubtful) };
      // An element whose key is its text has been replaced.
      sightings = sight(shown);
    }
    const { marked } = settled;
    let index = 0;
    return sightings.flatMap((sighting) => {
      const { ids, ...place } = sighting;
      // A string that was kept in state takes no mark. It is the latest of those that showed theirs nowhere.
      const id = isDoubtful(sighting)
        ? (marked[index++] ?? ids.findLast((other) => !marked.includes(other)))
        : ids[0];
      return id === undefined ? [] : { ...place, id };
    });
  };
}
