import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../../../core/problems/report.js';
import { serveFolder } from './serve-folder.js';

export interface Story {
  readonly id: string;
  /** As the sidebar has it. */
  readonly title: string;
  readonly name: string;
}

export interface Storybook {
  /** Ends with a slash. */
  readonly url: string;
  /** Whether the URL still works when the review is over. */
  readonly isHosted: boolean;
  readonly stories: readonly Story[];
  close(): void;
}

const PATIENCE_MS = 60_000;

async function storiesAt(url: string, place: string): Promise<Story[]> {
  try {
    const response = await fetch(new URL('index.json', url), { signal: AbortSignal.timeout(PATIENCE_MS) });
    if (!response.ok) throw new Error(`status ${response.status}`);
    const { entries } = (await response.json()) as { entries?: Record<string, Story & { type: string }> };
    if (!entries) throw new Error('it lists no stories');
    return Object.values(entries).filter(({ type }) => type === 'story');
  } catch (error) {
    throw new Error(
      `Found no Storybook at ${place}. Its index.json cannot be read: ${causeOf((error as Error).cause ?? error)}`,
    );
  }
}

/** From any address that a user may copy out of a Storybook. */
function rootOf(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/?(\b(index|iframe)\.html)?$/, '/');
}

/** Opens a built Storybook's folder, or a URL. */
export async function openStorybook(place: string): Promise<Storybook> {
  if (/^https?:\/\//i.test(place)) {
    const url = rootOf(place);
    return { url, isHosted: true, stories: await storiesAt(url, place), close() {} };
  }
  if (!existsSync(join(place, 'iframe.html'))) {
    throw new Error(
      `There is no built Storybook in ${place}. Run "storybook build" and give its folder, storybook-static, or give a URL.`,
    );
  }
  const { url, close } = await serveFolder(place);
  try {
    return { url, isHosted: false, stories: await storiesAt(url, place), close };
  } catch (error) {
    close();
    throw error;
  }
}
