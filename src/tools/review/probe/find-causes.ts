// Finds the messages to shorten, by experiment: change some texts, measure, and put them back. All of it happens in
// one task, so the app never renders in between.

import { firstWhere } from '../../../core/support/first-where.js';
import { type DomHolder, kinship, type Span } from '../../sightings/page-text.js';
import { type Fit, regressionsOf } from '../fit.js';
import type { Blame, Suspect } from '../snapshot.js';

export interface Scene {
  readonly holders: readonly DomHolder[];
  readonly suspects: readonly Suspect[];
  readonly victims: readonly { readonly path: string; readonly sourceFit: Fit }[];
  /** The fit of each victim now. */
  measure(): readonly Fit[];
}

interface Edit extends Span {
  readonly text: string;
}

/** How many of the nearest messages are tried alone, before any are tried together. */
const NEAREST = 8;
/** The share of a text that a cure may leave cut or covered, beyond what the source locale does. */
const ROUNDING = 0.02;
/** Letters differ in width, so another text of the measured length may not fit. One of this share nearly always does. */
const SAFE_SHARE = 0.85;

let segmenter: Intl.Segmenter | undefined;

const charactersOf = (text: string): string[] =>
  Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);

function measureWith(edits: readonly Edit[], scene: Scene): readonly Fit[] {
  const texts = new Map<DomHolder['node'], string>();
  for (const { holder, start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
    const { node, text: atSnapshot } = scene.holders[holder]!;
    const whole = texts.get(node) ?? atSnapshot;
    texts.set(node, whole.slice(0, start) + text + whole.slice(end));
  }
  const originals = Array.from(texts.keys(), (node) => [node, node.nodeValue] as const);
  try {
    for (const [node, text] of texts) node.nodeValue = text;
    return scene.measure();
  } finally {
    for (const [node, text] of originals) node.nodeValue = text;
  }
}

/** A suspect, and the ways to change it. */
interface Candidate {
  readonly index: number;
  /** The translation's length in characters, without its values. */
  readonly length: number;
  /** How many characters longer than the source text the translation is. */
  readonly growth: number;
  readonly paths: readonly string[];
  readonly toSource: readonly Edit[];
  /** Keeps the start of the translation. */
  shortenTo(share: number): Edit[];
}

function toCandidate(suspect: Suspect, index: number, holders: readonly DomHolder[]): Candidate {
  const sightings = suspect.map((words) => {
    const characters = words.map(({ holder, start, end }) =>
      charactersOf(holders[holder]!.text.slice(start, end)),
    );
    const sourceLength = charactersOf(words.map(({ sourceText }) => sourceText).join('')).length;
    return { words, characters, length: characters.flat().length, sourceLength };
  });
  const length = Math.max(...sightings.map((sighting) => sighting.length));
  return {
    index,
    length,
    growth: Math.max(...sightings.map((sighting) => sighting.length - sighting.sourceLength)),
    paths: suspect.map(([first]) => holders[first!.holder]!.path),
    toSource: suspect.flat().map((span) => ({ ...span, text: span.sourceText })),
    shortenTo: (share) =>
      sightings.flatMap(({ words, characters }) => {
        let left = Math.round(share * length);
        return words.map((span, at) => {
          const kept = characters[at]!.slice(0, left);
          left -= kept.length;
          return { ...span, text: kept.join('') };
        });
      }),
  };
}

/** The victim's own messages come first, and of equally near messages, the one that grew most. */
function nearestFirst(candidates: readonly Candidate[], path: string): Candidate[] {
  const kin = new Map(
    candidates.map((each) => [each, Math.max(...each.paths.map((own) => kinship(own, path)))]),
  );
  return candidates.toSorted((a, b) => kin.get(b)! - kin.get(a)! || b.growth - a.growth);
}

/** Where either of two messages would do, the one that has grown more is the one to shorten. */
const mostGrownFirst = (candidates: readonly Candidate[]): Candidate[] =>
  candidates.toSorted((a, b) => b.growth - a.growth);

/** The least count, up to `most`, that passes a test which `most` passes. */
const leastCount = (most: number, passes: (count: number) => boolean): number =>
  firstWhere(
    Array.from({ length: most }, (_, count) => count),
    passes,
  );

/** Of candidates that cure together, those that are needed. Each bisection finds one, and earlier ones are preferred. */
function needed(
  candidates: readonly Candidate[],
  cures: (some: readonly Candidate[]) => boolean,
): Candidate[] {
  const found: Candidate[] = [];
  for (let left = candidates.length; left > 0 && !cures(found); left--) {
    left = leastCount(left, (count) => cures([...found, ...candidates.slice(0, count)]));
    found.push(candidates[left - 1]!);
  }
  return found.reverse();
}

export function findCauses(scene: Scene): (Blame[] | null)[] {
  const candidates = scene.suspects.map((suspect, index) => toCandidate(suspect, index, scene.holders));
  const grown = candidates.filter(({ growth }) => growth > 0);
  const trials = new Map<string, readonly Fit[]>();

  /** With no share, the source texts are put back. One trial measures all victims, so those of one cause share it. */
  function trial(changed: readonly Candidate[], share?: number): readonly Fit[] {
    const key = JSON.stringify([changed.map(({ index }) => index).sort((a, b) => a - b), share]);
    if (!trials.has(key)) {
      const edits = changed.flatMap((each) => (share === undefined ? each.toSource : each.shortenTo(share)));
      trials.set(key, measureWith(edits, scene));
    }
    return trials.get(key)!;
  }

  return scene.victims.map(({ path, sourceFit }, victim) => {
    const isHarmed = (changed: readonly Candidate[]): boolean =>
      regressionsOf(trial(changed)[victim]!, sourceFit).length > 0;
    if (!isHarmed([])) return null;
    // A translation that is shorter than its source may be what makes room for a long date.
    const all = [candidates, grown].find((some) => !isHarmed(some));
    if (!all) return [];

    // A cure is as good as the source, or, where the data differs, as good as messages can make the screen.
    const goals = [sourceFit, trial(all)[victim]!];
    const isCured = (fit: Fit): boolean =>
      !regressionsOf(fit, sourceFit).length &&
      goals.some((goal) => !regressionsOf(fit, goal, ROUNDING).length);
    const cures = (some: readonly Candidate[]): boolean => isCured(trial(some)[victim]!);

    const nearest = nearestFirst(all, path);
    const alone = mostGrownFirst(nearest.slice(0, NEAREST)).find((candidate) => cures([candidate]));
    const causes = alone ? [alone] : needed(mostGrownFirst(nearest), cures);
    const longest = Math.max(...causes.map(({ length }) => length));
    const cut = leastCount(longest, (count) => isCured(trial(causes, 1 - count / longest)[victim]!));
    const share = SAFE_SHARE * (1 - cut / longest);
    return causes.map(({ index, length, paths }) => {
      const kin = paths.map((own) => kinship(own, path));
      return {
        suspect: index,
        sighting: kin.indexOf(Math.max(...kin)),
        fits: Math.max(Math.floor(share * length), 1),
      };
    });
  });
}
