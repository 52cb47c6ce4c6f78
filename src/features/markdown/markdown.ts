import type { PhrasingContent } from 'mdast';
import { fromMarkdown, type Options } from 'mdast-util-from-markdown';
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough';
import { BLANK, type Markup, type Token } from '../../core/model/syntax.js';
import { checkDepth } from '../../core/problems/refusal.js';
import { readTag, TAG, tags } from '../parser/markups/tags.js';

/**
 * After this many delimiters, a passage ends at the next space outside a pair. After four times as many, it ends at
 * once.
 */
const ENOUGH_DELIMITERS = 100;

/**
 * Cuts text into passages that can be parsed one by one: at blank lines, which no inline markup crosses, and
 * inside a paragraph with very many delimiters, over which the library would take quadratic time.
 */
function* toPassages(text: string): Generator<string> {
  const open = new Set<string>();
  let start = 0;
  let delimiters = 0;
  for (const { 0: found, 1: space, index } of text.matchAll(/(\s+)|([*_~`])\2{0,2}|[[\]<&]/g)) {
    const isBlankLine = space && space.indexOf('\n') < space.lastIndexOf('\n');
    if (
      isBlankLine ||
      (space && !open.size && delimiters > ENOUGH_DELIMITERS) ||
      delimiters > 4 * ENOUGH_DELIMITERS
    ) {
      yield text.slice(start, index);
      [start, delimiters] = [index, 0];
      open.clear();
    }
    if (space) continue;
    delimiters++;
    const pair = found === ']' ? '[' : found;
    if (found !== '<' && found !== '&' && !open.delete(pair)) open.add(pair);
  }
  yield text.slice(start);
}

const BLOCKS = ['blockQuote', 'codeFenced', 'codeIndented', 'definition', 'headingAtx', 'htmlFlow', 'list'];
const RULES = ['setextUnderline', 'thematicBreak'];
const TAG_NAMES = { strong: 'strong', emphasis: 'em', delete: 'del' };

// The kit reads tags itself, since CommonMark has no <0>. While Markdown is parsed, a number replaces each tag's
// inside.
const TAG_OR_ESCAPE = new RegExp(String.raw`\\[\\<]|${TAG}|\x8f`, 'gu');
const HIDDEN = /\x8f(\d+)\x8f/g;
const HIDDEN_TAG = /(<\x8f\d+\x8f>)/;

let options: Options | undefined;

function parseInline(text: string): ReturnType<typeof fromMarkdown> {
  options ??= {
    extensions: [
      cjkFriendlyExtension(),
      // A single tilde means "about" or a range far more often than a deletion.
      gfmStrikethroughCjkFriendly({ singleTilde: false }),
      { disable: { null: [...BLOCKS, ...RULES, 'htmlText'] } },
    ],
    mdastExtensions: [gfmStrikethroughFromMarkdown()],
  };
  return fromMarkdown(text, options);
}

function tokenize(text: string): Token[] {
  const hidden: string[] = [];
  const hide = (inside: string): string => `\x8f${hidden.push(inside) - 1}\x8f`;
  const reveal = (value: string): string => value.replace(HIDDEN, (_, index: string) => hidden[+index]!);
  const tokens: Token[] = [];

  function addTag(
    name: string,
    addContent: () => void,
    given: Record<string, string | null | undefined> = {},
  ): void {
    const pairs = Object.entries(given).flatMap(([key, value]) =>
      value == null ? [] : [[key, reveal(value)]],
    );
    const attributes = pairs.length ? (Object.fromEntries(pairs) as Record<string, string>) : undefined;
    tokens.push({ kind: 'open', name, attributes, source: '' });
    addContent();
    tokens.push({ kind: 'close', name, source: '' });
  }

  function addText(value: string): void {
    value.split(HIDDEN_TAG).forEach((cut, index) => {
      const source = reveal(cut);
      tokens.push(index % 2 && !source.includes('\x8f') ? readTag(source) : source);
    });
  }

  function addNodes(nodes: readonly PhrasingContent[], depth: number): void {
    checkDepth(depth);
    for (const node of nodes) {
      const addChildren = (): void => addNodes('children' in node ? node.children : [], depth + 1);
      if (node.type === 'text') addText(node.value);
      else if (node.type === 'break') tokens.push('\n');
      else if (node.type === 'inlineCode') addTag('code', () => tokens.push(reveal(node.value)));
      else if (node.type === 'link') addTag('a', addChildren, { href: node.url, title: node.title });
      else if (node.type === 'image')
        addTag('img', addChildren, { src: node.url, alt: node.alt, title: node.title });
      else addTag(TAG_NAMES[node.type as keyof typeof TAG_NAMES], addChildren);
    }
  }

  const masked = text.replace(TAG_OR_ESCAPE, (found) =>
    found[0] === '\\' ? found : found[0] === '<' ? `<${hide(found.slice(1, -1))}>` : hide(found),
  );
  // Markdown trims a paragraph, but the space around a message or a plural's case must stay.
  for (const passage of toPassages(masked)) {
    const content = passage.trim();
    const start = passage.indexOf(content);
    tokens.push(passage.slice(0, start));
    for (const block of content ? parseInline(content).children : []) {
      if (block.type === 'paragraph') addNodes(block.children, 0);
    }
    tokens.push(passage.slice(start + content.length));
  }
  return tokens;
}

/**
 * Inline CommonMark and strikethrough, for the `markup` option.
 * It yields the tags `strong`, `em`, `code`, `del`, `a` and `img`, and reads written tags too.
 */
export const markdown: Markup = {
  tokenize,
  // Hides from ICU the `#` in a link's URL, which is not a plural's number.
  shield: (source) => tags.shield!(source).replace(/\]\([^\s()]*/g, (link) => link.replaceAll('#', BLANK)),
};
