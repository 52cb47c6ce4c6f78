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
