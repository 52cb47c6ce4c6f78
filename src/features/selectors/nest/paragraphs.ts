import { append, isBlock, isTag, type TagPiece } from '../../../core/model/piece.js';
import { type FlatStyle, NO_ATTRIBUTES } from '../../../core/model/style.js';
import { type Node, styled, type Styled } from '../../../core/model/styled-node.js';
import { pickProperties } from '../../../core/theme/merge-styles.js';
import type { StyleDeclaration } from '../cascade/declarations.js';
import { THEME_PRIORITY } from '../cascade/layers.js';
import { isIndivisible, type PlannedElement } from './element-plan.js';

const isPlanned = (node: Node): node is PlannedElement => typeof node === 'object' && node.type === 'styled';

const BR: TagPiece = { type: 'tag', name: 'br', attributes: NO_ATTRIBUTES, children: ['\n'] };

const BREAK = /* @__PURE__ */ styled(undefined, ['\n'], BR);

/** Follows a block, where a visible `<br>` would add an empty line. Copied text still gets its newline. */
const HIDDEN_BREAK = /* @__PURE__ */ styled({ props: { hidden: true } }, ['\n'], BR);

/** Splits nodes at their line breaks. An indivisible element or a block stays whole, with its line breaks inside. */
function toLines(nodes: readonly Node[], breaksAtNewlines: boolean): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    let parts: Node[] = [node];
    if (typeof node === 'string') parts = breaksAtNewlines ? node.split(/\r?\n/) : parts;
    else if (isPlanned(node) && !isIndivisible(node) && !isBlock(node.piece)) {
      // A `<br>` holds a newline, and ends a line even with `lineBreaks: false`.
      const inner = toLines(
        node.children,
        breaksAtNewlines || (isTag(node.piece) && node.piece.name === 'br'),
      );
      if (inner.length > 1) parts = inner.map((children) => (children.length ? { ...node, children } : ''));
    }
    parts.forEach((part, index) => {
      if (index) lines.push([]);
      append(lines.at(-1)!, part);
    });
  }
  return lines;
}

type ParagraphDeclaration = Omit<StyleDeclaration, 'property'> & { readonly value: unknown };

/** The paragraph properties that are set on some nodes, at any depth. */
function declarationsIn(nodes: readonly Node[]): ParagraphDeclaration[] {
  return nodes.filter(isPlanned).flatMap(({ style, plan: { layer }, children }) => [
    ...Object.entries(style?.paragraph ?? {}).map(([name, value]) => ({
      name,
      value,
      layer,
      priority: layer.overrides?.get(`¶${name}`) ?? THEME_PRIORITY,
    })),
    ...declarationsIn(children),
  ]);
}

/** The block for a paragraph that has paragraph properties. The highest priority anywhere in the paragraph wins. */
function toBlock(paragraph: readonly Node[], base: FlatStyle['paragraph']): Styled | undefined {
  const declarations = declarationsIn(paragraph).sort((a, b) => a.priority - b.priority);
  const css = declarations.reduce((under, { name, value }) => ({ ...under, [name]: value }), base);
  if (!css || !paragraph.length) return undefined;
  const role = declarations.some(({ layer }) => layer.isAddition) ? 'addition' : undefined;
  return { ...styled({ css: { display: 'block', ...css } }, paragraph), role };
}

/** Wraps each paragraph that has paragraph properties in a block, since `textAlign` and its like do nothing inline. */
export function layOutParagraphs(
  nodes: readonly Node[],
  base: FlatStyle['paragraph'],
  breaksAtNewlines: boolean,
): Node[] {
  const result: Node[] = [];
  let paragraph: Node[] = [];
  let block: Styled | undefined;

  function endParagraph(): void {
    block = toBlock(paragraph, base);
    for (const node of block ? [block] : paragraph) result.push(node);
    paragraph = [];
  }

  toLines(nodes, breaksAtNewlines).forEach((line, index) => {
    // `block` is still that of the line before.
    if (index) result.push(block ? HIDDEN_BREAK : BREAK);
    for (const node of line) {
      if (isPlanned(node) && isBlock(node.piece)) {
        endParagraph();
        // A block tag's own CSS wins over the base.
        const inherited = pickProperties(base, (name) => node.style?.css?.[name] === undefined);
        result.push({ ...node, children: layOutParagraphs(node.children, inherited, breaksAtNewlines) });
      } else paragraph.push(node);
    }
    endParagraph();
  });
  return result;
}
