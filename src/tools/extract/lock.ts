import { lstat, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { targetOf } from '../replace-files.js';
import { uninterrupted } from '../uninterrupted.js';

/** An older lock is abandoned even if its process id is in use: ids are reused, in a container immediately. */
const MAX_AGE_MS = 30_000;
/** How long a run may take between making its lock and writing its process id into it. */
const MAX_EMPTY_AGE_MS = 2000;
const RETRY_MS = 25;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Whether the process that took a lock died without releasing it. */
async function isAbandoned(lock: string): Promise<boolean> {
  const readHolder = (): Promise<number> => readFile(lock, 'utf8').then(Number, () => 0);
  const pid = await readHolder();
  const stats = await lstat(lock).catch(() => undefined);
  if (!stats) return false;
  if (Math.abs(Date.now() - stats.mtimeMs) > (pid > 0 ? MAX_AGE_MS : MAX_EMPTY_AGE_MS)) return true;
  // The pid is read again, since the holder may just have finished and another run may have taken the lock.
  return pid > 0 && (pid === process.pid || !isRunning(pid)) && pid === (await readHolder());
}

/** Runs `work` under the lock. Returns `undefined` while another process holds the lock. */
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

/** Runs `work` under a lock file beside `path`, so that concurrent runs do not overwrite each other's changes. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const target = await targetOf(path);
  const lock = join(dirname(target), `.${basename(target)}.lock`);
  await mkdir(dirname(lock), { recursive: true });
  while (true) {
    const done = await uninterrupted(() => tryHolding(lock, work));
    if (done) return done.result;
    if (await isAbandoned(lock)) await rm(lock, { force: true });
    else await sleep(RETRY_MS);
  }
}
