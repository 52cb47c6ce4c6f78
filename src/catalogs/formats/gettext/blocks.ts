export interface Field {
  readonly keyword: string;
  /** Its strings, still escaped. */
  readonly typed: string[];
}

interface Fault {
  readonly offset: number;
  readonly message: string;
}

/** The lines of one entry, which may be at fault. */
export interface Block {
  offset: number;
  readonly fields: Field[];
  flags: string[];
  notes: string[];
  fault?: Fault;
  /** The first line above it that belongs to no entry. */
  stray?: Fault;
}

const TOKEN =
  /\s*(?:(?<comment>#[^\n]*)|(?<keyword>msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?|domain)(?![\w[])|"(?<string>[^"\\\n]*(?:\\[^][^"\\\n]*)*)"|(?<junk>\S[^\n]*))/gy;

const newBlock = (): Block => ({ offset: 0, fields: [], flags: [], notes: [] });

/** Whether a token can be no part of the entry before it. */
function startsNext({ 0: typed, groups }: RegExpExecArray, { fields }: Block): boolean {
  const { comment, keyword, junk } = groups!;
  const last = fields.at(-1)!.keyword;
  if (comment || keyword === 'msgctxt' || keyword === 'domain') return true;
  if (keyword === 'msgid') return last !== 'msgctxt' || fields.length > 1;
  // A stray line after a blank one, such as a merge's marker, must not cost the entry above it.
  const standsApart = junk !== undefined && typed.indexOf('\n') < typed.lastIndexOf('\n');
  return last.startsWith('msgstr') && (keyword === 'msgstr' || standsApart);
}

function addComment(comment: string, block: Block): void {
  if (comment.startsWith('#,'))
    for (const [flag] of comment.slice(1).matchAll(/[\w+-]+/g)) block.flags.push(flag);
  else if (comment.startsWith('#.')) block.notes.push(comment.slice(2).trim());
  // What stands above an obsolete entry belongs to it, and not to the next live one.
  else if (/^#~(?!\|)/.test(comment)) [block.flags, block.notes] = [[], []];
}

const explainStray = (text: string): string =>
  text.startsWith('"')
    ? 'A string is not closed on its line. Add its quote, and write a line break as \\n.'
    : `${JSON.stringify(text.slice(0, 40))} stands outside the quotes. Write a quote inside a string as \\".`;

const explainOutsider = (text: string): string =>
  `${JSON.stringify(text.slice(0, 40))} stands outside any entry. Remove it, or put "#" before it.`;

/** Cuts a file at the starts of its entries, so that a fault in one reaches no other. */
export function* blocksOf(text: string): Generator<Block> {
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
    else if (field) block.fault ??= { offset, message: explainStray(junk!) };
    else block.stray ??= { offset, message: explainOutsider(typed.trim()) };
  }
  yield block;
}
