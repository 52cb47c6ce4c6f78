import { parseDocument } from 'yaml';
import { BLANK } from '../../../core/model/syntax.js';
import type { TemplateNode } from '../../../core/model/template.js';
import { parseMasked, withoutQuotes } from '../../../features/parser/placeholders/icu-masked.js';
import { withAlias } from '../../locales/locale-names.js';
import { mapNodes } from '../../model/map-nodes.js';
import type { Syntax } from '../../model/raw-message.js';
import { leavesOf, toEntry } from '../json/leaves.js';
import { memberValue, membersOf, stringOf } from '../json/nodes.js';
import { parseJson } from '../json/parse-json.js';
import { eachFile, type ReaderEntry, type FormatReader, type SourceFile } from '../reader.js';

const HASH_BEFORE_PLACEHOLDER = /#(?=\{)/g;

/** Flutter takes `zero` for 0 in every language. */
const withExactZero = (nodes: readonly TemplateNode[]): TemplateNode[] =>
  mapNodes(nodes, (node) => {
    if (node.type !== 'plural' || node.ordinal || !node.cases.zero) return node;
    return { ...node, exact: true, cases: { '=0': node.cases.zero, ...node.cases } };
  });

/** Flutter's ICU. Apostrophes quote only under its setting `use-escaping`. */
const flutter = (usesEscaping: boolean): Syntax => ({
  placeholders: 'icu',
  parse(typed, { markup }) {
    const [text, mask] = usesEscaping ? withoutQuotes(typed) : [typed, typed];
    return withExactZero(parseMasked(text, mask.replace(HASH_BEFORE_PLACEHOLDER, BLANK), markup));
  },
});

function read(text: string, file: SourceFile): ReaderEntry[] | undefined {
  const tree = parseJson(text, file);
  if (tree.root && tree.root.type !== 'object') return undefined;
  const stated = stringOf(memberValue(tree.root, '@@locale'));
  const locale = file.localeOf({ stated: stated && withAlias(stated, file.options) });
  const syntax = flutter(parseDocument(file.settings ?? '').get('use-escaping') === true);
  const members = membersOf(tree.root).filter(({ key }) => !key.startsWith('@'));
  const descriptions = new Map(
    membersOf(tree.root).map(({ key, value }) => [key, stringOf(memberValue(value, 'description'))]),
  );
  return leavesOf({ file, tree, members })
    .flatMap((leaf) => toEntry(leaf, syntax, file))
    .map((entry) => ({ ...entry, locale, description: descriptions.get(`@${entry.id}`) }));
}

export const arb: FormatReader = { extensions: ['.arb'], read: eachFile(read), settingsName: 'l10n.yaml' };
