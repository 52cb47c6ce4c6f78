// The sentences that the terminal and the report share.

import { counted } from '../counted.js';
import type { ShownCause } from './findings.js';
import type { Review } from './review.js';

export const countScreens = ({ screens, kind }: Review): string =>
  counted(screens.length, kind, kind === 'story' ? 'stories' : 'pages');

function describeSeen({ messages, catalogSize }: Review): string {
  const seen = Object.keys(messages).length;
  if (!seen) return 'The review saw no message, so it has judged no translation.';
  return catalogSize >= seen
    ? `The review saw ${seen} of the catalog's ${counted(catalogSize, 'message')}.`
    : `The review saw ${counted(seen, 'message')}.`;
}

/** What the review has looked at, and what it could not measure. */
export function describeCoverage(review: Review): string {
  const fontless = review.fontless.join(', ');
  const caveat = ` This machine has no font for ${fontless}, so those texts were measured too short. Install one, such as Noto.`;
  return describeSeen(review) + (fontless && caveat);
}

/** The layout codes, for someone who has not read the manual. */
export const MEANINGS: ReadonlyMap<string, string> = new Map([
  ['hidden', 'Cannot be seen'],
  ['truncated', 'Partly hidden'],
  ['overflow', 'Sticks out of its box or the page'],
  ['overlap', 'Lies over other text'],
]);

/** What to do about a message, as in "shorten it to about 12 characters". */
export const adviceOn = ({ fits }: ShownCause): string =>
  fits === undefined
    ? 'translate it, since it is empty'
    : `shorten it to about ${counted(fits, 'character')}`;

export const NOTHING_SEEN =
  'No text on these screens comes from a known message. Check that they are the right screens, and that --catalogs or withRichText has their messages.';

export const explainNoCause = ({ messages }: Review): string =>
  Object.keys(messages).length
    ? 'No message cures this: the data may differ, or a date or a number is longer.'
    : 'No text has an id, so the cause is not known.';

const LISTED = 3;

/** The first few of some items, and how many more there are. */
export function listSome(items: readonly string[]): string {
  const rest = items.length > LISTED ? ` and ${items.length - LISTED} more` : '';
  return items.slice(0, LISTED).join(', ') + rest;
}
