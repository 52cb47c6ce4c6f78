import { compileMessage } from '../../../catalogs/compile/compile-message.js';
import { flattenCatalog } from '../../../catalogs/compile/flatten-catalog.js';
import type { Catalog } from '../../../core/look-up/options.js';
import type { CompiledMessage, TemplateNode } from '../../../core/model/template.js';
import type { SyntaxOptions } from '../../../core/model/syntax.js';
import { RichTextError } from '../../../core/problems/problem.js';
import { mapValues } from '../../../core/support/objects.js';

/** How to make a pseudo-locale. The syntax options apply to messages that are still strings. */
export interface PseudoOptions extends SyntaxOptions {
  /** Swaps letters for accented ones, to show text that is not translated. Default: unless `rtl`. */
  accents?: boolean;
  /** How much longer to make the text, to show overflow: `0.4` adds two fifths. Default: 0. */
  expand?: number;
  /** Makes each word run right to left. Serve the result under a locale such as `ar-XB`. */
  rtl?: boolean;
}

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçđéƒĝĥíĵķĺḿñöṕɋŕšţüṽŵẋýžÁƁÇĐÉƑĜĤÍĴĶĹḾÑÖṔɊŔŠŢÜṼŴẊÝŽ';

export function pseudoLocalizeText(text: string, { rtl, accents = !rtl, expand = 0 }: PseudoOptions): string {
  let pendingLetters = 0;
  // Letters are doubled inside words, so that lines wrap as they will in a wordier language.
  return text.replace(/[\p{L}\p{M}]+/gu, (word) => {
    const changed = word.replace(/\p{L}\p{M}*/gu, (letter) => {
      const extra = Math.max(Math.ceil((pendingLetters += expand)), 0);
      pendingLetters -= extra;
      return ((accents && ACCENTED[PLAIN.indexOf(letter)]) || letter).repeat(1 + extra);
    });
    return rtl ? `\u200f\u202e${changed}\u202c\u200f` : changed;
  });
}

function pseudoLocalizeNodes(nodes: readonly TemplateNode[], options: PseudoOptions): TemplateNode[] {
  return nodes.map((node) => {
    if (typeof node === 'string') return pseudoLocalizeText(node, options);
    if (node.type === 'tag') return { ...node, children: pseudoLocalizeNodes(node.children, options) };
    return 'cases' in node
      ? { ...node, cases: mapValues(node.cases, (branch) => pseudoLocalizeNodes(branch, options)) }
      : node;
  });
}

/** Makes a pseudo-translation of a message. Tags, attributes and arguments are left as they are. */
export function pseudoLocalize(message: string, options?: PseudoOptions): CompiledMessage;
/** Makes a pseudo-translation of one locale's catalog. Messages that cannot be parsed are left out. */
export function pseudoLocalize(catalog: Catalog, options?: PseudoOptions): Record<string, CompiledMessage>;
export function pseudoLocalize(
  source: string | Catalog,
  options: PseudoOptions = {},
): CompiledMessage | Catalog {
  const convert = (message: CompiledMessage): CompiledMessage => ({
    ...message,
    nodes: pseudoLocalizeNodes(message.nodes, options),
  });
  if (typeof source === 'string') return convert(compileMessage(source, options));
  const messages = [...flattenCatalog(source, options)];
  return Object.fromEntries(
    messages.flatMap(([id, message]) => (message instanceof RichTextError ? [] : [[id, convert(message)]])),
  );
}
