// Splits links that hold links. The renderer does that by looking at styles, but what a library's handler returns is
// known only once it has run, so the bridges look at the React elements.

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

/** Wraps each run of `content` that holds no link. So the outer link ends at an inner one, and resumes after it. */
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

/** Calls a handler. If it puts a link around a link, it is called again for each run beside the inner link. */
export function callWithoutNesting(
  handler: (chunks: readonly ReactNode[]) => ReactNode,
  chunks: readonly ReactNode[],
): ReactNode {
  const made = handler(chunks);
  if (!holdsLink(chunks)) return made;
  // Chunks are recognized by their props, since a handler may clone them with other keys.
  const isGiven = ({ props }: Parent): boolean => someElement(chunks, (given) => given.props === props);
  const nests = someElement(
    made,
    (element) => isLink(element) && !isGiven(element) && someElement(element.props.children, isGiven),
  );
  return nests ? fragmentOf(linkAround(chunks, handler)) : made;
}

/** Splits each link that holds another. A tree with no such link is returned unchanged. */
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
