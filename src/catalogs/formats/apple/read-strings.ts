import { apple } from './apple-syntax.js';
import { eachFile, type ReaderEntry, type FormatReader, type SourceFile } from '../reader.js';
import { readPlist } from './read-stringsdict.js';
import { xmlCharset } from '../shared/xml-tree.js';

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const UNQUOTED = /(?:[\p{L}\p{N}_$:.+-]|\/(?![/*]))+/uy;
const ENTRY_AT_LINE_START = /^[ \t]*(?:"(?:[^"\\\n]|\\.)*"|[\w.-]+)[ \t]*=/gm;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const ESCAPE = /\\(?:[Uu]([\da-fA-F]{1,4})|([0-7]{1,3})|([^]))/g;

const unescape = (text: string): string =>
  text.replace(ESCAPE, (_, hex: string | undefined, octal: string | undefined, sign: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    return octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[sign] ?? sign);
  });

/** Apple's old-style property list: `"key" = "value";`, with C's comments. */
function read(text: string, file: SourceFile): ReaderEntry[] | undefined {
  // Xcode can also write a .strings file as XML.
  if (/^\s*<(\?xml|plist|!DOCTYPE)/.test(text)) return readPlist(text, file);
  const entries: ReaderEntry[] = [];
  let at = 0;
  // Bounds the search for a closing quote, which would otherwise run to the end of the file for each later entry.
  const lastQuote = { '"': text.lastIndexOf('"'), "'": text.lastIndexOf("'") };

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  function skipSpace(): void {
    for (let gap; (gap = take(SPACE_OR_COMMENT));) {
      if (gap.startsWith('/*') && !gap.endsWith('*/')) {
        at -= gap.length;
        file.fail(at, 'A comment is not closed. Add its "*/".');
        at = nextEntry(at);
      }
    }
  }

  function takeSign(sign: string): boolean {
    skipSpace();
    return text[at] === sign && ++at > 0;
  }

  function takeString(): string | undefined {
    skipSpace();
    const quote = text[at];
    if (quote !== '"' && quote !== "'") return take(UNQUOTED);
    for (let end = at + 1; end <= lastQuote[quote]; end += text[end] === '\\' ? 2 : 1) {
      if (text[end] === quote) return unescape(text.slice(at + 1, (at = end + 1) - 1));
    }
    return undefined;
  }

  function nextEntry(after: number): number {
    ENTRY_AT_LINE_START.lastIndex = after + 1;
    return ENTRY_AT_LINE_START.exec(text)?.index ?? text.length;
  }

  for (skipSpace(); at < text.length; skipSpace()) {
    const offset = at;
    const id = takeString();
    if (id === undefined && !/["']/.test(text[at]!)) {
      const stray = take(/;+|[^][^"'\n]*/uy)!;
      // An extra semicolon harms nothing, on Apple's systems or here.
      if (/[^;]/.test(stray)) file.fail(offset, `A stray "${stray}" is between entries. Remove it.`);
      continue;
    }
    // `"key";` is short for `"key" = "key";`.
    const value =
      id === undefined ? undefined : takeSign('=') ? takeString() : text[at] === ';' ? id : undefined;
    const valueEnd = at;
    const isEnded = takeSign(';');
    const endsLine = !isEnded && (at === text.length || text.slice(valueEnd, at).includes('\n'));
    if (value !== undefined && (isEnded || endsLine)) {
      entries.push({ id: id!, offset, raw: { text: value, syntax: apple } });
      if (endsLine) file.fail(valueEnd, 'The entry has no ";" at its end. Add one.', id);
    } else {
      file.fail(
        offset,
        'The entry is not "key" = "value";. Check its quotes, and write \\" for one inside the text.',
        id,
      );
      at = nextEntry(offset);
    }
  }
  return entries;
}

export const strings: FormatReader = {
  extensions: ['.strings'],
  read: eachFile(read),
  charsetOf: xmlCharset,
};
