import { availableParallelism } from 'node:os';
import { Tab, type TabOptions } from './tab.js';

/** More than there are cores, since Storybook idles for a tenth of a second after each story. */
const TABS = Math.min(2 * availableParallelism(), 8);

/** Does each job in a tab of its own, a few at a time, so that none depends on which ran before it. */
export async function inTabs<Job extends TabOptions>(
  jobs: readonly Job[],
  work: (tab: Tab, job: Job) => Promise<void>,
): Promise<void> {
  const waiting = jobs.values();
  async function workOn(): Promise<void> {
    for (const job of waiting) {
      const tab = new Tab(job);
      await work(tab, job);
      tab.close();
    }
  }
  await Promise.all(Array.from({ length: TABS }, workOn));
}
