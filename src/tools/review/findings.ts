// A fault is what the comparison finds in one view. A finding is a fault with its view, and a group is all the
// findings that one change would mend.

import { groupBy } from '../../catalogs/support/group-by.js';
import type { Picture } from './browser/picture.js';
import { LAYOUT_CODES } from './fit.js';
import type { StoredFinding } from './review-file.js';
import type { Place } from './snapshot.js';

/** One screen, in one locale and at one width. */
export type View = Pick<StoredFinding, 'story' | 'locale' | 'width'>;

/** A message to shorten, as the two screens show it. */
export interface ShownCause extends Place {
  /** Several messages may have the same text in both locales. */
  readonly ids: readonly string[];
  /** An empty translation has no length to keep to. */
  readonly fits?: number;
  readonly inSource: Place;
}

export interface Fault extends Pick<StoredFinding, 'code' | 'severity' | 'id' | 'text'> {
  /** The text that the report shows, and its element if it is on the screen. */
  readonly shown?: Partial<Place> | undefined;
  readonly inSource?: Partial<Place> | undefined;
  /** Only a layout fault has a list, which is empty if no message cures it. */
  readonly causes?: readonly ShownCause[];
}

export interface Finding extends Fault, View {
  readonly isNew: boolean;
  picture?: Picture | undefined;
  sourcePicture?: Picture | undefined;
}

export const failureOf = (text: string): Fault => ({
  code: 'story-failed',
  severity: 'error',
  id: null,
  text,
});

const isAboutLayout = ({ code }: Pick<Fault, 'code'>): boolean => LAYOUT_CODES.some((each) => each === code);

export function toStored({
  code,
  severity,
  id,
  locale,
  story,
  width,
  text,
  isNew,
  causes,
}: Finding): StoredFinding {
  const stored = causes?.map(({ ids: [first, ...otherIds], fits }) => ({
    id: first!,
    ...(otherIds.length > 0 && { otherIds }),
    ...(fits !== undefined && { fits }),
  }));
  return { code, severity, id, locale, story, width, text, isNew, ...(stored?.length && { causes: stored }) };
}

/** What stays the same when a finding comes again. A text can be reworded, and an error's words change. */
function identityOf(finding: Omit<StoredFinding, 'isNew' | 'causes'>): string {
  const { code, id, locale, story, width, text } = finding;
  return JSON.stringify([code, id, locale, story, ...(isAboutLayout(finding) ? [width, id ?? text] : [])]);
}

/** A victim with no id is often random data, so its causes identify it too. */
function identitiesOf(finding: StoredFinding): string[] {
  const { id, causes } = finding;
  const byCauses = id === null &&
    causes && { ...finding, text: JSON.stringify(causes.map((cause) => cause.id)) };
  return [identityOf(finding), ...(byCauses ? [identityOf(byCauses)] : [])];
}

/** Makes a test of whether a baseline has a finding. */
export function knownTo(baseline: readonly StoredFinding[]): (finding: StoredFinding) => boolean {
  // A release that found no causes had no `hidden` either, and called a text with a sliver left `truncated`.
  const slivers = baseline
    .filter(({ code, severity, causes }) => code === 'truncated' && severity === 'error' && !causes)
    .map((finding) => ({ ...finding, code: 'hidden' }));
  const known = new Set([...baseline, ...slivers].flatMap(identitiesOf));
  return (finding) => identitiesOf(finding).some((identity) => known.has(identity));
}

/** Findings with the same key are in one group, and need one picture. */
export function groupKeyOf({ code, id, locale, story, text, causes, isNew }: Finding): string {
  if (causes?.length) return JSON.stringify([isNew, locale, causes.map(({ ids }) => ids[0]!).sort()]);
  return JSON.stringify([isNew, locale, code, causes ? story : (id ?? text)]);
}

/** A problem comes at every width, and is kept for the narrowest. A cut comes in every row, and is kept once. */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const sorted = findings.toSorted((a, b) => a.width - b.width || a.severity.localeCompare(b.severity, 'en'));
  function keyOf(finding: Finding): string {
    if (isAboutLayout(finding)) return identityOf(finding) + groupKeyOf(finding);
    // A message can have several problems of one code, but is untranslated once, whatever its values.
    return identityOf(finding) + (finding.code === 'untranslated' ? '' : finding.text);
  }
  return Array.from(groupBy(sorted, keyOf).values(), (same) => {
    const { picture, sourcePicture } = same.find((finding) => finding.picture) ?? {};
    return { ...same[0]!, picture, sourcePicture };
  });
}

/** A group has one card in the report, and one line in the terminal. Findings that share any cause are in one. */
export function toGroups(findings: readonly Finding[]): Finding[][] {
  const keysOf = (finding: Finding): string[] =>
    finding.causes?.length
      ? finding.causes.map((cause) => groupKeyOf({ ...finding, causes: [cause] }))
      : [groupKeyOf(finding)];
  const mergedInto = new Map<string, string>();
  const rootOf = (key: string): string => (mergedInto.has(key) ? rootOf(mergedInto.get(key)!) : key);
  for (const finding of findings) {
    const [root, ...others] = new Set(keysOf(finding).map(rootOf));
    for (const other of others) mergedInto.set(other, root!);
  }
  return [...groupBy(findings, (finding) => rootOf(keysOf(finding)[0]!)).values()];
}

/** A group's causes, each with the least length that any of its findings allows. */
export function causesOf(group: readonly Finding[]): ShownCause[] {
  const all = group.flatMap(({ causes = [] }) => causes);
  return [...groupBy(all, ({ ids }) => ids[0]).values()].map((same) =>
    same.reduce((least, cause) => ((cause.fits ?? 0) < (least.fits ?? 0) ? cause : least)),
  );
}

/** What a group of layout findings harms: the texts under each code. */
export function harmsOf(group: readonly Finding[]): [code: string, texts: string[]][] {
  return Array.from(
    groupBy(group, ({ code }) => code),
    ([code, some]) => [
      code,
      [...new Set(some.map(({ text, inSource }) => text || inSource?.text || 'a control with no text'))],
    ],
  );
}

/** The widths at which each of a group's screens has a finding. */
export function screensOf(group: readonly Finding[]): [story: string, widths: number[]][] {
  return Array.from(
    groupBy(group, ({ story }) => story),
    ([story, some]) => [story, [...new Set(some.map(({ width }) => width))].sort((a, b) => a - b)],
  );
}
