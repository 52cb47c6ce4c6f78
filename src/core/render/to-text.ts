import { withoutLayoutSpace } from '../model/layout-space.js';
import { type Container, isBlock, isReading, isRuby, type Piece } from '../model/piece.js';
import type { Context } from '../seams.js';
import { isArray, isElement, isNumber } from '../support/objects.js';
import { needsIsolation } from './isolation.js';

/** The children without a ruby's annotations. Outside a ruby, `rt` and `rp` may be a theme's own tag names. */
const withoutReading = (piece: Container): readonly Piece[] =>
  isRuby(piece) ? piece.children.filter((child) => !isReading(child)) : piece.children;

/** Appends the text of the pieces to the last string in `blocks`. Each edge of a block tag starts a new string. */
function addWords(blocks: string[], pieces: readonly Piece[], context: Context): void {
  for (const piece of pieces) {
    const last = blocks.length - 1;
    if (typeof piece === 'string') blocks[last] += piece;
    else if (piece.type === 'element') blocks[last] += textOfNode(piece.element);
    else if (piece.type === 'tag' && piece.name === 'img') blocks[last] += piece.attributes.alt ?? '';
    else if (isBlock(piece)) {
      blocks.push('');
      addWords(blocks, piece.children, context);
      blocks.push('');
    } else if (context.options.isolate && needsIsolation(piece, context))
      addWords(blocks, ['\u2068', ...piece.children, '\u2069'], context);
    else addWords(blocks, withoutReading(piece), context);
  }
}

/**
 * The words of a message, for `aria-label`, `title` and the like. An image gives its `alt`, each block is a line,
 * and a ruby's reading is left out.
 */
export function toText(pieces: readonly Piece[], context: Context): string {
  const blocks = [''];
  addWords(blocks, withoutLayoutSpace(pieces), context);
  if (blocks.length === 1) return blocks[0]!;
  const lines = blocks.filter(Boolean);
  return lines
    .map((line, index) => (index < lines.length - 1 && !line.endsWith('\n') ? `${line}\n` : line))
    .join('');
}

/** The text written inside an element. Components are not run. */
function textOfNode(node: unknown): string {
  if (isElement(node)) return textOfNode(node.props?.children);
  if (isArray(node)) return node.map(textOfNode).join('');
  return typeof node === 'string' || isNumber(node) ? `${node}` : '';
}
