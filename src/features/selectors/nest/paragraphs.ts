import { append, isBlock, isTag, type TagPiece } from '../../../core/model/piece.js';
import { type FlatStyle, NO_ATTRIBUTES } from '../../../core/model/style.js';
import { type Node, styled, type Styled } from '../../../core/model/styled-node.js';
import { pickProperties } from '../../../core/theme/merge-styles.js';
import { INHERENT, type Layer } from '../cascade/layers.js';
import type { Framed } from './element-plan.js';
import { isOneElement } from './firmness.js';

const isFramed = (node: Node): node is Framed => typeof node === 'object' && node.type === 'styled';

const BR: TagPiece = { type: 'tag', name: 'br', attributes: NO_ATTRIBUTES, children: ['\n'] };

const BREAK = /* @__PURE__ */ styled(undefined, ['\n'], BR);

/** Takes the place of the break after a block, which would add an empty line. Copied text still gets its break. */
const HIDDEN_BREAK = /* @__PURE__ */ styled({ props: { hidden: true } }, ['\n'], BR);

/** Cuts nodes at their breaks. A link or a user's component stays whole, and its newlines stay line breaks. */
function toLines(nodes: readonly Node[], breaksAtNewlines: boolean): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    let cuts: Node[] = [node];
    if (typeof node === 'string') cuts = breaksAtNewlines ? node.split(/\r?\n/) : cuts;
    else if (isFramed(node) && !isOneElement(node) && !isBlock(node.piece)) {
      const inner = toLines(
        node.children,
        breaksAtNewlines || (isTag(node.piece) && node.piece.name === 'br'),
      );
      if (inner.length > 1) cuts = inner.map((children) => (children.length ? { ...node, children } : ''));
    }
    cuts.forEach((cut, index) => {
      if (index) lines.push([]);
      append(lines.at(-1)!, cut);
    });
  }
  return lines;
}

interface Setting {
  readonly name: string;
  readonly value: unknown;
  readonly order: number;
  readonly layer: Layer;
}

/** Every paragraph property that is set anywhere among some nodes. */
function settingsIn(nodes: readonly Node[]): Setting[] {
  return nodes.filter(isFramed).flatMap(({ style, frame: { layer }, children }) => [
    ...Object.entries(style?.paragraph ?? {}).map(([name, value]) => ({
      name,
      value,
      layer,
      order: layer.claims?.get(`¶${name}`) ?? INHERENT,
    })),
    ...settingsIn(children),
  ]);
}

/** The block that a paragraph is rendered as, if it has any paragraph properties. The latest that touches it wins. */
function toBlock(paragraph: readonly Node[], base: FlatStyle['paragraph']): Styled | undefined {
  const settings = settingsIn(paragraph).sort((a, b) => a.order - b.order);
  const css = settings.reduce((under, { name, value }) => ({ ...under, [name]: value }), base);
  if (!css || !paragraph.length) return undefined;
  const role = settings.some(({ layer }) => layer.isAddition) ? 'addition' : undefined;
  return { ...styled({ css: { display: 'block', ...css } }, paragraph), role };
}

/** Turns each paragraph that has paragraph properties into a block. */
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
    if (index) result.push(block ? HIDDEN_BREAK : BREAK);
    for (const node of line) {
      if (isFramed(node) && isBlock(node.piece)) {
        endParagraph();
        // What a block says of itself wins over the base.
        const inherited = pickProperties(base, (name) => node.style?.css?.[name] === undefined);
        result.push({ ...node, children: layOutParagraphs(node.children, inherited, breaksAtNewlines) });
      } else paragraph.push(node);
    }
    endParagraph();
  });
  return result;
}
