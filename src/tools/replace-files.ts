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
  /** The error for a file that may not be replaced. The text follows the file's path, and says why and what to do. */
  readonly refusal: string;
}

interface Replacement {
  readonly target: string;
  readonly temporary: string;
  readonly content: Buffer;
  /** The permissions of the existing file. */
  readonly mode?: number;
}

/** Resolves a path's symbolic links, as `realpath` does, even if the file does not exist yet. */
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

/** The mode is checked too, because root passes `access` even for a file that was made read-only. */
const isWritable = async (path: string, mode: number): Promise<boolean> =>
  (mode & 0o222) !== 0 &&
  access(path, constants.W_OK).then(
    () => true,
    () => false,
  );

/** Throws if the file must not be replaced. An up-to-date file needs no write, which would trigger file watchers. */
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

/** Rejects if `replaceFiles` would, so that a command can fail before it starts a long job. */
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
 * Writes all the files, or rejects and writes none. Every file is checked before the first is written, and a failure or
 * Ctrl-C leaves none half-written. A file keeps its permissions, and a symbolic link stays a link.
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
