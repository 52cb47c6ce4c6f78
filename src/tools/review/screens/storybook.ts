import type { Page } from 'playwright-core';
import { causeOf } from '../../../core/problems/report.js';
import { inTime } from '../in-time.js';
import type { App, Screen, Visitor } from './app.js';
import {
  hasPreview,
  isRecentEnough,
  lateFailure,
  loadStory,
  playStory,
  readToolbar,
  setLocale,
} from './in-preview.js';

interface IndexEntry {
  readonly type: string;
  readonly id: string;
  readonly title: string;
  readonly name: string;
  readonly tags?: readonly string[];
}

const PATIENCE_MS = 60_000;

async function readIndex(url: string, place: string): Promise<IndexEntry[]> {
  try {
    const response = await fetch(new URL('index.json', url), { signal: AbortSignal.timeout(PATIENCE_MS) });
    if (!response.ok) throw new Error(`status ${response.status}`);
    const { entries } = (await response.json()) as { entries?: Record<string, IndexEntry> };
    if (!entries) throw new Error('it lists no stories');
    return Object.values(entries);
  } catch (error) {
    throw new Error(
      `Found no Storybook at ${place}. Its index.json cannot be read: ${causeOf((error as Error).cause ?? error)}. For an app, name its pages with --pages.`,
    );
  }
}

function toScreen({ id, title, name }: IndexEntry): Screen {
  return {
    id,
    title: `${title} / ${name}`,
    async open(page, _, timeout) {
      const ownLocale = await inTime(page.evaluate(loadStory, id), timeout, 'The story');
      const failure = await inTime(page.evaluate(playStory, id), timeout, 'The story');
      if (failure) throw new Error(failure);
      return ownLocale;
    },
    link: (locale) =>
      `?${new URLSearchParams({ path: `/story/${id}`, globals: `locale:${locale}` }).toString()}`,
  };
}

async function loadPreview(page: Page, locale: string): Promise<void> {
  let thrown: Error | undefined;
  const hear = (error: Error): void => void (thrown ??= error);
  page.on('pageerror', hear);
  await page.goto('iframe.html', { waitUntil: 'domcontentloaded', timeout: 0 });
  page.off('pageerror', hear);
  if (thrown && !(await page.evaluate(hasPreview))) throw thrown;
  await page.waitForFunction(hasPreview, undefined, { timeout: 0 });
  if (!(await page.evaluate(isRecentEnough)))
    throw new Error('review needs Storybook 8.5 or later, which says when a story has finished.');
  await page.evaluate(setLocale, locale);
}

/**
 * A story can change a global, a style sheet, the storage or any module's state. Only a preview that is loaded anew
 * is sure to keep all of that from the next story.
 */
async function reset(page: Page, { locale }: Visitor): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await session.send('Storage.clearDataForOrigin', {
    origin,
    storageTypes: 'cookies,indexeddb,cache_storage',
  });
  await session.detach();
  await loadPreview(page, locale).catch((error: unknown) => {
    throw new Error(`Storybook's preview did not load: ${causeOf(error)}`);
  });
}

async function forgetStorageOnLoad(page: Page): Promise<void> {
  await page.addInitScript(() => {
    if (window !== top || location.origin === 'null') return;
    localStorage.clear();
    sessionStorage.clear();
  });
}

/** `place` is what the user called the Storybook at `url`. */
export async function openStorybook(url: string, place: string): Promise<App> {
  const stories = (await readIndex(url, place)).filter(({ type }) => type === 'story');
  const screens = stories.filter(({ tags }) => !tags?.includes('no-review')).map(toScreen);
  if (!screens.length)
    throw new Error(`The Storybook has no stories${stories.length ? ' without the tag no-review' : ''}.`);
  return {
    kind: 'story',
    screens,
    takesTurns: false,
    setup: forgetStorageOnLoad,
    reset,
    lateFailure: (page) => page.evaluate(lateFailure),
    readToolbar: (page) => page.evaluate(readToolbar),
  };
}
