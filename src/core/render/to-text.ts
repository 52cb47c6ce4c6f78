import { contentOf } from '../model/layout-space.js';
import { type Container, isBlock, type Piece } from '../model/piece.js';
import type { Context } from '../seams.js';
import { isArray, isElement, isNumber } from '../support/objects.js';
import { needsIsolation } from './isolation.js';

/** The words of a message, for `aria-label`, `title` and the like. An image gives its `alt`, and each block is a line. */
export function toText(pieces: readonly Piece[], context: Context): string {
  let result = '';
  let endsInNewline = true;
  let isAtBlockEdge = false;

  function add(text: string): void {
    if (!text) return;
    result += isAtBlockEdge && !endsInNewline ? `\n${text}` : text;
    endsInNewline = text.endsWith('\n');
    isAtBlockEdge = false;
  }

  function addContainer(piece: Container): void {
    const hasEdges = isBlock(piece);
    const isolates = context.options.isolate && needsIsolation(piece, context);
    isAtBlockEdge ||= hasEdges;
    if (isolates) add('\u2068');
    addPieces(piece.children, piece);
    if (isolates) add('\u2069');
    isAtBlockEdge ||= hasEdges;
  }

  function addPieces(siblings: readonly Piece[], parent?: Container): void {
    siblings.forEach((piece, index) => {
      if (typeof piece === 'string') {
        const content = contentOf(siblings, index, parent);
        add(content ? piece.slice(content.from, content.to) : piece);
      } else if (piece.type === 'element') add(textOfNode(piece.element));
      else if (piece.type === 'tag' && piece.name === 'img') add(piece.attributes.alt ?? '');
      else addContainer(piece);
    });
  }

  addPieces(pieces);
  return result;
}

/** The text written inside an element. Components are not run. */
function textOfNode(node: unknown): string {
  if (isElement(node)) return textOfNode(node.props?.children);
  if (isArray(node)) return node.map(textOfNode).join('');
  return typeof node === 'string' || isNumber(node) ? `${node}` : '';
}
