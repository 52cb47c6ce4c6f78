import type { Browser, CDPSession, Page } from 'playwright-core';
import { hasPreview, setLocale } from './in-page.js';

export interface PreviewOptions {
  readonly browser: Browser;
  readonly url: string;
  /** By default, the one that the toolbar starts on. */
  readonly locale?: string;
  readonly width: number;
}

export interface Preview {
  readonly page: Page;
  readonly session: CDPSession;
}

const HEIGHT = 800;

/** Loads Storybook's preview with no story in it, in a page that shares nothing with others. */
export async function openPreview({ browser, url, locale, width }: PreviewOptions): Promise<Preview> {
  const page = await browser.newPage({ viewport: { width, height: HEIGHT }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(0);
  let thrown: Error | undefined;
  page.once('pageerror', (error) => (thrown = error));
  await page.goto(`${url}iframe.html`, { waitUntil: 'domcontentloaded' });
  if (thrown && !(await page.evaluate(hasPreview))) throw thrown;
  await page.waitForFunction(hasPreview);
  await page.evaluate(setLocale, locale);
  return { page, session: await page.context().newCDPSession(page) };
}
