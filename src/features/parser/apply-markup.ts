import { BUILT_IN_TAGS, hasOptionalEnd, isBlockTag, isVoidTag } from '../../core/model/html.js';
import type { Markup, Part, TagToken, Token } from '../../core/model/syntax.js';
import type { TagNode, TemplateNode } from '../../core/model/template.js';
import { checkDepth } from '../../core/problems/refusal.js';
import { mapValues, type Writable } from '../../core/support/objects.js';
import { type Slotted, toSlots } from './slots.js';

/** Reads the markup of one message or one branch of it, and builds the tree of its tags. */
export function applyMarkup(parts: readonly Part[], markup: Markup): TemplateNode[] {
  const { text, fill } = toSlots(parts);
  const tokens = markup.tokenize(text);
  const paired = tokens.length > 1 ? findPairs(tokens) : [];
  // One flat list holds the children of all open tags, and `starts` says where each tag's begin. Splicing them off
  // gives arrays with no spare capacity, which matters because templates are cached.
  const nodes: TemplateNode[] = [];
  const starts: number[] = [];
  // Unclosed built-in tags nest when they are rendered, so they count towards the depth limit too.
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

interface Open {
  readonly name: string;
  readonly index: number;
  /** The open tags, this one or its ancestors, that a `<p>` or an `<li>` opened here would end implicitly. */
  readonly endable: readonly string[];
}

function endableInside(name: string, outer: Open | undefined): readonly string[] {
  const inherited = outer?.endable ?? [];
  if (name === 'li') return ['li'];
  if (name === 'p') return inherited.includes('li') ? ['li', 'p'] : ['p'];
  // A custom tag may render a list, so only built-in inline tags inherit.
  return BUILT_IN_TAGS.has(name) && !isBlockTag(name) ? inherited : [];
}

/** For each token, whether it has a partner. Closing an outer tag leaves the inner ones unpaired. */
function findPairs(tokens: readonly Token[]): boolean[] {
  const paired = tokens.map(() => false);
  const open: Open[] = [];
  // Saves searching `open` for each stray closer, which would be quadratic.
  const openCounts = new Map<string, number>();
  const count = (name: string, change: number): void =>
    void openCounts.set(name, (openCounts.get(name) ?? 0) + change);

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
