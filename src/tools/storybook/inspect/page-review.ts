// What a story's page offers to the review command and to the panel.

import type { Problem } from '../../../core/problems/problem.js';
import type { Sighting } from '../../sightings/find-sightings.js';
import type { PageContent } from '../../sightings/page-text.js';

/** The name of the global that holds the `PageReview`, once the decorator has run. */
export const PAGE_REVIEW = '__RICHTEXT_INTL_REVIEW__';

export interface PageReview {
  /** The values of the locale toolbar. */
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  /** How many messages the source locale's catalog has. Beneath a bridge the decorator may have no catalog. */
  countMessages(): number;
  read(): Promise<WatchedPage>;
}

/** What the decorator has recorded of a story. */
export interface Recorded {
  readonly messages: readonly StoryMessage[];
  readonly problems: readonly Problem[];
}

export interface WatchedPage extends Recorded, PageContent {
  /** Each has one id. */
  readonly sightings: readonly Sighting[];
}

export interface Inspection extends Recorded {
  readonly findings: readonly LayoutFinding[];
}

/** Another language stands in for an `untranslated` or a `broken` message. A `missing` one has no text in any. */
export type MessageState = 'translated' | 'untranslated' | 'broken' | 'missing' | 'edited';

export interface StoryMessage {
  readonly id: string;
  /** As the reader sees it. */
  readonly text: string;
  /** As a translator writes it. */
  readonly written: string | undefined;
  readonly state: MessageState;
  /** A message may be formatted and not shown, as in a closed menu. */
  readonly isOnPage: boolean;
}

export interface Place {
  /** Text that no message made has none. */
  readonly id: string | undefined;
  /** The path of the text's element, as `readPage` gives it. */
  readonly path: string;
}

export interface LayoutFinding extends Place {
  readonly code: 'truncated' | 'overflow' | 'overlap';
  readonly text: string;
}
