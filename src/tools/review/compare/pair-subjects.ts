import { addTo } from '../../../core/support/objects.js';
import { shapeOf } from '../../sightings/page-text.js';
import type { Subject } from '../snapshot.js';
import type { Identified } from './identify.js';

interface Described extends Subject {
  readonly ids: readonly string[];
  readonly shape: string;
}

function describeSubjects({ subjects, sightings }: Identified): Described[] {
  const idsByHolder = new Map<number, string[]>();
  for (const { ids, words } of sightings.filter(({ isSure }) => isSure))
    for (const { holder } of words) for (const id of ids) addTo(idsByHolder, holder, id);
  return subjects.map((subject) => ({
    ...subject,
    ids: subject.holders.flatMap((holder) => idsByHolder.get(holder) ?? []),
    shape: shapeOf(subject.path),
  }));
}

/**
 * What two subjects must share, the best evidence first. Content comes before place, so that shuffled rows find
 * themselves, and a place pairs what differs: a date, or random data.
 */
const EVIDENCE: readonly ((subject: Described) => readonly string[])[] = [
  ({ path, text }) => [`${path} ${text}`],
  ({ path, ids }) => ids.map((id) => `${path} ${id}`),
  ({ shape, text }) => [`${shape} ${text}`],
  ({ shape, ids }) => ids.map((id) => `${shape} ${id}`),
  ({ path }) => [path],
  ({ ids }) => ids,
  ({ text }) => [text],
  ({ shape }) => [shape],
];

/** For each subject of a translated screen, the same one in the source locale, if that has it. */
export function pairSubjects(source: Identified, translated: Identified): (Subject | undefined)[] {
  const [originals, subjects] = [describeSubjects(source), describeSubjects(translated)];
  const pairs: (Subject | undefined)[] = subjects.map(() => undefined);
  const unpaired = new Set(originals);
  for (const keysOf of EVIDENCE) {
    // Each list is a stack with the page's first subject on top.
    const waiting = new Map<string, Described[]>();
    for (const original of [...unpaired].reverse())
      for (const key of keysOf(original)) addTo(waiting, `${original.kind} ${key}`, original);

    function take(subject: Described): Subject | undefined {
      for (const stack of keysOf(subject).map((key) => waiting.get(`${subject.kind} ${key}`) ?? [])) {
        for (let original; (original = stack.pop());) if (unpaired.delete(original)) return original;
      }
      return undefined;
    }
    subjects.forEach((subject, index) => (pairs[index] ??= take(subject)));
  }
  // A translator's tags can cut a message into more texts than the source has.
  const shareId = (a: Described, b: Described): boolean =>
    a.kind === b.kind && a.ids.some((id) => b.ids.includes(id));
  return subjects.map((subject, index) => pairs[index] ?? originals.find((other) => shareId(subject, other)));
}
