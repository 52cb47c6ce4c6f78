import { BUILT_IN_TAGS, isBlockTag, isVoidTag } from '../../core/model/html.js';
import { hasOptionalEnd } from '../../core/model/implied-ends.js';
import type { Token } from '../../core/model/syntax.js';

interface Open {
  readonly name: string;
  readonly index: number;
  /** The tags, from this one outward, that a `<p>` or an `<li>` opened here would end. */
  readonly endable: readonly string[];
}

function endableInside(name: string, outer: Open | undefined): readonly string[] {
  const inherited = outer?.endable ?? [];
  if (name === 'li') return ['li'];
  if (name === 'p') return inherited.includes('li') ? ['li', 'p'] : ['p'];
  // An app's own tag may be a list, so only inline HTML is looked through.
  return BUILT_IN_TAGS.has(name) && !isBlockTag(name) ? inherited : [];
}

/** Marks the openers and closers that belong together. Closing an outer tag leaves the inner ones unpaired. */
export function findPairs(tokens: readonly Token[]): boolean[] {
  const paired = tokens.map(() => false);
  const open: Open[] = [];
  // Spares a stray closer the walk down `open`, which would be quadratic.
  const openCounts = new Map<string, number>();
  const count = (name: string, change: number): unknown =>
    openCounts.set(name, (openCounts.get(name) ?? 0) + change);

  function end(name: string): Open {
    let opener;
    do {
      opener = open.pop()!;
      count(opener.name, -1);
    } while (opener.name !== name);
    return opener;
  }

  tokens.forEach((token, index) => {
    if (typeof token === 'string' || token.kind === 'empty') return;
    const name = token.name.toLowerCase();
    if (token.kind === 'open') {
      if (hasOptionalEnd(name) && !token.wordy && open.at(-1)?.endable.includes(name)) end(name);
      count(name, 1);
      if (!isVoidTag(name)) open.push({ name, index, endable: endableInside(name, open.at(-1)) });
    } else if (openCounts.get(name)) {
      paired[index] = true;
      // react-intl makes translators write <br></br>.
      if (isVoidTag(name)) count(name, -1);
      else paired[end(name).index] = true;
    }
  });
  return paired;
}
