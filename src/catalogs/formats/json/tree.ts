import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { firstWhere } from '../../../core/support/first-where.js';
import { repairJson } from './repair.js';
import type { SourceFile } from '../reader.js';

export type JsonNode = Node;

export interface JsonTree {
  readonly root: JsonNode | undefined;
  /** Whether a fault lies in a value or straight after it, so that it may have been cut short. */
  readonly isDamaged: (node: JsonNode) => boolean;
}

function parseWithErrors(text: string): { root: JsonNode | undefined; errors: ParseError[] } {
  const errors: ParseError[] = [];
  return { root: parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true }), errors };
}

/** Parses past faults and keeps every offset, neither of which `JSON.parse` does. */
export function parseJson(text: string, file: SourceFile): JsonTree {
  const first = parseWithErrors(text);
  const repaired = first.errors.length ? repairJson(text, file) : text;
  const { root, errors } = repaired === text ? first : parseWithErrors(repaired);
  let lineEnd = -1;
  for (const { error, offset } of errors) {
    // One slip sets off several errors; the first on a line names the cause.
    if (offset <= lineEnd) continue;
    lineEnd = text.indexOf('\n', offset);
    if (lineEnd < 0) lineEnd = text.length;
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    file.fail(offset, `The JSON is not valid: ${cause}. Correct its syntax.`);
  }
  return {
    root,
    isDamaged({ type, offset, length }) {
      const wasEmptied = length === 2 && !text.startsWith(repaired.slice(offset, offset + 3), offset);
      if (wasEmptied) return true;
      const next = errors[firstWhere(errors, (error) => error.offset >= offset)];
      // A string that has its closing quote is whole, even where the file ends too soon.
      if (!next || (type === 'string' && next.offset === text.length)) return false;
      return !/[\n,]/.test(text.slice(offset + length, Math.max(next.offset, offset + length)));
    },
  };
}

export interface Member {
  readonly key: string;
  readonly offset: number;
  readonly value: JsonNode;
}

/** An object's members in order, duplicates included. */
export function membersOf(node: JsonNode | undefined): Member[] {
  if (node?.type !== 'object') return [];
  return (node.children ?? []).flatMap(({ offset, children: [key, value] = [] }) =>
    value ? { key: key!.value as string, offset, value } : [],
  );
}

export const memberOf = (node: JsonNode | undefined, name: string): JsonNode | undefined =>
  node?.type === 'object'
    ? node.children?.findLast(({ children: [key, value] = [] }) => value && key!.value === name)?.children![1]
    : undefined;

export const stringOf = (node: JsonNode | undefined): string | undefined =>
  node?.type === 'string' ? (node.value as string) : undefined;

/** A node as ordinary JSON. */
export const valueOf = (node: JsonNode): unknown => JSON.parse(JSON.stringify(getNodeValue(node)));
