import { FORMAT_VERSION } from '../model/template.js';
import { Refusal } from '../problems/refusal.js';
import type { Parser } from '../../features/parser/parser.js';

/** Stands in for the parser in the runtime entry: it takes only strings that every syntax reads as they are. */
export const plainParser: Parser = (source, { markup }) => {
  if (typeof markup === 'object' || /\{|<[\w/]|&#?\w+;|%[-+#,.']*[\w@%]|'['<>}]/.test(source)) {
    throw new Refusal('syntax', 'the runtime entry has no parser');
  }
  return { version: FORMAT_VERSION, nodes: [source] };
};
