import { BUILT_IN_TAGS, isVoidTag } from '../../../core/model/html.js';
import { classesOf, type Container, isTag } from '../../../core/model/piece.js';
import { addTo } from '../../../core/support/objects.js';
import { type Match, matchAt, matchOf } from './match.js';
import type { LocatedPiece, TreeIndex } from './tree-index.js';

/** A selector of tags or arguments. A container must match every field that is given. */
export interface ContainerMatcher {
  readonly tag?: string | number;
  readonly class?: string;
  readonly id?: string;
  readonly arg?: string | number;
}

/** The keys under which a container is indexed: `<tag`, `.class`, `#id` and `{argument`. */
function keysOf(piece: Container): string[] {
  if (piece.type !== 'tag') return piece.type === 'argument' ? [`{${piece.name}`, '{*'] : [];
  const keys = [`<${piece.name}`];
  for (const name of classesOf(piece)) keys.push(`.${name}`);
  if (piece.attributes.id !== undefined) keys.push(`#${piece.attributes.id}`);
  return keys;
}

/** The containers with a key. The index keeps many rules over many tags linear. */
function containersWith(tree: TreeIndex, key: string): readonly LocatedPiece<Container>[] {
  if (!tree.containersByKey) {
    tree.containersByKey = new Map();
    for (const located of tree.containers)
      for (const ownKey of keysOf(located.piece)) addTo(tree.containersByKey, ownKey, located);
  }
  return tree.containersByKey.get(key) ?? [];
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
    wanted.push(
      BUILT_IN_TAGS.has(lower) && !containersWith(tree, `<${tag}`).length ? `<${lower}` : `<${tag}`,
    );
  }
  const first = wanted.shift();
  if (!first) throw new TypeError('unknown kind of selector');
  let found = containersWith(tree, first);
  for (const key of wanted) found = found.filter(({ piece }) => keysOf(piece).includes(key));
  return found.map((owner) => matchContent(tree, owner));
}

function matchContent(tree: TreeIndex, owner: LocatedPiece<Container>): Match {
  const { piece, start, end } = owner;
  // A tag that starts or ends inside a grapheme is matched as text, so that the match can be widened.
  if (tree.isInsideGrapheme(start) || tree.isInsideGrapheme(end))
    return matchAt(tree, start, end, matchOf(tree));
  // An image or a break has no inside to edit: the match is the tag itself.
  return matchOf(owner, isTag(piece) && isVoidTag(piece.name) ? 0 : 1, owner);
}
