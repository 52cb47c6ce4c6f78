import type { Box } from './box.js';
import { type Field, isField } from './fields.js';
import { type Line, linesOf } from './lines.js';
import { BOTTOM, type Depth, textDepth } from './paint-order.js';
import { isLegible, paintsItsBox } from './paint.js';
import { isInline } from './position.js';
import { enter, pageSurroundings, type Surroundings } from './surroundings.js';
import { childrenOf, isDrawn, parentOf } from './tree.js';

/** An element's own text, with that of its inline children. */
export interface Passage {
  readonly element: Element;
  /** The block whose lines the text lies on. */
  readonly block: Surroundings;
  readonly lines: Line[];
  text: string;
}

/** A background or a picture, which hides the text that is painted before it. */
export interface Cover {
  readonly box: Box;
  readonly depth: Depth;
  readonly surroundings: Surroundings;
}

export interface Survey {
  readonly passages: Passage[];
  readonly fields: { readonly field: Field; readonly surroundings: Surroundings; readonly depth: Depth }[];
  readonly covers: Cover[];
  /** What a reader clicks or types in. */
  readonly controls: Surroundings[];
}

export const CONTROLS = `a[href], button, input, select, textarea, summary,
  [role=button], [role=link], [role=tab], [role=menuitem], [role=checkbox], [role=radio], [role=switch]`;

/** A passage's text as the browser sets it. */
export const collapseSpace = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim();

const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
const hasInk = (node: Node): node is Text => isText(node) && /\S/.test(node.data);

/** Elements that an animation is moving have no layout to judge. */
function animatedIn(document: Document): Set<Element | null> {
  const effects = document
    .getAnimations()
    .filter(({ playState }) => playState === 'running')
    .map(({ effect }) => effect as KeyframeEffect);
  return new Set(effects.filter(({ pseudoElement }) => !pseudoElement).map(({ target }) => target));
}

/** Measures all that is drawn under an element, in one walk. */
export function survey(root: Element): Survey {
  const found: Survey = { passages: [], fields: [], covers: [], controls: [] };
  const range = root.ownerDocument.createRange();
  const animated = animatedIn(root.ownerDocument);
  let order = 0;

  function surroundingsOf(element: Element): Surroundings {
    const parent = parentOf(element);
    return parent ? enter(parent, surroundingsOf(parent), order++) : pageSurroundings(element.ownerDocument);
  }

  function read(node: Text, surroundings: Surroundings, passage: Passage): void {
    if (!isLegible(surroundings.style, surroundings.opacity)) return;
    passage.text += node.data;
    if (!hasInk(node)) return;
    const depth = textDepth(surroundings.stacking, order++);
    for (const line of linesOf(node, surroundings, depth, range)) passage.lines.push(line);
  }

  function visit(
    element: Element,
    outer: Surroundings,
    outerBlock: Surroundings,
    outerPassage?: Passage,
  ): void {
    if (!isDrawn(element) || animated.has(element)) return;
    const surroundings = enter(element, outer, order++);
    const { style, stacking, opacity } = surroundings;
    if (stacking !== BOTTOM && opacity > 0 && paintsItsBox(element, style))
      found.covers.push({ box: element.getBoundingClientRect(), depth: stacking.depth, surroundings });
    if (element.matches(CONTROLS)) found.controls.push(surroundings);
    if (isField(element))
      return void found.fields.push({ field: element, surroundings, depth: textDepth(stacking, order++) });

    const children = childrenOf(element, style);
    const block = isInline(style) ? outerBlock : surroundings;
    let passage = isInline(style) ? outerPassage : undefined;
    if (outerPassage && (!passage || element.localName === 'br')) outerPassage.text += ' ';
    if (!passage && children.some(hasInk))
      found.passages.push((passage = { element, block, lines: [], text: '' }));
    for (const child of children) {
      if (isElement(child)) visit(child, surroundings, block, passage);
      else if (passage && isText(child)) read(child, surroundings, passage);
    }
  }

  const around = surroundingsOf(root);
  visit(root, around, around);
  return found;
}
