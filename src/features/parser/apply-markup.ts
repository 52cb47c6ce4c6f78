import { BUILT_IN_TAGS, isVoidTag } from '../../core/model/html.js';
import { hasOptionalEnd } from '../../core/model/implied-ends.js';
import type { TagNode, TemplateNode } from '../../core/model/template.js';
import { checkDepth } from '../../core/problems/refusal.js';
import { mapValues, type Writable } from '../../core/support/objects.js';
import { findPairs } from './find-pairs.js';
import { type Slotted, toSlots } from './slots.js';
import type { Markup, Part, TagToken } from '../../core/model/syntax.js';

/** Reads the markup of one message or one branch of it, and builds the tree of its tags. */
export function applyMarkup(parts: readonly Part[], markup: Markup): TemplateNode[] {
  const { text, fill } = toSlots(parts);
  const tokens = markup.tokenize(text);
  const paired = tokens.length > 1 ? findPairs(tokens) : [];
  // The nodes of every open tag, end to end. Cutting a tag's children off gives an array with no spare room,
  // and a template is read far more often than it is made.
  const nodes: TemplateNode[] = [];
  const starts: number[] = [];
  let leftOpen = 0;

  tokens.forEach((token, index) => {
    if (typeof token === 'string') fill(token, nodes);
    else if (token.wordy && !paired[index]) fill(token.source, nodes);
    else if (token.kind !== 'close') {
      const tag = toTag(token, fill);
      if (token.kind === 'empty' || isVoidTag(tag.name)) nodes.push(tag);
      else if (paired[index]) checkDepth(starts.push(nodes.push(tag)));
      else {
        if (hasOptionalEnd(tag.name)) leftOpen = 0;
        else if (!starts.length && BUILT_IN_TAGS.has(tag.name)) checkDepth(++leftOpen);
        const { children: _, ...opener } = tag;
        nodes.push({ ...opener, type: 'unclosed', source: fill(token.source) });
      }
    } else if (!paired[index]) nodes.push({ type: 'stray', source: token.source });
    else if (!isVoidTag(token.name.toLowerCase())) {
      const start = starts.pop()!;
      (nodes[start - 1] as Writable<TagNode>).children = nodes.splice(start);
    }
  });
  return nodes.slice();
}

function toTag({ name: typed, attributes }: TagToken, fill: Slotted['fill']): TagNode {
  const lower = typed.toLowerCase();
  const name = BUILT_IN_TAGS.has(lower) ? lower : typed;
  const tag: Writable<TagNode> = { type: 'tag', name, children: name === 'br' ? ['\n'] : [] };
  if (name !== typed) tag.typed = typed;
  if (attributes) tag.attributes = mapValues(attributes, (value) => fill(value));
  return tag;
}
