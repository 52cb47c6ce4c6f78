import { own } from '../../core/support/objects.js';

export type Decoded = { readonly text: string } | { readonly cause: string; readonly line: number };

/** Finds the encoding that a file declares. `head` is the start of the file, decoded as Latin-1. */
export type CharsetOf = (head: string) => string | undefined;

/** How far into a file a declaration of its encoding may stand. */
export const HEAD_LENGTH = 65_536;

/** The names that gettext has for code pages, where the web has others. */
const CODE_PAGES: Record<string, string> = {
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

const labelOf = (encoding: string): string => own(CODE_PAGES, encoding.toLowerCase()) ?? encoding;

/** Returns `undefined` for bytes that are not in the encoding, and for an unknown encoding. */
export function decodeBytes(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(labelOf(encoding), { fatal: true, ignoreBOM: true });
    // Streaming avoids Node's fast path, which reads Windows-1252 as Latin-1 and so loses the € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Catalog files are mostly ASCII, so UTF-16 without a byte-order mark shows as a zero in every other byte. */
export function encodingOf(bytes: Uint8Array, charsetOf?: CharsetOf): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (first === 0 && second === 0))
    return 'utf-32';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) > head.length / 20) return odd > even ? 'utf-16le' : 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  const declared = charsetOf?.(new TextDecoder('latin1').decode(bytes.subarray(0, HEAD_LENGTH)));
  // A file that was saved again as UTF-8 often still declares UTF-16.
  return declared && !/^utf-?(8|16)/i.test(declared) ? declared : 'utf-8';
}

/** A file whose line ends were converted twice has several `\r` before each `\n`. With no `\n`, each `\r` ends a line. */
const toLineFeeds = (_: string, returns: string, feed: string | undefined): string =>
  feed ?? '\n'.repeat(returns.length);

/** The one place where a catalog's bytes become text: with no byte-order mark, and with `\n` for every line end. */
export function decode(input: string | Uint8Array, charsetOf?: CharsetOf): Decoded {
  const decoded = typeof input === 'string' ? { text: input } : decodeVerbatim(input, charsetOf);
  if ('cause' in decoded) return decoded;
  return { text: decoded.text.replace(/^\ufeff+/, '').replace(/(\r+)(\n)?/g, toLineFeeds) };
}

/** Keeps the byte-order mark and the line ends, for a caller that writes the file back. */
export function decodeVerbatim(input: Uint8Array, charsetOf?: CharsetOf): Decoded {
  if (String.fromCharCode(...input.subarray(0, 6)) === 'bplist') {
    return {
      cause: 'The file is a binary property list. Use its source, or run `plutil -convert xml1` on it.',
      line: 1,
    };
  }
  const encoding = encodingOf(input, charsetOf);
  const text = decodeBytes(input, encoding);
  if (text !== undefined) return { text };
  if (decodeBytes(new Uint8Array(), encoding) === undefined)
    return {
      cause: `The encoding ${encoding.toUpperCase()} is not supported. Save the file as UTF-8.`,
      line: 1,
    };
  const lossy = new TextDecoder(labelOf(encoding)).decode(input);
  return {
    cause: `The file is not valid ${encoding.toUpperCase()}: it may be in a legacy code page such as Windows-1252. Save it as UTF-8.`,
    line: lossy.slice(0, lossy.indexOf('\ufffd')).split(/\r\n?|\n/).length,
  };
}
