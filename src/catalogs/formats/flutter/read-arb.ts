import { parseDocument } from 'yaml';
import { flutter } from './flutter-syntax.js';
import { leavesOf, toEntry } from '../json/messages.js';
import { memberOf, membersOf, parseJson, stringOf } from '../json/tree.js';
import { eachFile, type Entry, type Reader, type SourceFile } from '../reader.js';

function read(text: string, file: SourceFile): Entry[] | undefined {
  const tree = parseJson(text, file);
  if (tree.root && tree.root.type !== 'object') return undefined;
  const locale = file.localeOf({ stated: stringOf(memberOf(tree.root, '@@locale')) });
  const syntax = flutter(parseDocument(file.settings ?? '').get('use-escaping') === true);
  const members = membersOf(tree.root).filter(({ key }) => !key.startsWith('@'));
  return leavesOf(members, tree)
    .flatMap((leaf) => toEntry(leaf, syntax, file))
    .map((entry) => ({ ...entry, locale }));
}

export const arb: Reader = { extensions: ['.arb'], read: eachFile(read), settingsName: 'l10n.yaml' };
