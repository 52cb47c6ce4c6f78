import type { CompiledMessage } from '../../core/model/template.js';
import type { ValuesShape } from './parse-message.js';
import type { SyntaxOptions } from '../../core/model/syntax.js';

/** The one thing in which the main entry and the runtime entry differ. Throws a `Refusal`. */
export type Parser = (
  source: string,
  options: SyntaxOptions,
  shape: ValuesShape,
  /** The catalog that holds `source`, if one does. */
  catalog?: object,
) => CompiledMessage;
