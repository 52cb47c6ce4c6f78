// The sentences that the terminal and the report share.

import { counted } from '../counted.js';
import type { ShownCause } from './findings.js';
import type { Review } from './review.js';

export const countScreens = ({ screens, kind }: Review): string =>
  counted(screens.length, kind, kind === 'story' ? 'stories' : 'pages');

export function describeCoverage({ messages, catalogSize }: Review): string {
  const seen = Object.keys(messages).length;
  if (!seen) return 'The review saw no message, so it has judged no translation.';
  return catalogSize >= seen
    ? `The review saw ${seen} of the catalog's ${counted(catalogSize, 'message')}.`
    : `The review saw ${counted(seen, 'message')}.`;
}

/** What to do about a message, as in "shorten it to about 12 characters". */
export const adviceOn = ({ fits }: ShownCause): string =>
  fits === undefined
    ? 'translate it, since it is empty'
    : `shorten it to about ${counted(fits, 'character')}`;

export const NOTHING_SEEN =
  'No text on these screens comes from a known message. Check that they are the right screens, and that --catalogs or withRichText has their messages.';

export const NO_CAUSE = 'No message cures this: the data may differ, or a date or a number is longer.';

const LISTED = 3;

/** The first few of some items, and how many more there are. */
export function listSome(items: readonly string[]): string {
  const rest = items.length > LISTED ? ` and ${items.length - LISTED} more` : '';
  return items.slice(0, LISTED).join(', ') + rest;
}
