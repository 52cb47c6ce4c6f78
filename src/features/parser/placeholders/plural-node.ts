import type { Cases, PluralNode } from '../../../core/model/template.js';
import type { Writable } from '../../../core/support/objects.js';

/** A plural of any syntax, for its parser to finish. */
export function toPluralNode(name: string, cases: Cases): Writable<PluralNode> {
  const hasExact = Object.keys(cases).some((key) => key[0] === '=');
  return hasExact ? { type: 'plural', name, cases, exact: true } : { type: 'plural', name, cases };
}
