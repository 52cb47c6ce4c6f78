/** The tags that render with no theme. */
export const BUILT_IN_TAGS: ReadonlySet<string> = /* @__PURE__ */ new Set(
  'b strong i em u s strike del ins code kbd mark small big sub sup abbr q span font bdi ruby rt rp br wbr a img p h1 h2 h3 h4 h5 h6 ul ol li'.split(
    ' ',
  ),
);

/** The tags that hold no text and need no closer. */
export const isVoidTag = (name: string): boolean => name === 'br' || name === 'wbr' || name === 'img';

const BLOCK_TAGS = /* @__PURE__ */ new Set('p h1 h2 h3 h4 h5 h6 ul ol li'.split(' '));

export const isBlockTag = (name: string): boolean => BLOCK_TAGS.has(name);

export const isUrlAttribute = (name: string): boolean => name === 'href' || name === 'src' || name === 'url';

/** Browsers ignore spaces and control characters in and around a scheme, so this check does too. */
export function isSafeUrl(url: string): boolean {
  return !/^(?!(https?|mailto|tel|sms):)[a-z][a-z\d+.-]*:/i.test(url.replace(/[\s\p{C}]/gu, ''));
}

/** A tag's name and attributes, as they stand between `<` and `>`. `escape` prints an attribute's value. */
export const printOpener = <T>(
  name: string,
  attributes: Readonly<Record<string, T>>,
  escape: (value: T) => string,
): string =>
  Object.entries(attributes).reduce((opener, [key, value]) => `${opener} ${key}="${escape(value)}"`, name);

/** With no content, the tag closes itself. */
export const printTag = (name: string, opener: string, content: string | undefined): string =>
  content === undefined ? `<${opener}/>` : `<${opener}>${content}</${name}>`;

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
