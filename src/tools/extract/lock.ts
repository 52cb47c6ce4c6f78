import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { targetOf } from '../replace-files.js';
import { uninterrupted } from '../uninterrupted.js';

const PATIENCE_MS = 30_000;
const RETRY_MS = 25;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Whether the process that took a lock was killed before it could give it back. */
async function isAbandoned(lock: string): Promise<boolean> {
  const holder = (): Promise<number> => readFile(lock, 'utf8').then(Number, () => 0);
  const pid = await holder();
  try {
    // Signal 0 only asks whether the process is there.
    if (pid > 0) process.kill(pid, 0);
    return false;
  } catch (error) {
    // It may have ended in good order just now, and another may have the lock.
    return codeOf(error) === 'ESRCH' && pid === (await holder());
  }
}

/** Gives nothing while another process holds the lock. */
async function tryHolding<T>(lock: string, work: () => Promise<T>): Promise<{ result: T } | undefined> {
  try {
    await writeFile(lock, `${process.pid}`, { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return undefined;
    throw error;
  }
  try {
    return { result: await work() };
  } finally {
    await rm(lock, { force: true });
  }
}

/** Lets the runs that read a file and write it back take turns, so that none undoes another's work. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const target = await targetOf(path);
  const lock = join(dirname(target), `.${basename(target)}.lock`);
  await mkdir(dirname(lock), { recursive: true });
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(RETRY_MS)) {
    const done = await uninterrupted(() => tryHolding(lock, work));
    if (done) return done.result;
    if (await isAbandoned(lock)) await rm(lock, { force: true });
  }
  throw new Error(`Another run is writing ${path}. If none is, delete ${lock}.`);
}
