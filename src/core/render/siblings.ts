import { cloneElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isComponent } from '../support/react-nodes.js';

/** The children of one element, while the renderer collects them. */
export interface Siblings {
  readonly nodes: ReactNode[];
  /** How many children have used each key name so far. */
  keys: Map<string, number> | undefined;
  /** The children that the kit put in the middle of a text, for a highlight, a rule, a `<bdi>` or `translateSafe`. */
  additions: Set<ReactNode> | undefined;
}

export const fragmentOf = (children: ReactNode, key?: string): ReactElement =>
  jsx(Fragment, { children }, key);

/**
 * The React key of the next child. Keys come from names and not from positions, so an input keeps its state when a
 * translation or a plural moves it. The user's `own` key is included, so that changing it remounts as in plain React.
 */
export function keyFor(siblings: Siblings, name: string, own?: string | null): string {
  const key = own == null ? name : `${name}@${own}`;
  const count = (siblings.keys ??= new Map<string, number>()).get(key) ?? 0;
  siblings.keys.set(key, count + 1);
  return count ? `${count}:${key}` : key;
}

/** Gives a user's node a key. An element is cloned, not wrapped, since `asChild` cannot see through a fragment. */
export function withKey(siblings: Siblings, name: string, node: unknown): ReactNode {
  if (isValidElement(node)) return cloneElement(node, { key: keyFor(siblings, name, node.key) });
  if (typeof node === 'string') return node;
  const key = keyFor(siblings, name);
  return isComponent(node) ? jsx(node, {}, key) : fragmentOf(node as ReactNode, key);
}

export function noteAddition(siblings: Siblings, element: ReactNode): void {
  (siblings.additions ??= new Set()).add(element);
}

/** Puts each text in a span, so that React survives a browser's page translation. */
export function wrapTexts(siblings: Siblings): void {
  siblings.nodes.forEach((node, index, nodes) => {
    if (typeof node === 'string')
      noteAddition(siblings, (nodes[index] = jsx('span', { children: node }, keyFor(siblings, '#'))));
  });
}

/** Whether a node is text, or an addition around text. A line break counts, since browsers lay it out as text. */
export const isBareText = ({ additions }: Siblings, node: ReactNode): boolean =>
  typeof node === 'string' ||
  !!additions?.has(node) ||
  (isValidElement(node) && (node.type === 'br' || node.type === 'wbr'));

/**
 * In a flex or grid container each child is an item, and the spaces between items vanish. So each stretch of text that
 * the kit's additions have split is wrapped in one span.
 */
export function keepTextWhole(siblings: Siblings): ReactNode[] {
  const children: ReactNode[] = [];
  let start = 0;
  let isCut = false;
  // A span's key is the index of its stretch. Counting only the spans would remount one when another comes or goes.
  let place = 0;
  function endStretch(): void {
    if (isCut && children.length > start + 1)
      children.push(jsx('span', { children: children.splice(start) }, `~${place}`));
    start = children.length + 1;
    isCut = false;
    place++;
  }

  for (const node of siblings.nodes) {
    if (isBareText(siblings, node)) isCut ||= siblings.additions!.has(node);
    else endStretch();
    children.push(node);
  }
  endStretch();
  return children;
}
