// The data that a story's page gives to the review command and to the Messages panel.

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
  /** Counts the source locale's messages. Under a bridge the decorator may have no catalog, and gives 0. */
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

/** An `untranslated` or `broken` message shows a fallback locale's text. A `missing` message is in no catalog. */
export type MessageState = 'translated' | 'untranslated' | 'broken' | 'missing' | 'edited';

export interface StoryMessage {
  readonly id: string;
  /** The formatted text. */
  readonly text: string;
  /** The message as a translator writes it, with its tags and placeholders. */
  readonly written: string | undefined;
  readonly state: MessageState;
  /** `false` for a message that was formatted but is not displayed, as in a closed menu. */
  readonly isOnPage: boolean;
}

/** Identifies a text on the page, for the panel to outline. */
export interface TextLocation {
  /** `undefined` for text that came from no message. */
  readonly id: string | undefined;
  /** The path of the text's element, as `readPage` gives it. */
  readonly path: string;
}

export interface LayoutFinding extends TextLocation {
  readonly code: LayoutProblem['code'];
  readonly text: string;
}
