import { parseDocument } from 'yaml';
import { withAlias } from '../../locales/locale-names.js';
import { flutter } from './flutter-syntax.js';
import { leavesOf } from '../json/leaves.js';
import { toEntry } from '../json/messages.js';
import { memberOf, membersOf, stringOf } from '../json/nodes.js';
import { parseJson } from '../json/tree.js';
import { eachFile, type Entry, type FormatReader, type SourceFile } from '../reader.js';

function read(text: string, file: SourceFile): Entry[] | undefined {
  const tree = parseJson(text, file);
  if (tree.root && tree.root.type !== 'object') return undefined;
  const stated = stringOf(memberOf(tree.root, '@@locale'));
  const locale = file.localeOf({ stated: stated && withAlias(stated, file.options) });
  const syntax = flutter(parseDocument(file.settings ?? '').get('use-escaping') === true);
  const members = membersOf(tree.root).filter(({ key }) => !key.startsWith('@'));
  const descriptions = new Map(
    membersOf(tree.root).map(({ key, value }) => [key, stringOf(memberOf(value, 'description'))]),
  );
  return leavesOf({ file, tree, members })
    .flatMap((leaf) => toEntry(leaf, syntax, file))
    .map((entry) => ({ ...entry, locale, description: descriptions.get(`@${entry.id}`) }));
}

export const arb: FormatReader = { extensions: ['.arb'], read: eachFile(read), settingsName: 'l10n.yaml' };
