import { FORMAT_VERSION } from '../model/template.js';
import { Refusal } from '../problems/refusal.js';
import type { Parser } from '../seams.js';
import type { Scope } from './scope.js';

/** Stands in for the parser. It takes only strings that every syntax reads as they are, and refuses the rest in these words. */
export const plainParser = (code: Refusal['code'], reason: string): Parser => ({
  parse(source, { markup }) {
    if (typeof markup === 'object' || /\{|<[\w/]|&#?\w+;|%[-+#,.']*[\w@%]|'['<>}]/.test(source))
      throw new Refusal(code, reason);
    return { version: FORMAT_VERSION, nodes: source ? [source] : [] };
  },
});

const NO_PARSER = /* @__PURE__ */ plainParser('missing-feature', 'parser');

export const parserOf = ({ features }: Scope): Parser => features.parser ?? NO_PARSER;
