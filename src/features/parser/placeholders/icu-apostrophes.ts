import { TAG } from '../markups/tags.js';

/** What stands around an apostrophe in the text of a message. */
export interface Surroundings {
  /** The text since the last brace or apostrophe. */
  readonly before: string;
  /** That text starts where a placeholder ends. */
  readonly followsPlaceholder: boolean;
  readonly inCase: boolean;
  readonly inPlural: boolean;
}

const PLACEHOLDER_START = String.raw`\{\s*[^\s\p{Pattern_Syntax}](?:[^\s\p{Pattern_Syntax}]|\.)*\s*`;
const PLACEHOLDER = String.raw`${PLACEHOLDER_START}(?:\}|,\s*(?:number|date|time|plural|select))`;

const WHOLE_TAG = new RegExp(`^${TAG}$`, 'u');
const TAG_OR_PLACEHOLDER = new RegExp(`${TAG}|${PLACEHOLDER}`, 'uy');
const ONE_QUOTED = new RegExp(String.raw`^'(?:${TAG}|\{[^{}']*\}|[#}][#{}<>]*)'`, 'u');
const SEVERAL_QUOTED = /^'(?:\{|<[^/])[^]*[}>]'$/;
const WORD_GOES_ON = /^(?:[\p{L}{}]|<[^/])/u;

/** Where ICU ends the quote that opens at `start`: after its closing apostrophe, or with the message. */
function endOfQuote(source: string, start: number): number {
  let closer = source.indexOf("'", start + 1);
  while (closer >= 0 && source[closer + 1] === "'") closer = source.indexOf("'", closer + 2);
  return closer < 0 ? source.length : closer + 1;
}

function followsMarkup({ before, followsPlaceholder, inPlural }: Surroundings): boolean {
  if (!before) return followsPlaceholder;
  if (before.endsWith('#')) return inPlural;
  return before.endsWith('>') && WHOLE_TAG.test(before.slice(before.lastIndexOf('<')));
}

function precedesMarkup(source: string, offset: number, { inCase }: Surroundings): boolean {
  if (source[offset + 1] === '}') return inCase;
  TAG_OR_PLACEHOLDER.lastIndex = offset + 1;
  return source[offset + 1] === '#' || TAG_OR_PLACEHOLDER.test(source);
}

/**
 * The end of the quote that the apostrophe at `offset` opens, or `undefined` if it is only an apostrophe.
 * ICU would take that of `l'<b>eau</b>` or `{city}'{suffix}` to quote the rest of the message.
 */
export function quoteAt(source: string, offset: number, around: Surroundings): number | undefined {
  const next = source.charAt(offset + 1);
  if (next === "'") return offset + 2;
  if (!/[{}<>]/.test(next) && !(next === '#' && around.inPlural)) return undefined;

  const end = endOfQuote(source, offset);
  const afterLetter = /[\p{L}\p{M}]$/u.test(around.before.slice(-2));
  if (!(afterLetter || followsMarkup(around)) || !precedesMarkup(source, offset, around)) return end;

  // It stands where a word's apostrophe would, so it quotes only if it closes straight after what it quotes.
  const quote = source.slice(offset, end);
  const first = ONE_QUOTED.exec(quote)?.[0];
  // In d'{name}''s the first is an elision, and the other two are an escape.
  if (afterLetter) return first === quote ? end : undefined;
  const closesAfterSeveral = SEVERAL_QUOTED.test(quote) && !WORD_GOES_ON.test(source.slice(end, end + 2));
  return first || closesAfterSeveral ? end : undefined;
}

/** The text that a quote stands for. */
export const unquote = (quote: string): string =>
  quote === "''" ? "'" : quote.slice(1).replace(/'(')|'$/g, '$1');
