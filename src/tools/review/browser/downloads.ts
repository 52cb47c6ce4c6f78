import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** React holds back what has been waiting for a download, for up to 300 ms. */
const QUIET_MS = 350;

/** A story about loading waits for good. */
const PATIENCE_MS = 5000;

/** Follows what a page downloads while it does something, and waits for that too, as a lazy locale needs. */
export async function withDownloads<T>(page: Page, action: () => Promise<T>): Promise<T> {
  const pending = new Set<Request>();
  let lastEnd = -Infinity;
  const onStart = (request: Request): void => {
    if (['script', 'stylesheet', 'fetch', 'xhr'].includes(request.resourceType())) pending.add(request);
  };
  const onEnd = (request: Request): void => {
    if (pending.delete(request)) lastEnd = Date.now();
  };
  page.on('request', onStart).on('requestfinished', onEnd).on('requestfailed', onEnd);
  try {
    const result = await action();
    const deadline = Date.now() + PATIENCE_MS;
    while ((pending.size || Date.now() < lastEnd + QUIET_MS) && Date.now() < deadline) await sleep(25);
    return result;
  } finally {
    page.off('request', onStart).off('requestfinished', onEnd).off('requestfailed', onEnd);
  }
}
