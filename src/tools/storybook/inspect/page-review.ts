// What a story's page offers to the review command and to the panel.

import type { Problem } from '../../../core/problems/problem.js';
import type { LayoutProblem } from '../../layout/measure-layout.js';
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

/** The page's texts, and where among them each message is shown. */
export interface MessagesOnPage extends PageContent {
  readonly sightings: readonly Sighting[];
}

/** The recorded messages and their places on the page. Each sighting has exactly one id. */
export interface WatchedPage extends Recorded, MessagesOnPage {}

/** What the panel shows of a story. */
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

export interface TextLocation {
  /** Text that no message made has none. */
  readonly id: string | undefined;
  /** The path of the text's element, as `readPage` gives it. */
  readonly path: string;
}

export interface LayoutFinding extends TextLocation {
  readonly code: LayoutProblem['code'];
  readonly text: string;
}
