import type { ReactOptions } from 'i18next';
import type { Scope } from '../../core/look-up/scope.js';
import type { CompiledTheme } from '../../core/model/style.js';
import { BUILT_IN_TAGS, isVoidTag } from '../../core/model/html.js';
import type { Markup, TagToken, Token } from '../../core/model/syntax.js';
import { decodeEntities } from '../../features/parser/markups/entities.js';
import { readTag, TAG, tags } from '../../features/parser/markups/tags.js';
import { type CallSite, isKnownTag } from './call-site.js';
import type { TranslationGuard } from './guard-translation.js';
import { chosenMarkup } from './read-translation.js';

/** react-i18next lets a numbered tag have attributes, and a name start with an underscore. */
const TAG_BETWEEN_TEXT = /* @__PURE__ */ new RegExp(String.raw`(${TAG}|<\d+\s[^<>]*>|</?_\w*\s*/?>)`, 'u');

const mayStyle = (name: string, theme: CompiledTheme): boolean =>
  name in theme.tags ||
  theme.stack.some((each) => each.resolveTag ?? each.resolveAttributes ?? each.classes ?? each.rules);

/** As in react-i18next, text after an element that is only white space collapses to one space. */
function collapseSpace(token: Token, index: number, tokens: readonly Token[]): Token {
  const before = tokens[index - 1];
  const followsElement = typeof before === 'object' && (before.kind !== 'open' || isVoidTag(before.name));
  const isAlone = typeof tokens[index + 1] !== 'string';
  return followsElement && isAlone && typeof token === 'string' && /^\s+$/.test(token) ? ' ' : token;
}

/** A disabled tag as text. react-i18next still parses its basic HTML tags, and prints them normalized. */
function asText({ kind, name, source }: TagToken, { basic }: CallSite): string {
  if (kind === 'close' || !basic.includes(name)) return source;
  return kind === 'empty' || isVoidTag(name) ? `<${name} />` : `<${name}>`;
}

/** The markup of `Trans`. It reads the kit's tags, but as in react-i18next an unknown or refused tag stays as typed. */
export function transMarkup(
  site: CallSite,
  scope: Scope,
  react: ReactOptions | undefined,
  guard: TranslationGuard,
): Markup {
  const { theme, options } = scope;
  const isKnown = (name: string): boolean => isKnownTag(site, name);
  const isBuiltIn = (name: string): boolean => BUILT_IN_TAGS.has(name.toLowerCase());
  /** Whether `transSupportBasicHtmlNodes: false` disables a tag. Markdown's tags have no source, and stay. */
  const isTurnedOff = ({ name, source }: TagToken): boolean =>
    !site.hasBuiltInTags && !!source && isBuiltIn(name) && !isKnown(name) && !(name in theme.tags);
  const screen = (tokens: Token[]): Token[] =>
    guard.screen(
      tokens.map((token) => (typeof token === 'object' && isTurnedOff(token) ? asText(token, site) : token)),
      isKnown,
    );

  function toToken(cut: string, index: number): Token {
    if (index % 2 === 0) return cut;
    const tag = readTag(cut);
    return isKnown(tag.name) || isBuiltIn(tag.name) || mayStyle(tag.name, theme) ? tag : cut;
  }

  const chosen = chosenMarkup(scope);
  if (chosen !== tags) return { tokenize: (text) => screen(chosen.tokenize(text)) };
  const decode = (token: Token): Token =>
    typeof token === 'string' ? (react?.unescape?.(token) ?? decodeEntities(token)) : token;
  return {
    tokenize(text) {
      const tokens = screen(text.split(TAG_BETWEEN_TEXT).map(toToken));
      return (options.lineBreaks ? tokens : tokens.map(collapseSpace)).map(decode);
    },
  };
}
