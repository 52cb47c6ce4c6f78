import fs from 'node:fs/promises';
import paths from 'node:path';
import { decode } from '../support/decode.js';

export type MayRead = (path: string) => Promise<boolean>;

const MAX_SETTINGS_SIZE = 1_000_000;

/** What marks the top of a project, above which its settings cannot be. */
const PROJECT_MARKS = ['pubspec.yaml', '.git'];

const statOf = (path: string): Promise<Awaited<ReturnType<typeof fs.stat>> | undefined> =>
  fs.stat(path).catch(() => undefined);

/** The text of the nearest file of some name, in a folder or above it. */
export async function findSettings(
  folder: string,
  name: string,
  mayRead: MayRead,
): Promise<string | undefined> {
  const path = paths.join(folder, name);
  const stats = await statOf(path);
  if (stats?.isFile()) {
    if (stats.size > MAX_SETTINGS_SIZE || !(await mayRead(path))) return undefined;
    const decoded = decode(await fs.readFile(path).catch(() => ''));
    return 'text' in decoded ? decoded.text : undefined;
  }
  const marks = await Promise.all(PROJECT_MARKS.map((mark) => statOf(paths.join(folder, mark))));
  const parent = paths.dirname(folder);
  return parent === folder || marks.some(Boolean) ? undefined : findSettings(parent, name, mayRead);
}
