import { append, isBlock } from '../../../core/model/piece.js';
import type { FlatStyle } from '../../../core/model/style.js';
import { pickProperties } from '../../../core/theme/merge-styles.js';
import { isOneElement } from './firmness.js';
import { type Node, styled, type Styled } from '../../../core/model/styled-node.js';

const isStyled = (node: Node): node is Styled => typeof node === 'object' && node.type === 'styled';

/** Takes the place of the newline after a block, which would add an empty line. Copied text still gets its break. */
const HIDDEN_BREAK = /* @__PURE__ */ styled({ as: 'br', props: { hidden: true } }, []);

/** Cuts nodes at their newlines. A link or a user's component stays whole, and its newlines stay line breaks. */
function toLines(nodes: readonly Node[]): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    let cuts: Node[] = [node];
    if (typeof node === 'string') cuts = node.split(/\r?\n/);
    else if (isStyled(node) && !isOneElement(node) && !isBlock(node.piece)) {
      const inner = toLines(node.children);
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
}

/** Every paragraph property that is set anywhere among some nodes. */
function settingsIn(nodes: readonly Node[]): Setting[] {
  return nodes.filter(isStyled).flatMap(({ style, claims, children }) => [
    ...Object.entries(style?.paragraph ?? {}).map(([name, value]) => ({
      name,
      value,
      order: claims?.get(`¶${name}`) ?? -1,
    })),
    ...settingsIn(children),
  ]);
}

/** Turns each paragraph that has paragraph properties into a block. */
export function layOutParagraphs(nodes: readonly Node[], base: FlatStyle['paragraph']): Node[] {
  const result: Node[] = [];
  let paragraph: Node[] = [];
  let endsInBlock = false;

  function endParagraph(): void {
    const css = settingsIn(paragraph)
      .sort((a, b) => a.order - b.order)
      .reduce((under, { name, value }) => ({ ...under, [name]: value }), base);
    endsInBlock = !!css && paragraph.length > 0;
    if (endsInBlock) result.push(styled({ css: { display: 'block', ...css } }, paragraph));
    else for (const node of paragraph) result.push(node);
    paragraph = [];
  }

  toLines(nodes).forEach((line, index) => {
    if (index) result.push(endsInBlock ? HIDDEN_BREAK : '\n');
    for (const node of line) {
      if (isStyled(node) && isBlock(node.piece)) {
        endParagraph();
        // What a block says of itself wins over the base.
        const inherited = pickProperties(base, (name) => node.style?.css?.[name] === undefined);
        result.push({ ...node, children: layOutParagraphs(node.children, inherited) });
      } else paragraph.push(node);
    }
    endParagraph();
  });
  return result;
}
