import type { Node } from '@babel/types';
import type { Evaluator } from './evaluate.js';
import type { Setting } from './index-file.js';
import { nameOf, unwrap } from './syntax-tree.js';

/** What one of another library's options changes in how that library reads a catalog. */
export interface LibrarySetting {
  /** The tags that it gives every message a handler for. */
  readonly tags: readonly string[];
  readonly skipsEmpty: boolean;
}

const stringsIn = (list: Node): string[] =>
  list.type === 'ArrayExpression' ? list.elements.flatMap((item) => (item && nameOf(item, true)) ?? []) : [];

export function toLibrarySetting({ name, node, scope }: Setting, evaluator: Evaluator): LibrarySetting {
  const value = unwrap(node);
  const handlers = name === 'defaultRichTextElements' ? evaluator.valuesOf(node, scope) : [];
  return {
    tags: [
      ...handlers.flatMap((each) => (each.kind === 'object' ? [...each.members.keys()] : [])),
      ...(name === 'transKeepBasicHtmlNodesFor' ? stringsIn(value) : []),
    ],
    skipsEmpty: name === 'returnEmptyString' && value.type === 'BooleanLiteral' && !value.value,
  };
}
