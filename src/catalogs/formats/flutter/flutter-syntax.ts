import type { TemplateNode } from '../../../core/model/template.js';
import { parseMasked, withoutQuotes } from '../../../features/parser/placeholders/icu-masked.js';
import { BLANK } from '../../../core/model/syntax.js';
import type { Syntax } from '../../model/raw-message.js';
import { mapNodes } from '../../model/map-nodes.js';

const HASH_BEFORE_PLACEHOLDER = /#(?=\{)/g;

/** ICU in which any pair of apostrophes quotes, wherever it stands. */
export const quotedIcu: Syntax = {
  placeholders: 'icu',
  parse: (text, { markup }) => parseMasked(...withoutQuotes(text), markup),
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
    const [text, mask] = usesEscaping ? withoutQuotes(typed) : [typed, typed];
    return withExactZero(parseMasked(text, mask.replace(HASH_BEFORE_PLACEHOLDER, BLANK), markup));
  },
});
