import { TAG } from '../markups/tags.js';
import { BLANK, type Part } from '../syntax.js';

const QUOTED = String.raw`[^']*(?:''[^']*)*`;
const PLACEHOLDER = String.raw`\{\s*[^\s\p{Pattern_Syntax}]+\s*(?:\}|,\s*(?:number|date|time|plural|select))|#(?![#{}<>]*')`;

// Real quotes are matched too, so that their closing apostrophe is not taken for an elision.
const ELISION_OR_QUOTE = new RegExp(
  String.raw`''|('(?<=[\p{L}\p{M}]')(?=${TAG}|${PLACEHOLDER}))|'#'|'[{}<>]${QUOTED}'?`,
  'gu',
);
const QUOTE = new RegExp(`''|'([{}<>]${QUOTED})'?`, 'g');
const QUOTE_IN_PLURAL = new RegExp(`''|'([{}<>#]${QUOTED})'?`, 'g');

/** Hides the apostrophe of `l'<b>` and `d'{name}`, with which ICU would quote the rest of the message. */
export function shieldElisions(source: string): string {
  return source.includes("'")
    ? source.replace(ELISION_OR_QUOTE, (found, elision) => (elision ? BLANK : found))
    : source;
}

/**
 * Adds one literal to `parts`. The parser's own value for it will not do:
 * that has lost what was shielded, and does not say which `<` was quoted.
 */
export function addLiteral(parts: Part[], typed: string, shielded: string, inPlural: boolean): void {
  let done = 0;
  if (shielded.includes("'")) {
    for (const { 0: found, 1: quoted, index } of shielded.matchAll(inPlural ? QUOTE_IN_PLURAL : QUOTE)) {
      const text = quoted && typed.slice(index + 1, index + 1 + quoted.length).replaceAll("''", "'");
      parts.push(typed.slice(done, index), text ? { type: 'quoted', text } : "'");
      done = index + found.length;
    }
  }
  parts.push(typed.slice(done));
}
