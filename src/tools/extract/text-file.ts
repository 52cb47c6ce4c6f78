import { readFile, stat } from 'node:fs/promises';
import { MAX_FILE_SIZE } from '../../catalogs/load/catalog-file.js';

/** A file's text, and the way back to bytes of the same kind. */
export interface TextFile {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly encode: (text: string) => Uint8Array;
}

const ENCODERS = {
  'utf-8': (text: string) => Buffer.from(text),
  'utf-16le': (text: string) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

/** JSON begins with ASCII, so the place of a zero tells UTF-16 that has no mark. */
function encodingOf([first, second]: Uint8Array): keyof typeof ENCODERS {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

function checkSize(size: number, subject: string): void {
  if (size > MAX_FILE_SIZE)
    throw new Error(
      `${subject} over ${MAX_FILE_SIZE / 1e6} MB, which is the limit for a catalog file. Split it.`,
    );
}

/** Unlike the loader, this keeps line ends, and remembers the byte-order mark. A file that is not there is empty. */
export async function openTextFile(path: string): Promise<TextFile> {
  const stats = await stat(path).catch(() => undefined);
  checkSize(stats?.size ?? 0, `${path} is`);
  const bytes = stats?.isFile() ? await readFile(path) : new Uint8Array();
  const encoding = encodingOf(bytes);
  let whole: string;
  try {
    whole = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new Error(`${path} is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`);
  }
  const mark = whole.startsWith('\ufeff') ? '\ufeff' : '';
  function encode(text: string): Uint8Array {
    const encoded = ENCODERS[encoding](mark + text);
    checkSize(encoded.length, `With the new messages, ${path} would be`);
    return encoded;
  }
  return { bytes, text: whole.slice(mark.length), encode };
}
