import { printParseErrorCode } from 'jsonc-parser';
import { firstWhere } from '../../../core/support/first-where.js';
import { type JsonNode, parseNodes } from './nodes.js';
import { repairJson } from './repair.js';
import type { SourceFile } from '../reader.js';

export interface JsonTree {
  readonly root: JsonNode | undefined;
  /** Whether a fault lies in a value or straight after it, so that it may have been cut short. */
  readonly isDamaged: (node: JsonNode) => boolean;
}

/** Parses past faults and keeps every offset, neither of which `JSON.parse` does. */
export function parseJson(text: string, file: SourceFile): JsonTree {
  const first = parseNodes(text);
  const repaired = first.faults.length ? repairJson(text, file) : text;
  const { root, faults } = repaired === text ? first : parseNodes(repaired);
  let lineEnd = -1;
  for (const { code, offset } of faults) {
    // One slip sets off several faults; the first on a line names the cause.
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
      const wasEmptied = length === 2 && !text.startsWith(repaired.slice(offset, offset + 3), offset);
      if (wasEmptied) return true;
      const next = faults[firstWhere(faults, (fault) => fault.offset >= offset)];
      // A string that has its closing quote is whole, even where the file ends too soon.
      if (!next || (type === 'string' && next.offset === text.length)) return false;
      return !/[\n,]/.test(text.slice(offset + length, Math.max(next.offset, offset + length)));
    },
  };
}
