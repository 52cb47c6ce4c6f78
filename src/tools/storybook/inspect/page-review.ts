// What a story's page offers to the review command and to the panel. All that it gives is plain JSON.

import type { Problem } from '../../../core/problems/problem.js';

/** The name of the global that holds the `PageReview`, once the decorator has run. */
export const PAGE_REVIEW = '__RICHTEXT_INTL_REVIEW__';

export interface PageReview {
  /** The values of the locale toolbar. */
  readonly locales: readonly string[];
  readonly sourceLocale: string;
  /** Measures the page as it is now. */
  inspect(): Promise<Inspection>;
  /** Scrolls a text into view, and gives its box in the viewport. The place may be one from another locale. */
  reveal(place: Partial<Place>): Rect | undefined;
}

export interface Inspection {
  readonly messages: readonly StoryMessage[];
  readonly problems: readonly Problem[];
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
  /** A CSS selector that finds the text's element by its position. */
  readonly path: string;
}

export interface LayoutFinding extends Place {
  readonly code: 'truncated' | 'overflow' | 'overlap';
  readonly text: string;
}

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}
