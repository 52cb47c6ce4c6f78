import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** Real apps change their text after they have loaded, with pauses of up to this long. */
const STILL_MS = 600;
/** React holds back what has been waiting for a download, for up to 300 ms. */
const AFTER_DOWNLOAD_MS = 350;
/** A ticker, a long poll or a story about loading never ends. */
const PATIENCE_MS = 5000;
const POLL_MS = 100;

/**
 * Follows a page's downloads from now on. The function that it gives waits until those have ended and the text has
 * stopped changing, digits aside. `readText` gives nothing while there is no screen to read.
 */
export function watchStillness(page: Page): (readText: () => Promise<string | undefined>) => Promise<void> {
  const starts = new Map<Request, number>();
  let lastEnd = -Infinity;
  const onEnd = (request: Request): void => {
    if (starts.delete(request)) lastEnd = Date.now();
  };
  page.on('requestfinished', onEnd).on('requestfailed', onEnd);
  page.on('request', (request) => {
    if (['document', 'script', 'stylesheet', 'fetch', 'xhr'].includes(request.resourceType()))
      starts.set(request, Date.now());
  });
  const isDownloading = (): boolean =>
    Date.now() < lastEnd + AFTER_DOWNLOAD_MS ||
    [...starts.values()].some((start) => Date.now() < start + PATIENCE_MS);

  return async (readText) => {
    const deadline = Date.now() + PATIENCE_MS;
    let last: { text?: string | undefined; since: number } = { since: Date.now() };
    while (Date.now() < deadline) {
      const text = (await readText())?.replace(/\p{N}/gu, '');
      if (text === undefined || text !== last.text) last = { text, since: Date.now() };
      else if (Date.now() >= last.since + STILL_MS && !isDownloading()) return;
      await sleep(POLL_MS);
    }
  };
}
