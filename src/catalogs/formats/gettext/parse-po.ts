import { decodeBytes, HEAD_LENGTH } from '../../support/decode.js';
import type { SourceFile } from '../reader.js';

/** A keyword such as `msgid` or `msgstr[0]`, and the strings after it. */
interface Field {
  readonly keyword: string;
  /** The keyword's quoted strings, still escaped. */
  readonly typed: string[];
}

interface Fault {
  readonly offset: number;
  readonly message: string;
}

/** The lines of one entry, not yet validated. */
interface Block {
  offset: number;
  readonly fields: Field[];
  flags: string[];
  notes: string[];
  fault?: Fault;
  /** The first line above the entry that belongs to no entry. */
  stray?: Fault;
}

const TOKEN =
  /\s*(?:(?<comment>#[^\n]*)|(?<keyword>msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?|domain)(?![\w[])|"(?<string>[^"\\\n]*(?:\\[^][^"\\\n]*)*)"|(?<junk>\S[^\n]*))/gy;

const newBlock = (): Block => ({ offset: 0, fields: [], flags: [], notes: [] });

/** Whether a token ends the current entry. */
function startsNext({ 0: typed, groups }: RegExpExecArray, { fields }: Block): boolean {
  const { comment, keyword, junk } = groups!;
  const last = fields.at(-1)!.keyword;
  if (comment || keyword === 'msgctxt' || keyword === 'domain') return true;
  if (keyword === 'msgid') return last !== 'msgctxt' || fields.length > 1;
  // Junk after a blank line, such as a merge conflict's marker, must not invalidate the entry above it.
  const standsApart = junk !== undefined && typed.indexOf('\n') < typed.lastIndexOf('\n');
  return last.startsWith('msgstr') && (keyword === 'msgstr' || standsApart);
}

function addComment(comment: string, block: Block): void {
  if (comment.startsWith('#,'))
    for (const [flag] of comment.slice(1).matchAll(/[\w+-]+/g)) block.flags.push(flag);
  else if (comment.startsWith('#.')) block.notes.push(comment.slice(2).trim());
  // The flags and notes above an obsolete entry (`#~`) belong to that entry, and not to the next live one.
  else if (/^#~(?!\|)/.test(comment)) [block.flags, block.notes] = [[], []];
}

const explainOutsideString = (text: string): string =>
  text.startsWith('"')
    ? 'A string is not closed on its line. Add its quote, and write a line break as \\n.'
    : `${JSON.stringify(text.slice(0, 40))} is outside the quotes. Write a quote inside a string as \\".`;

const explainOutsideEntry = (text: string): string =>
  `${JSON.stringify(text.slice(0, 40))} is outside any entry. Remove it, or put "#" before it.`;

/** Splits a file into its entries, so that a syntax error in one does not affect another. */
function* blocksOf(text: string): Generator<Block> {
  let block = newBlock();
  for (const token of text.matchAll(TOKEN)) {
    const { 0: typed, index, groups } = token;
    const { comment, keyword, string, junk } = groups!;
    const offset = index + typed.length - typed.trimStart().length;
    if (block.fields.length && startsNext(token, block)) {
      yield block;
      block = newBlock();
    }
    const field = block.fields.at(-1);
    if (comment) addComment(comment, block);
    else if (keyword) {
      if (!field) block.offset = offset;
      block.fields.push({ keyword: keyword.replace(/\s/g, ''), typed: [] });
    } else if (field && string !== undefined) field.typed.push(string);
    else if (field) block.fault ??= { offset, message: explainOutsideString(junk!) };
    else block.stray ??= { offset, message: explainOutsideEntry(typed.trim()) };
  }
  yield block;
}

/** One entry of a PO file. */
export interface Unit {
  /** The offset of the entry's first keyword. */
  readonly offset: number;
  readonly context: string | undefined;
  readonly id: string;
  readonly pluralId: string | undefined;
  /** The `msgstr`, or each `msgstr[n]`. */
  readonly texts: readonly string[];
  /** The flags of the `#,` lines, such as `fuzzy`. */
  readonly flags: readonly string[];
  /** The extracted comments, from the `#.` lines. */
  readonly notes: readonly string[];
}

export const isTranslated = ({ texts }: Unit): boolean => Boolean(texts[0]);

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|([^]))/g;
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '"': '"',
  '\\': '\\',
  '\n': '',
};

/** What is wrong with the order of an entry's keywords. */
function explainKeywordOrder(fields: readonly Field[]): string | undefined {
  const bare = fields.find(({ typed }) => !typed.length);
  if (bare) return `${bare.keyword} has no string. Put one after it, in double quotes.`;
  const keywords = fields.map(({ keyword }) => keyword).slice(fields[0]!.keyword === 'msgctxt' ? 1 : 0);
  if (keywords[0] !== 'msgid') return 'The entry has no msgid. Add one.';
  if (keywords[1] !== 'msgid_plural')
    return keywords.join() === 'msgid,msgstr'
      ? undefined
      : 'The msgid needs exactly one msgstr, or a msgid_plural. Correct the entry.';
  const isInOrder =
    keywords.length > 2 && keywords.slice(2).every((keyword, index) => keyword === `msgstr[${index}]`);
  return isInOrder
    ? undefined
    : 'A msgid_plural needs msgstr[0], msgstr[1] and so on, in order. Correct the entry.';
}

/** A string's pieces, with each numeric escape as its byte. Throws a `SyntaxError`. */
function* piecesOf(typed: string): Generator<string | number> {
  let done = 0;
  for (const { 0: escape, 1: octal, 2: hex, 3: sign = '', index } of typed.matchAll(ESCAPE)) {
    if (index > done) yield typed.slice(done, index);
    done = index + escape.length;
    if (octal) yield parseInt(octal, 8) % 256;
    else if (hex) yield parseInt(hex.slice(-2), 16);
    else if (sign in ESCAPES) yield ESCAPES[sign]!;
    else throw new SyntaxError(`${escape} is not a valid escape. Write a backslash as \\\\.`);
  }
  if (done < typed.length) yield typed.slice(done);
}

/**
 * Numeric escapes are bytes in the file's charset, and one character's bytes may span two strings. Throws a
 * `SyntaxError`.
 */
function unescape({ typed }: Field, charset: string): string {
  if (!typed.some((string) => string.includes('\\'))) return typed.join('');
  let text = '';
  const bytes: number[] = [];
  for (const piece of [...typed.flatMap((string) => [...piecesOf(string)]), '']) {
    if (typeof piece === 'number') {
      bytes.push(piece);
      continue;
    }
    const decoded = bytes.length ? decodeBytes(Uint8Array.from(bytes.splice(0)), charset) : '';
    if (decoded === undefined)
      throw new SyntaxError(`Its escaped bytes are not ${charset}. Type the characters themselves.`);
    text += decoded + piece;
  }
  return text;
}

function toUnit({ offset, fields, flags, notes }: Block, charset: string): Unit {
  const named = (name: string): string | undefined => {
    const field = fields.find(({ keyword }) => keyword === name);
    return field && unescape(field, charset);
  };
  const texts = fields
    .filter(({ keyword }) => keyword.startsWith('msgstr'))
    .map((field) => unescape(field, charset));
  return {
    offset,
    context: named('msgctxt'),
    id: named('msgid')!,
    pluralId: named('msgid_plural'),
    texts,
    flags,
    notes,
  };
}

/** The charset in a PO file's header. A template has the word CHARSET there, and ASCII is part of UTF-8. */
export function poCharset(head: string): string | undefined {
  const charset = /^[^#\n]*Content-Type:[^\n]*?charset=([\w.:-]+)/im.exec(
    head.replace(/\r/g, '\n').replace(/"[^\S\n]*\n\s*"/g, ''),
  )?.[1];
  return charset && !/^(charset|(us-)?ascii)$/i.test(charset) ? charset : undefined;
}

/** The valid entries of a PO file, including its header. Obsolete entries are skipped as comments. */
export function unitsOf(text: string, file: SourceFile): Unit[] {
  const charset = poCharset(text.slice(0, HEAD_LENGTH))?.replace(/^utf-?16.*/i, 'UTF-8') ?? 'UTF-8';
  const units: Unit[] = [];
  for (const block of blocksOf(text.trimEnd())) {
    const { fields, fault, stray, offset } = block;
    if (stray) file.fail(stray.offset, stray.message);
    if (!fields.length || (fields[0]!.keyword === 'domain' && !fault)) continue;
    const id = fields.find(({ keyword }) => keyword === 'msgid')?.typed.join('');
    const message = fault?.message ?? explainKeywordOrder(fields);
    try {
      if (message) file.fail(fault?.offset ?? offset, message, id);
      else units.push(toUnit(block, charset));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      file.fail(offset, error.message, id);
    }
  }
  return units;
}
