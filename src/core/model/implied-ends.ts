import { isBlockTag } from './html.js';

/** HTML lets these go without a closer. */
export const hasOptionalEnd = (name: string): boolean => name === 'p' || name === 'li';

/** A template's node, or a resolved piece. */
type Sibling = string | { readonly type: string; readonly name?: string };

/** Where a tag left open ends among the siblings from `start` on: an item at the next, a paragraph at any block. */
export function impliedEnd(name: string, siblings: readonly Sibling[], start: number): number {
  if (!hasOptionalEnd(name)) return siblings.length;
  for (let index = start; index < siblings.length; index++) {
    const sibling = siblings[index]!;
    if (typeof sibling === 'string' || (sibling.type !== 'tag' && sibling.type !== 'unclosed')) continue;
    if (name === 'p' ? isBlockTag(sibling.name!) : sibling.name === 'li') return index;
    // A list left open takes the items after it.
    if (sibling.type === 'unclosed' && /^[ou]l$/.test(sibling.name!)) break;
  }
  return siblings.length;
}
