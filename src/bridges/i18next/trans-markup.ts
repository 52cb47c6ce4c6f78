import type { ReactOptions } from 'i18next';
import type { Scope } from '../../core/look-up/scope.js';
import type { CompiledTheme } from '../../core/model/compiled-theme.js';
import { BUILT_IN_TAGS, isVoidTag } from '../../core/model/html.js';
import type { Markup, Token } from '../../core/model/syntax.js';
import { decodeEntities } from '../../features/parser/markups/entities.js';
import { readTag, TAG } from '../../features/parser/markups/tags.js';
import { type CallSite, knows } from './call-site.js';

/** react-i18next lets a numbered tag have attributes, and a name start with an underscore. */
const TAG_BETWEEN_TEXT = /* @__PURE__ */ new RegExp(String.raw`(${TAG}|<\d+\s[^<>]*>|</?_\w*\s*/?>)`, 'u');

const mayStyle = (name: string, { tags, stack }: CompiledTheme): boolean =>
  name in tags ||
  stack.some((theme) => theme.resolveTag ?? theme.resolveAttributes ?? theme.classes ?? theme.rules);

/** As react-i18next does, makes one space of the white space that stands alone after an element. */
function collapseSpace(token: Token, index: number, tokens: readonly Token[]): Token {
  const before = tokens[index - 1];
  const followsElement = typeof before === 'object' && (before.kind !== 'open' || isVoidTag(before.name));
  const isAlone = typeof tokens[index + 1] !== 'string';
  return followsElement && isAlone && typeof token === 'string' && /^\s+$/.test(token) ? ' ' : token;
}

/** The kit's tags, but one that nothing knows stays as typed, as it does in react-i18next. */
export function transMarkup(
  site: CallSite,
  { theme, options }: Scope,
  react: ReactOptions | undefined,
): Markup {
  function toToken(cut: string, index: number): Token {
    if (index % 2 === 0) return cut;
    const tag = readTag(cut);
    return knows(site, tag.name) || BUILT_IN_TAGS.has(tag.name.toLowerCase()) || mayStyle(tag.name, theme)
      ? tag
      : cut;
  }
  const decode = (token: Token): Token =>
    typeof token === 'string' ? (react?.unescape?.(token) ?? decodeEntities(token)) : token;
  return {
    tokenize(text) {
      const tokens = text.split(TAG_BETWEEN_TEXT).map(toToken);
      return (options.lineBreaks ? tokens : tokens.map(collapseSpace)).map(decode);
    },
  };
}
