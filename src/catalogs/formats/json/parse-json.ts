import { printParseErrorCode } from 'jsonc-parser';
import { firstWhere } from '../../../core/support/first-where.js';
import type { SourceFile } from '../reader.js';
import { type JsonNode, parseJsonNodes } from './nodes.js';

export interface JsonTree {
  readonly root: JsonNode | undefined;
  /** Whether a syntax error lies in a value or straight after it, so that the value may be cut short. */
  readonly isDamaged: (node: JsonNode) => boolean;
}

/** Parses past syntax errors, reports them, and keeps every offset. `JSON.parse` does none of that. */
export function parseJson(text: string, file: SourceFile): JsonTree {
  const first = parseJsonNodes(text);
  const repaired = first.faults.length ? repairJson(text, file) : text;
  const { root, faults } = repaired === text ? first : parseJsonNodes(repaired);
  let lineEnd = -1;
  for (const { code, offset } of faults) {
    // One typo causes several errors, so only the first on a line is reported.
    if (offset <= lineEnd) continue;
    lineEnd = text.indexOf('\n', offset);
    if (lineEnd < 0) lineEnd = text.length;
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    file.fail(offset, `The JSON is not valid: ${cause}. Correct its syntax.`);
  }
  return {
    root,
    isDamaged({ type, offset, length }) {
      // `repairJson` leaves `""` in place of a broken string.
      const wasEmptied = length === 2 && !text.startsWith(repaired.slice(offset, offset + 3), offset);
      if (wasEmptied) return true;
      const next = faults[firstWhere(faults, (fault) => fault.offset >= offset)];
      // A string that has its closing quote is whole, even where the file ends too soon.
      if (!next || (type === 'string' && next.offset === text.length)) return false;
      return !/[\n,]/.test(text.slice(offset + length, Math.max(next.offset, offset + length)));
    },
  };
}

// After a stray quote, the parser would take a message's braces for the file's, and lose or rename all later entries.
// So the code below empties broken strings before a second parse. Every offset stays the same.

const ADVICE =
  'The text is not valid JSON. Put it in quotes, and write a quote in it as \\" and a line break as \\n.';

const FOREIGN_LINE = /^(```|<{7}|={7}|>{7})/;
const FOREIGN_ADVICE = "The line is a Markdown fence or a merge conflict's marker, not JSON. Remove it.";

const COMMENT_OR_LINE = /^[ \t]*\/\*[^]*?(?:\*\/|(?![^]))|^.+/gm;
const TOKEN = /("(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*|true|false|null)|(").*|(?<!")\/[/*].*|\s+/g;
const KEY = /^\s*"(?:[^"\\]|\\.)*"\s*:/;
const SEVERAL_MEMBERS = /^\s*[{[]\s*"|^\s*"[^"]*"\s*:\s*[{[]\s*"|"[\s,]+"[^"]*"\s*:\s*"|[{[]\s*$/;

// A member's string value, up to a quote that is followed by the next member, a closing bracket or the line's end.
const STRING_VALUE =
  /("\s*:\s*")((?:[^\\\n]|\\.)*?)"(?=[ \t,]*(?:\n|$|\/[/*]|"[^"\n]*"\s*:|[}\]][ \t]*(?:[\n,}\]]|$)))/g;

function isSound(line: string): boolean {
  const outline = line.replace(TOKEN, (_, value, unclosed = '') => (value ? '0' : unclosed));
  return !/[^0{}[\],:]|0[0{[]/.test(outline);
}

/** Repairs the lines that hold one entry each, where a broken string ends with its line. */
function emptyBrokenLines(text: string, { fail }: SourceFile): string {
  return text.replace(COMMENT_OR_LINE, (line, offset: number) => {
    if (/^\s*\/\*/.test(line) || SEVERAL_MEMBERS.test(line) || isSound(line)) return line;
    fail(offset, FOREIGN_LINE.test(line) ? FOREIGN_ADVICE : ADVICE);
    const tail = line.slice(line.lastIndexOf('"') + 1);
    const end = line.includes('"') && /^[\s,}\]]*$/.test(tail) ? tail : ',';
    // A line that starts with no quote continues the string above it.
    const emptied = /^\s*"/.test(line) ? `${KEY.exec(line)?.[0] ?? ''}""${end}` : end.replace(/^\s*,/, '');
    return emptied.length > line.length ? ' '.repeat(line.length) : emptied.padEnd(line.length);
  });
}

/** Repairs the lines that hold several entries. */
function emptyBrokenStrings(text: string, { fail }: SourceFile): string {
  return text.replace(STRING_VALUE, (whole, opener: string, content: string, offset: number) => {
    if (!content.replace(/\\./g, '').includes('"')) return whole;
    fail(offset + opener.length, ADVICE);
    return `${opener}"`.padEnd(whole.length);
  });
}

const repairJson = (text: string, file: SourceFile): string =>
  emptyBrokenStrings(emptyBrokenLines(text, file), file);
