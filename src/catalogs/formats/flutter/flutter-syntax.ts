import type { TemplateNode } from '../../../core/model/template.js';
import { parseIcu } from '../../../features/parser/placeholders/icu.js';
import { BLANK, type Markup } from '../../../core/model/syntax.js';
import type { Syntax } from '../../model/raw-message.js';
import { mapNodes } from '../../model/map-nodes.js';

const QUOTED = /''|'([^']*(?:''[^']*)*)'/g;
const HASH_BEFORE_PLACEHOLDER = /#(?=\{)/g;

const unquote = (text: string, map: (quoted: string) => string): string =>
  text.replace(QUOTED, (_, quoted: string | undefined) => map(quoted?.replaceAll("''", "'") ?? "'"));

/** Parses ICU in which apostrophes are text, and so is each character that `mask` has blanked. */
function parseMasked(text: string, mask: string, markup: Markup): TemplateNode[] {
  const shield = (source: string): string =>
    (markup.shield?.(source) ?? source).replace(/[{}#]/g, (sign, at: number) =>
      mask[at] === sign ? sign : BLANK,
    );
  return parseIcu(text, { ...markup, shield }, false);
}

const blank = (text: string): string => BLANK.repeat(text.length);

/** ICU in which any pair of apostrophes quotes, wherever it stands. */
export const quotedIcu: Syntax = {
  placeholders: 'icu',
  parse: (text, { markup }) => parseMasked(unquote(text, String), unquote(text, blank), markup),
};

/** Flutter takes `zero` for 0 in every language. */
const withExactZero = (nodes: readonly TemplateNode[]): TemplateNode[] =>
  mapNodes(nodes, (node) => {
    if (node.type !== 'plural' || node.ordinal || !node.cases.zero) return node;
    return { ...node, exact: true, cases: { '=0': node.cases.zero, ...node.cases } };
  });

/** Flutter's ICU. Apostrophes quote only under its setting `use-escaping`. */
export const flutter = (usesEscaping: boolean): Syntax => ({
  placeholders: 'icu',
  parse(typed, { markup }) {
    const [text, mask] = usesEscaping ? [unquote(typed, String), unquote(typed, blank)] : [typed, typed];
    return withExactZero(parseMasked(text, mask.replace(HASH_BEFORE_PLACEHOLDER, BLANK), markup));
  },
});
