import {
  access,
  chmod,
  constants,
  mkdir,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { uninterrupted } from './uninterrupted.js';

/** Tells a command's own output from a person's work. */
export interface Ownership {
  /** Whether a file that holds these bytes may be replaced. An empty one always may. */
  readonly isOwn: (bytes: Buffer, path: string) => boolean;
  /** Ends the sentence "The file …" for one that may not: why, and what to do. */
  readonly refusal: string;
}

interface Replacement {
  readonly target: string;
  readonly temporary: string;
  readonly content: Buffer;
  /** The permissions of the file that is there. */
  readonly mode?: number;
}

/** Where a path leads through any links, also to a file that is yet to be written. */
export async function targetOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const folder = await targetOf(dirname(resolve(path)));
    const link = await readlink(path).catch(() => undefined);
    return link ? targetOf(resolve(folder, link)) : join(folder, basename(path));
  }
}

/** The superuser may write to anything, but a file that nobody else may is still meant to stay. */
const isWritable = async (path: string, mode: number): Promise<boolean> =>
  (mode & 0o222) !== 0 &&
  access(path, constants.W_OK).then(
    () => true,
    () => false,
  );

/** Throws for a file that must stay. Gives nothing for one that is up to date, so that no watcher wakes. */
async function plan(path: string, content: Buffer, { isOwn, refusal }: Ownership): Promise<Replacement[]> {
  const target = await targetOf(path);
  const temporary = join(dirname(target), `.${basename(target)}.${crypto.randomUUID()}.tmp`);
  const stats = await stat(target).catch(() => undefined);
  if (!stats) return [{ target, temporary, content }];

  const refuse = (reason: string): Error => new Error(`Nothing was written: ${path} ${reason}`);
  if (!stats.isFile()) throw refuse('is not a file. Move it away, or write elsewhere.');
  const bytes = await readFile(target);
  if (bytes.equals(content)) return [];
  if (bytes.some((byte) => byte > 0x20) && !isOwn(bytes, path)) throw refuse(refusal);
  if (!(await isWritable(target, stats.mode)))
    throw refuse('is read-only. Make it writable, or write elsewhere.');
  return [{ target, temporary, content, mode: stats.mode }];
}

/** Rejects as `replaceFiles` would, for a command to call before long work. */
export async function assertReplaceable(paths: readonly string[], ownership: Ownership): Promise<void> {
  for (const path of paths) await plan(path, Buffer.alloc(0), ownership);
}

async function writeAtomically(replacements: readonly Replacement[]): Promise<void> {
  try {
    for (const { temporary, content, mode } of replacements) {
      await mkdir(dirname(temporary), { recursive: true });
      await writeFile(temporary, content);
      if (mode !== undefined) await chmod(temporary, mode);
    }
    for (const { temporary, target } of replacements) await rename(temporary, target);
  } finally {
    await Promise.allSettled(replacements.map(({ temporary }) => rm(temporary, { force: true })));
  }
}

/**
 * Writes some files, by their paths, or rejects and writes none: it decides for every file first, and a failure
 * or Ctrl-C leaves none half-written. A file keeps its permissions, and a link to it stays a link.
 */
export async function replaceFiles(
  contents: ReadonlyMap<string, string | Uint8Array>,
  ownership: Ownership,
): Promise<void> {
  const replacements: Replacement[] = [];
  for (const [path, content] of contents)
    replacements.push(...(await plan(path, Buffer.from(content), ownership)));
  await uninterrupted(() => writeAtomically(replacements));
}
