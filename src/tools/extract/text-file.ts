import { readFile, stat } from 'node:fs/promises';
import { MAX_FILE_SIZE } from '../../catalogs/load/catalog-file.js';
import { decodeVerbatim, encodingOf } from '../../catalogs/support/decode.js';

/** A file's text, and a function that encodes a new text the same way. */
export interface TextFile {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly encode: (text: string) => Uint8Array;
}

function toBytes(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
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
  const decoded = decodeVerbatim(bytes);
  if ('cause' in decoded) throw new Error(`${path}:${decoded.line}: ${decoded.cause}`);
  const mark = /^\ufeff*/.exec(decoded.text)![0];
  function encode(text: string): Uint8Array {
    const encoded = toBytes(mark + text, encodingOf(bytes));
    checkSize(encoded.length, `With the new messages, ${path} would be`);
    return encoded;
  }
  return { bytes, text: decoded.text.slice(mark.length), encode };
}
