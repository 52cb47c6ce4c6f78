import { cloneElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isComponent } from '../support/react-nodes.js';

/** The children of one element, while they are being made. */
export interface Siblings {
  readonly nodes: ReactNode[];
  /** How often each name has been a key among them. */
  keys: Map<string, number> | undefined;
  /** The elements that the kit has added in the midst of their text. */
  additions: Set<ReactNode> | undefined;
}

export const fragmentOf = (children: ReactNode, key?: string): ReactElement =>
  jsx(Fragment, { children }, key);

/**
 * Keys go by name, not by place, so an input keeps its state when a translation or a plural moves it.
 * An element's `own` key is part of the name, so that it counts as it does in plain React.
 */
export function keyFor(siblings: Siblings, name: string, own?: string | null): string {
  const key = own == null ? name : `${name}@${own}`;
  const count = (siblings.keys ??= new Map<string, number>()).get(key) ?? 0;
  siblings.keys.set(key, count + 1);
  return count ? `${count}:${key}` : key;
}

/** Gives a user's node a key. An element gets it itself, since `asChild` and its like cannot see through a fragment. */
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

/** Whether a node is text that stands in no element of the caller's. Browsers lay a break out as text. */
export const isBareText = ({ additions }: Siblings, node: ReactNode): boolean =>
  typeof node === 'string' ||
  !!additions?.has(node) ||
  (isValidElement(node) && (node.type === 'br' || node.type === 'wbr'));

/**
 * In a flex or grid parent each child is a box, and the spaces between boxes vanish.
 * So each stretch of text that the kit has cut up goes in a span.
 */
export function keepTextWhole(siblings: Siblings): ReactNode[] {
  const children: ReactNode[] = [];
  let start = 0;
  let isCut = false;
  // The key is not a count of the spans, which come and go.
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
