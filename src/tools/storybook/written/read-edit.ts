import { compileMessage } from '../../../catalogs/compile/compile-message.js';
import { mapNodes } from '../../../catalogs/model/map-nodes.js';
import { groupBy } from '../../../catalogs/support/group-by.js';
import type { SyntaxOptions } from '../../../core/model/syntax.js';
import type { ArgumentNode, CompiledMessage, TemplateNode } from '../../../core/model/template.js';
import { UNCOUNTED } from './print-message.js';

type NonTextNode = Exclude<TemplateNode, string>;

const I18NEXT_PLACEHOLDER = /\{\{-?[\s\p{L}\p{N}_.]+(,[^{}]*)?\}\}/u;
const ICU_CHOICE = /,\s*(plural|select|selectordinal)\s*,/;
const TEMPORARY_NAME = 'richTextArgument';

function nodesIn({ nodes }: CompiledMessage): NonTextNode[] {
  const found: NonTextNode[] = [];
  mapNodes(nodes, (node) => (found.push(node), node));
  return found;
}

/** The ways to type a non-ICU argument: as in the original, or for printf also with its position, as in `%1$s`. */
function spellingsOf({ source, index }: ArgumentNode): string[] {
  if (!source || /^\{[^{]/.test(source)) return [];
  return index === undefined ? [source] : [source, source.replace(/^%(\d+\$)?/, () => `%${index + 1}$`)];
}

/** Replaces the original's non-ICU placeholders in `text` with ICU ones, and maps their names to the arguments. */
function toIcuPlaceholders(
  text: string,
  original: readonly NonTextNode[],
): [string, Map<string, ArgumentNode>] {
  const spelled = original.flatMap((node) =>
    node.type === 'argument' ? [...new Set(spellingsOf(node))].map((spelling) => ({ spelling, node })) : [],
  );
  const originals = new Map<string, ArgumentNode>();
  let replaced = text;
  for (const [spelling, uses] of groupBy(spelled, (use) => use.spelling)) {
    // Each `%s` is the next value.
    let count = 0;
    replaced = replaced.replaceAll(spelling, () => {
      const name = `${TEMPORARY_NAME}${originals.size}`;
      originals.set(name, uses[count++ % uses.length]!.node);
      return `{${name}}`;
    });
  }
  return [replaced, originals];
}

/** Gives an edited plural or select the original's fields that ICU lacks, such as which value is the count. */
function withOriginalFields(node: NonTextNode, original: readonly NonTextNode[]): NonTextNode {
  if (!('cases' in node)) return node;
  const earlier = original
    .filter((other) => 'cases' in other)
    .find((other) => other.type === node.type && other.name === node.name);
  if (!earlier || 'source' in earlier) return node;
  const { source: _, cases, ...typed } = node;
  const { [UNCOUNTED]: uncounted, ...counted } = cases;
  return { ...earlier, ...typed, cases: { ...counted, ...(uncounted && { '': uncounted }) } };
}

/**
 * Parses an edited text in the syntax of the message that it replaces. Throws `RichTextError`. A compiled message does
 * not record its syntax, so the text is searched for that message's own placeholders.
 */
export function readEdit(
  text: string,
  entry: string | CompiledMessage | undefined,
  { markup, placeholders }: SyntaxOptions,
): readonly TemplateNode[] {
  if (typeof entry !== 'object') {
    const isI18next = I18NEXT_PLACEHOLDER.test(text) && !ICU_CHOICE.test(text);
    return compileMessage(text, { markup, placeholders: isI18next ? 'i18next' : placeholders }).nodes;
  }
  const original = nodesIn(entry);
  const [icu, originals] = toIcuPlaceholders(text, original);
  return mapNodes(
    compileMessage(icu, { markup, placeholders: 'icu' }).nodes,
    (node) => (node.type === 'argument' && originals.get(node.name)) || withOriginalFields(node, original),
  );
}
