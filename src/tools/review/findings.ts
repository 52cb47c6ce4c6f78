import type { LayoutFinding, Place, StoryMessage } from '../storybook/inspect/page-review.js';
import type { Shown } from './browser/tab.js';
import type { Finding } from './review-file.js';

/** One story, in one locale and at one width. */
export type View = Pick<Finding, 'story' | 'locale' | 'width'>;

/** A finding as the page gave it, with what the report adds to it. */
export interface Sighting extends Omit<Finding, 'isNew'> {
  /** Where its text is, if that is on the page. */
  readonly place?: Partial<Place> | undefined;
  /** The message in its locale, and in the source locale. */
  readonly translation?: string | undefined;
  readonly source?: string | undefined;
}

const LAYOUT_CODES: readonly string[] = [
  'truncated',
  'overflow',
  'overlap',
] satisfies LayoutFinding['code'][];

export const isAboutLayout = ({ code }: Pick<Finding, 'code'>): boolean => LAYOUT_CODES.includes(code);

/** What stays the same when a finding comes again. A text can be reworded, and an error's words change. */
export function identityOf(finding: Omit<Finding, 'isNew'>): string {
  const { code, id, locale, story, width, text } = finding;
  return JSON.stringify([code, id, locale, story, ...(isAboutLayout(finding) ? [width, id ?? text] : [])]);
}

/** Each fault of the source excuses one: that in its place, or else one of its message, since words may move. */
function unmeant(faults: readonly LayoutFinding[], ofSource: readonly LayoutFinding[]): LayoutFinding[] {
  const placeOf = ({ code, path }: LayoutFinding): string => `${code} ${path}`;
  const textOf = ({ code, id, text }: LayoutFinding): string => `${code} ${id ?? text}`;
  const [places, sourcePlaces] = [new Set(faults.map(placeOf)), new Set(ofSource.map(placeOf))];
  const elsewhere = ofSource.filter((fault) => !places.has(placeOf(fault))).map(textOf);
  return faults.filter((fault) => {
    if (sourcePlaces.has(placeOf(fault))) return false;
    const excuse = elsewhere.indexOf(textOf(fault));
    if (excuse >= 0) elsewhere.splice(excuse, 1);
    return excuse < 0;
  });
}

const byId = ({ messages }: Shown): ReadonlyMap<string | undefined, StoryMessage> =>
  new Map(messages.map((message) => [message.id, message]));

/** What is wrong with a story, given how it is in the source locale. */
export function sightingsIn(view: View, shown: Shown, source: Shown): Sighting[] {
  if (shown.failure)
    return [{ ...view, code: 'story-failed', severity: 'error', id: null, text: shown.failure }];
  const messages = byId(shown);
  const originals = byId(source);
  const about = (id: string | undefined): Omit<Sighting, 'code' | 'text'> => ({
    ...view,
    locale: shown.ownLocale ?? view.locale,
    severity: 'error',
    id: id ?? null,
    place: id === undefined ? undefined : { id },
    source: originals.get(id)?.text,
  });
  return [
    ...unmeant(shown.findings, source.findings).map(({ code, id, path, text }) => ({
      ...about(id),
      code,
      text,
      place: { id, path },
      translation: text,
    })),
    // A problem lies in how a message is written.
    ...shown.problems.map(({ code, id, message }) => ({
      ...about(id),
      code,
      text: message,
      translation: messages.get(id)?.written ?? messages.get(id)?.text,
      source: originals.get(id)?.written ?? originals.get(id)?.text,
    })),
    ...shown.messages
      .filter(({ state }) => state === 'untranslated')
      .map(({ id, text }) => ({ ...about(id), code: 'untranslated', severity: 'warning' as const, text })),
  ];
}
