// What fits worse in a translated screen than in the source locale's, and which messages are to blame.

import { groupBy } from '../../../catalogs/support/group-by.js';
import { mainSighting } from '../../sightings/find-sightings.js';
import { shapeOf } from '../../sightings/page-text.js';
import type { Fault, ShownCause } from '../findings.js';
import { type LayoutCode, PERFECT_FIT, regressionsOf } from '../fit.js';
import type { Blame, Probe, Subject, Suspect } from '../snapshot.js';
import { placeOfSighting } from './identify.js';
import type { PairedScreens, PairedSighting } from './pair-messages.js';

/** Runs the probe's search in the screen that is open. */
export type CauseFinder = (...inquiry: Parameters<Probe['findCauses']>) => Promise<(Blame[] | null)[]>;

interface Regression {
  readonly index: number;
  readonly subject: Subject;
  readonly original: Subject | undefined;
  readonly codes: readonly LayoutCode[];
}

function findRegressions({ translated, pairs }: PairedScreens): Regression[] {
  const all = translated.subjects.flatMap((subject, index) => {
    const original = pairs[index];
    // A text that the source lacks may be hidden on purpose.
    const codes = regressionsOf(subject.fit, original?.fit ?? PERFECT_FIT).filter(
      (code) => original || code !== 'hidden',
    );
    return codes.length ? { index, subject, original, codes } : [];
  });
  const texts = all.filter(({ subject }) => subject.kind === 'text');
  // A control is no second victim beside its own text.
  return all.filter(
    ({ subject: { kind, path } }) =>
      kind === 'text' || !texts.some(({ subject }) => subject.path.startsWith(path)),
  );
}

/** Each of the source's words goes into an element like its own, so that bold text stays bold. */
function withSourceWords(
  { words, original }: PairedSighting,
  { source, translated }: PairedScreens,
): Suspect[number] {
  const replaced = words.map((span) => ({ ...span, sourceText: '' }));
  const byShape = groupBy(replaced, ({ holder }) => shapeOf(translated.holders[holder]!.path));
  for (const { holder, start, end } of original!.words) {
    const { text, path } = source.holders[holder]!;
    const alike = byShape.get(shapeOf(path)) ?? replaced.slice(0, 1);
    (alike.length > 1 ? alike.shift()! : alike[0]!).sourceText += text.slice(start, end);
  }
  return replaced;
}

export async function findLayoutFaults(
  screens: PairedScreens,
  sightings: readonly PairedSighting[],
  findCauses: CauseFinder,
): Promise<Fault[]> {
  const { source, translated } = screens;
  const regressions = findRegressions(screens);
  if (!regressions.length) return [];
  const changed = sightings.filter(
    ({ original, wording, words }) => words.length && original && original.wording !== wording,
  );
  const suspects = [...groupBy(changed, ({ ids }) => ids.join('\0')).values()];
  const verdicts = await findCauses({
    victims: regressions.map(({ index, original }) => ({
      subject: index,
      sourceFit: original?.fit ?? PERFECT_FIT,
    })),
    suspects: suspects.map((same) => same.map((sighting) => withSourceWords(sighting, screens))),
  });

  function toCause({ suspect, fits, sighting }: Blame): ShownCause {
    const blamed = suspects[suspect]![sighting]!;
    const inSource = placeOfSighting(blamed.original!, source);
    return { ...placeOfSighting(blamed, translated), ids: blamed.ids, fits, inSource };
  }

  return regressions.flatMap(({ subject, original, codes }, at) => {
    const blames = verdicts[at];
    if (!blames) return [];
    const atFault = new Set(subject.faulty.length ? subject.faulty : subject.holders);
    return codes.map((code) => ({
      code,
      severity: blames.length ? 'error' : 'warning',
      id: mainSighting(sightings, (holder) => atFault.has(holder))?.ids[0] ?? null,
      text: subject.text,
      shown: subject,
      inSource: original,
      causes: blames.map(toCause),
    }));
  });
}
