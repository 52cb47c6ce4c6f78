// A story and a page are two ways to open a screen. After that, the review treats them alike.

import type { Page } from 'playwright-core';

/** Whom a screen is opened for. A module of pages gets `locale` and `t`. */
export interface Visitor {
  readonly locale: string;
  /** The text of a message in that locale. */
  readonly t: (id: string, values?: Record<string, unknown> | unknown[]) => string;
}

export interface Screen {
  /** Storybook's id, a page's name, or its path as given. */
  readonly id: string;
  /** What the report calls it. */
  readonly title: string;
  /** Rejects if the screen fails. Gives the locale that a story sets for itself. `timeout` is in seconds. */
  open(page: Page, visitor: Visitor, timeout: number): Promise<string | void>;
  /** The screen's address, relative to the app's. */
  link(locale: string): string | undefined;
}

export interface App {
  readonly kind: 'story' | 'page';
  readonly screens: readonly Screen[];
  /** A server may store the language with the account, and then only one locale can be open at a time. */
  readonly takesTurns: boolean;
  /** Runs once in each browser context. If this or `reset` rejects, the review stops. */
  setup(page: Page, visitor: Visitor): Promise<void>;
  /** Runs before each screen. */
  reset?(page: Page, visitor: Visitor): Promise<void>;
  /** What went wrong after a screen had opened, as when its data came. */
  lateFailure?(page: Page): Promise<string | undefined>;
  /** The values of a Storybook's own locale toolbar. */
  readToolbar?(page: Page): Promise<readonly string[]>;
}
