import { BUILT_IN_TAGS, isVoidTag } from '../../../core/model/html.js';
import { classesOf, type Container, isTag } from '../../../core/model/piece.js';
import { addTo } from '../../../core/support/objects.js';
import { type Match, matchAt, matchOf } from './match.js';
import type { LocatedPiece, TreeIndex } from './tree-index.js';

/** Several keys must all hold. */
export interface ContainerMatcher {
  readonly tag?: string | number;
  readonly class?: string;
  readonly id?: string;
  readonly arg?: string | number;
}

/** The names that a container answers to: `<tag`, `.class`, `#id` and `{argument`. */
function handlesOf(piece: Container): string[] {
  if (piece.type !== 'tag') return piece.type === 'argument' ? [`{${piece.name}`, '{*'] : [];
  const handles = [`<${piece.name}`];
  for (const name of classesOf(piece)) handles.push(`.${name}`);
  if (piece.attributes.id !== undefined) handles.push(`#${piece.attributes.id}`);
  return handles;
}

/** An index keeps many rules over many tags linear. */
function withHandle(tree: TreeIndex, handle: string): readonly LocatedPiece<Container>[] {
  if (!tree.byHandle) {
    tree.byHandle = new Map();
    for (const located of tree.containers)
      for (const name of handlesOf(located.piece)) addTo(tree.byHandle, name, located);
  }
  return tree.byHandle.get(handle) ?? [];
}

/** The content of each tag or argument that a selector names. Throws for a selector that names none. */
export function findContainers(
  tree: TreeIndex,
  { tag, class: className, id, arg }: ContainerMatcher,
): Match[] {
  const wanted: string[] = [];
  if (id !== undefined) wanted.push(`#${id}`);
  if (className !== undefined) wanted.push(`.${className}`);
  if (arg !== undefined) wanted.push(`{${arg}`);
  if (tag !== undefined) {
    // HTML's own names match in any letter case, unless the message has a tag of just that spelling.
    const lower = `${tag}`.toLowerCase();
    wanted.push(BUILT_IN_TAGS.has(lower) && !withHandle(tree, `<${tag}`).length ? `<${lower}` : `<${tag}`);
  }
  const first = wanted.shift();
  if (!first) throw new TypeError('unknown kind of selector');
  let found = withHandle(tree, first);
  for (const handle of wanted) found = found.filter(({ piece }) => handlesOf(piece).includes(handle));
  return found.map((owner) => contentOf(tree, owner));
}

function contentOf(tree: TreeIndex, owner: LocatedPiece<Container>): Match {
  const { piece, start, end } = owner;
  if (tree.isInsideGrapheme(start) || tree.isInsideGrapheme(end))
    return matchAt(tree, start, end, matchOf(tree));
  // An image or a break has no inside to edit: the match is the tag itself.
  return matchOf(owner, isTag(piece) && isVoidTag(piece.name) ? 0 : 1, owner);
}
