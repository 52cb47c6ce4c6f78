import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Browser, BrowserType, LaunchOptions } from 'playwright-core';
import { causeOf } from '../../../core/problems/report.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

async function importChromium(): Promise<BrowserType> {
  try {
    return (await import('playwright-core')).chromium;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new Error(
      'review drives the browser with playwright-core. Run "npm install --save-dev playwright-core".',
    );
  }
}

function whichBrowser(chromium: BrowserType): LaunchOptions {
  const { CHROMIUM: named, PATH = '' } = process.env;
  if (named && !existsSync(named)) {
    throw new Error(
      `CHROMIUM names ${named}, which does not exist. Set it to the executable of Chrome or Chromium.`,
    );
  }
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const executablePath = named || [...onPath, chromium.executablePath()].find(existsSync);
  // Playwright knows where Chrome installs itself on each system.
  return executablePath ? { executablePath } : { channel: 'chrome' };
}

/** Starts the browser that `CHROMIUM` names, or else one that the machine has. */
export async function launchBrowser(): Promise<Browser> {
  const chromium = await importChromium();
  const options = whichBrowser(chromium);
  // Playwright would only close the browser, and every screen after that would seem to fail. It cleans up on exit too.
  for (const signal of ['SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  const signals = { handleSIGTERM: false, handleSIGHUP: false };
  return chromium.launch({ ...options, ...signals, args: ['--disable-gpu'] }).catch((error: unknown) => {
    const cause = options.executablePath
      ? `${options.executablePath} did not start (${causeOf(error).split('\n')[0]})`
      : 'Found no browser';
    throw new Error(`${cause}. Install Chrome or Chromium, or set CHROMIUM to its executable.`);
  });
}
