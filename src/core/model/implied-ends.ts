import { isBlockTag } from './html.js';

/** HTML allows `<p>` and `<li>` without a closing tag. */
export const hasOptionalEnd = (name: string): boolean => name === 'p' || name === 'li';

/** A template's node, or a resolved piece. */
type Sibling = string | { readonly type: string; readonly name?: string };

/** The index at which an unclosed tag ends: an `li` at the next `li`, a `p` at the next block, any other at the end. */
export function impliedEnd(name: string, siblings: readonly Sibling[], start: number): number {
  if (!hasOptionalEnd(name)) return siblings.length;
  for (let index = start; index < siblings.length; index++) {
    const sibling = siblings[index]!;
    if (typeof sibling === 'string' || (sibling.type !== 'tag' && sibling.type !== 'unclosed')) continue;
    if (name === 'p' ? isBlockTag(sibling.name!) : sibling.name === 'li') return index;
    // The items after an unclosed list belong to that list.
    if (sibling.type === 'unclosed' && /^[ou]l$/.test(sibling.name!)) break;
  }
  return siblings.length;
}
