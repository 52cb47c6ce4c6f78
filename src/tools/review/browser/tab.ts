import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { causeOf } from '../../../core/problems/report.js';
import { inTime, TimeLimitError } from '../in-time.js';
import type { App, Screen, Visitor } from '../screens/app.js';
import { type Places, PROBE, type Probe, type Snapshot } from '../snapshot.js';
import { type Picture, takePicture } from './picture.js';
import { watchStillness } from './stillness.js';

export interface TabOptions {
  readonly browser: Browser;
  readonly app: App;
  /** Ends with a slash. */
  readonly url: string;
  readonly visitor: Visitor;
  readonly width: number;
  /** How long a screen may take, in seconds. */
  readonly timeout: number;
}

export interface OpenedScreen {
  readonly snapshot: Snapshot;
  /** The locale that a story sets for itself, whatever the toolbar says. */
  readonly ownLocale: string | undefined;
}

export interface Failure {
  readonly failure: string;
  /** The screen took too long, and has left the page unusable. */
  readonly isStuck: boolean;
}

interface Open {
  readonly page: Page;
  readonly session: CDPSession;
  readonly untilStill: ReturnType<typeof watchStillness>;
}

const HEIGHT = 800;
/** For what is not the screen's own work: loading the app, a login, and a search for causes. */
const LONG_SECONDS = 120;

/** The build bundles probe/probe.ts into this file. */
const PROBE_SCRIPT = join(import.meta.dirname, '../probe.js');

/** A browser context at one width and in one locale, which shows screen after screen. */
export class Tab {
  readonly #options: TabOptions;
  #open: Open | undefined;

  constructor(options: TabOptions) {
    this.#options = options;
  }

  /** Opens a screen and measures it. Rejects only if the review cannot go on. `menus` are the source snapshot's. */
  async show(screen: Screen, menus: readonly string[] = []): Promise<OpenedScreen | Failure> {
    const open = await this.#prepare();
    try {
      return await this.#measure(open, screen, menus);
    } catch (error) {
      const failure = this.toFailure(error);
      // After a navigation has failed, Chromium goes on to an error page, which would interrupt the next screen's.
      await this.#open?.untilStill(async () => '');
      return failure;
    }
  }

  /** What a screen's error means for the review. Throws if the browser has gone, which is no fault of the screen. */
  toFailure(error: unknown): Failure {
    if (!this.#options.browser.isConnected())
      throw new Error('The browser was closed before the review had ended.');
    const isStuck = error instanceof TimeLimitError;
    if (isStuck || /crashed|has been closed/.test(causeOf(error))) this.close();
    return { failure: this.#tidy(causeOf(error)), isStuck };
  }

  async readToolbar(): Promise<readonly string[]> {
    return (await this.#options.app.readToolbar?.((await this.#prepare()).page)) ?? [];
  }

  findCauses(inquiry: Parameters<Probe['findCauses']>[0]): Promise<ReturnType<Probe['findCauses']>> {
    return inTime(this.#probe('findCauses', inquiry), LONG_SECONDS, 'The search for causes');
  }

  /** There is no picture of a text that is not on the page, or once the page has stopped answering. */
  async picture(places: Places): Promise<Picture | undefined> {
    const take = async (): Promise<Picture | undefined> => {
      const outlines = await this.#probe('reveal', places);
      const picture = outlines && (await takePicture(this.#open!.session, outlines));
      await this.#probe('scrollBack', undefined);
      return picture;
    };
    return this.#inTime(take()).catch((error: unknown) => void this.toFailure(error));
  }

  /** Closes the context without waiting, since a page that is navigating may never answer. */
  close(): void {
    this.#open?.page
      .context()
      .close()
      .catch(() => {});
    this.#open = undefined;
  }

  async #prepare(): Promise<Open> {
    const { app, visitor } = this.#options;
    const prepare = async (): Promise<Open> => {
      const open = (this.#open ??= await this.#newContext());
      await app.reset?.(open.page, visitor);
      return open;
    };
    return inTime(prepare(), LONG_SECONDS, 'Loading the app').catch((error: unknown) => {
      throw new Error(this.toFailure(error).failure);
    });
  }

  async #newContext(): Promise<Open> {
    const { browser, app, url, visitor, width, timeout } = this.#options;
    const context = await browser.newContext({
      baseURL: url,
      locale: localeInfoOf(visitor.locale)?.tag,
      viewport: { width, height: HEIGHT },
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(timeout * 1000);
    await context.addInitScript({ path: PROBE_SCRIPT });
    const page = await context.newPage();
    const open = { page, session: await context.newCDPSession(page), untilStill: watchStillness(page) };
    await app.setup(page, visitor);
    return open;
  }

  async #measure(
    { page, untilStill }: Open,
    screen: Screen,
    menus: readonly string[],
  ): Promise<OpenedScreen> {
    const { app, visitor, timeout } = this.#options;
    let thrown: Error | undefined;
    const hear = (error: Error): void => void (thrown ??= error);
    page.on('pageerror', hear);
    try {
      const ownLocale = (await screen.open(page, visitor, timeout)) ?? undefined;
      await untilStill(async () => {
        // The page cannot be read while it redirects. A blank page is still starting, where a blank story may be an icon.
        const text = await this.#inTime(this.#probe('text', undefined).catch(() => undefined));
        return text?.trim() || app.kind === 'story' ? text : undefined;
      });
      const snapshot = await this.#inTime(this.#probe('snapshot', menus));
      const failure = app.lateFailure && (await this.#inTime(app.lateFailure(page)));
      if (failure) throw new Error(failure);
      if (thrown && app.kind === 'page' && !snapshot.subjects.length) throw thrown;
      return { snapshot, ownLocale };
    } finally {
      page.off('pageerror', hear);
    }
  }

  /** JSON is much quicker than Playwright's own serializer, for the thousands of objects in a snapshot. */
  async #probe<Name extends keyof Probe>(
    name: Name,
    argument: Parameters<Probe[Name]>[0],
  ): Promise<Awaited<ReturnType<Probe[Name]>>> {
    const call = `globalThis.${PROBE}.${name}(${JSON.stringify(argument)})`;
    const json = await this.#open!.page.evaluate<string>(`(async () => JSON.stringify([await ${call}]))()`);
    return JSON.parse(json)[0] ?? undefined;
  }

  #inTime<T>(work: Promise<T>): Promise<T> {
    return inTime(work, this.#options.timeout, `The ${this.#options.app.kind}`);
  }

  /** An error's first line and what Playwright waited for, without what differs from run to run. */
  #tidy(message: string): string {
    const [first = '', ...log] = stripVTControlCharacters(message).trim().split('\n');
    const awaited = log.map((line) => /^\s*- (waiting for .*)/.exec(line)?.[1]).find(Boolean);
    const line = awaited ? `${first} It was ${awaited}.` : first;
    return line.replace(/\bpage\.\w+: (Error: )?/, '').replaceAll(this.#options.url, '');
  }
}
