import type { ReactOptions } from 'i18next';
import type { CompiledTheme } from '../../core/model/compiled-theme.js';
import { BUILT_IN_TAGS } from '../../core/model/html.js';
import type { Markup } from '../../core/model/syntax.js';
import { decodeEntities } from '../../features/parser/markups/entities.js';
import { readTag, TAG } from '../../features/parser/markups/tags.js';
import { type CallSite, knows } from './call-site.js';

/** react-i18next lets a numbered tag have attributes, and a name start with an underscore. */
const TAG_BETWEEN_TEXT = /* @__PURE__ */ new RegExp(String.raw`(${TAG}|<\d+\s[^<>]*>|</?_\w*\s*/?>)`, 'u');

const mayStyle = (name: string, { tags, stack }: CompiledTheme): boolean =>
  name in tags ||
  stack.some((theme) => theme.resolveTag ?? theme.resolveAttributes ?? theme.classes ?? theme.rules);

/** The kit's tags, but one that nothing knows stays as typed, as it does in react-i18next. */
export function transMarkup(site: CallSite, theme: CompiledTheme, options: ReactOptions | undefined): Markup {
  const isTag = (name: string): boolean =>
    knows(site, name) || BUILT_IN_TAGS.has(name.toLowerCase()) || mayStyle(name, theme);
  return {
    tokenize: (text) =>
      text.split(TAG_BETWEEN_TEXT).map((cut, index) => {
        const tag = index % 2 ? readTag(cut) : undefined;
        return tag && isTag(tag.name) ? tag : (options?.unescape?.(cut) ?? decodeEntities(cut));
      }),
  };
}
