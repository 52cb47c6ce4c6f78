// The renderer keeps links apart by their styles. What a handler makes is known only once it has run, so the bridges
// look at the elements.

import { Children, cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { fragmentOf } from '../core/render/siblings.js';
import { isArray, toList } from '../core/support/objects.js';
import { addressIn } from '../core/theme/links.js';

type Parent = ReactElement<{ children?: ReactNode }>;

const isParent = (node: unknown): node is Parent => isValidElement(node);

/** An `a`, or a component with an address and content, such as a router's link. */
const isLink = ({ type, props }: Parent): boolean =>
  typeof type === 'string' ? type === 'a' : !!addressIn(props) && props.children != null;

function someElement(node: unknown, test: (element: Parent) => boolean): boolean {
  if (isArray(node)) return node.some((item) => someElement(item, test));
  return isParent(node) && (test(node) || someElement(node.props.children, test));
}

const holdsLink = (node: unknown): boolean => someElement(node, isLink);

/** Wraps each run of `content` that holds no link. The outer link thus ends at an inner one, and goes on after it. */
function linkAround(content: ReactNode, wrap: (run: ReactNode[]) => ReactNode): ReactNode[] {
  const groups: (ReactNode[] | Parent)[] = [];
  for (const node of Children.toArray(content)) {
    const last = groups.at(-1);
    if (isParent(node) && holdsLink(node)) groups.push(node);
    else if (Array.isArray(last)) last.push(node);
    else groups.push([node]);
  }
  return groups.map((group, index) => {
    if (Array.isArray(group)) return fragmentOf(wrap(group), `${index}`);
    return isLink(group) ? group : cloneElement(group, undefined, linkAround(group.props.children, wrap));
  });
}

/** Calls a handler. One that would put a link around a link is called for the runs beside the inner one instead. */
export function callWithoutNesting(
  handler: (chunks: readonly ReactNode[]) => ReactNode,
  chunks: readonly ReactNode[],
): ReactNode {
  const made = handler(chunks);
  if (!holdsLink(chunks)) return made;
  // A handler may give its chunks other keys, which leaves their props the same objects.
  const isGiven = ({ props }: Parent): boolean => someElement(chunks, (given) => given.props === props);
  const nests = someElement(
    made,
    (element) => isLink(element) && !isGiven(element) && someElement(element.props.children, isGiven),
  );
  return nests ? fragmentOf(linkAround(chunks, handler)) : made;
}

/** Cuts each link that holds another. Nodes with no such link are given back as they are. */
export function splitAnchors(node: ReactNode): ReactNode {
  if (isArray(node)) {
    const split = (node as ReactNode[]).map(splitAnchors);
    return split.some((item, index) => item !== node[index]) ? split : node;
  }
  if (!isParent(node) || !holdsLink(node.props.children)) return node;
  const { children } = node.props;
  const [first, ...others] = toList<unknown>(children);
  // A component that hands its address to its only child, as in `<Link href><a /></Link>`, makes one link.
  const isOneLink = node.type !== 'a' && !others.length && isParent(first) && isLink(first);
  if (isLink(node) && isOneLink) return node;
  const split = splitAnchors(children);
  if (!isLink(node)) return split === children ? node : cloneElement(node, undefined, ...toList(split));
  return fragmentOf(
    linkAround(split, (run) => cloneElement(node, undefined, ...run)),
    node.key ?? undefined,
  );
}
