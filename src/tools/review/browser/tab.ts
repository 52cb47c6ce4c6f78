import { stripVTControlCharacters } from 'node:util';
import type { Page } from 'playwright-core';
import { causeOf } from '../../../core/problems/report.js';
import { type Inspection, PAGE_REVIEW, type Place } from '../../storybook/inspect/page-review.js';
import { withDownloads } from './downloads.js';
import { inspect, lateFailure, loadStory, playStory, readToolbar, reveal, type Toolbar } from './in-page.js';
import { inTime } from './in-time.js';
import { openPreview, type Preview, type PreviewOptions } from './open-preview.js';
import { type Picture, takePicture } from './picture.js';

export interface TabOptions extends PreviewOptions {
  /** How long a story may take, in seconds. */
  readonly timeout: number;
}

export interface Shown extends Inspection {
  /** The locale that the story sets for itself, whatever the toolbar says. */
  readonly ownLocale?: string | undefined;
  /** Text that an earlier story added to the page is still there. */
  readonly hasLeftovers?: boolean;
  /** Why the story could not be inspected. */
  readonly failure?: string;
  /** It left the page unusable, mostly by taking too long. */
  readonly isStuck?: boolean;
}

const LOADING_SECONDS = 120;
const NOTHING: Inspection = { messages: [], problems: [], findings: [] };

/** Storybook's preview at one width and in one locale. Loading it is slow, so it shows story after story. */
export class Tab {
  readonly #options: TabOptions;
  #open: Preview | undefined;

  constructor(options: TabOptions) {
    this.#options = options;
  }

  /** Renders a story and inspects it. It rejects only if Storybook itself does not load. */
  async show(storyId: string): Promise<Shown> {
    const isFresh = !this.#open;
    const { page } = (this.#open ??= await this.#load());
    const shown = await this.#play(page, storyId).catch((error: unknown): Shown => {
      this.close();
      return { ...NOTHING, failure: this.#tidy(causeOf(error)), isStuck: true };
    });
    if (isFresh || !(shown.failure || shown.hasLeftovers)) return shown;
    // An earlier story may be to blame, so this one gets a page to itself.
    this.close();
    return this.show(storyId);
  }

  /** There is none until a story with the decorator has been shown. */
  toolbar(): Promise<Toolbar | undefined> {
    return this.#ask(({ page }) => page.evaluate(readToolbar, PAGE_REVIEW));
  }

  /** There is none of text that is not on the page. */
  picture(place: Partial<Place>): Promise<Picture | undefined> {
    return this.#ask(async ({ page, session }) => {
      const text = await page.evaluate(reveal, [PAGE_REVIEW, place] as const);
      return text && takePicture(session, text);
    });
  }

  /** It does not wait, since a page that is just navigating may never answer. That one ends with the browser. */
  close(): void {
    this.#open?.page.close().catch(() => {});
    this.#open = undefined;
  }

  /** Gives nothing once the page has stopped answering. */
  async #ask<T>(question: (preview: Preview) => Promise<T>): Promise<T | undefined> {
    try {
      return this.#open && (await this.#inTime(question(this.#open)));
    } catch {
      this.close();
      return undefined;
    }
  }

  async #load(): Promise<Preview> {
    return inTime(openPreview(this.#options), LOADING_SECONDS, 'It').catch((error: unknown) => {
      throw new Error(`Storybook's preview did not load: ${this.#tidy(causeOf(error))}`);
    });
  }

  async #play(page: Page, storyId: string): Promise<Shown> {
    const ownLocale = await this.#inTime(page.evaluate(loadStory, storyId));
    const played = await withDownloads(page, () => this.#inTime(page.evaluate(playStory, storyId)));
    const inspection = await this.#inTime(page.evaluate(inspect, PAGE_REVIEW));
    const failure = played.failure ?? (await this.#inTime(page.evaluate(lateFailure)));
    if (failure) return { ...NOTHING, failure: this.#tidy(failure) };
    return { ...NOTHING, ...inspection, ownLocale, hasLeftovers: played.hasLeftovers };
  }

  #inTime<T>(work: Promise<T>): Promise<T> {
    return inTime(work, this.#options.timeout, 'The story');
  }

  /** An error's first line, without what differs from run to run. */
  #tidy(message: string): string {
    const [line = ''] = stripVTControlCharacters(message).trim().split('\n');
    return line.replace(/^page\.\w+: (Error: )?/, '').replaceAll(this.#options.url, '');
  }
}
