import { BLANK } from '../../../core/model/syntax.js';
import { checkDepth, MAX_DEPTH } from '../../../core/problems/refusal.js';
import { TAG } from '../markups/tags.js';

/** A message as intl-messageformat gets it. Every character keeps its offset. */
export interface Shielded {
  readonly text: string;
  /** The end offset of each quote, by its start. Quotes are blanked in `text`. */
  readonly quotes: ReadonlyMap<number, number>;
}

// Substitutes for a dot and a hyphen: unused control codes, which ICU allows in a name.
const DOT = '\x81';
const HYPHEN = '\x8d';
const SHIELDED = /[\x81\x8d]/;

/** A placeholder's name or a select's key, as it was typed. */
export const unshieldName = (name: string): string =>
  SHIELDED.test(name) ? name.replaceAll(DOT, '.').replaceAll(HYPHEN, '-') : name;

// Looks for an apostrophe, a dotted name, a skeleton or a select. A long message is scanned too, to check its depth.
const mayNeedShield = (source: string): boolean =>
  source.length > 4 * MAX_DEPTH || /'|\{[^{},.]*\.|::|\bselect\b/.test(source);

const TEXT = /[^'{}]*/y;
const CHOICE_START = /\{[^{},]*,\p{Pattern_White_Space}*(?:plural|selectordinal|(select))\b/uy;
// The rest of a simple argument. Apostrophes in a format's style follow ICU's own rules.
const ARGUMENT = /[^'}]*(?:'[^']*'?[^'}]*)*\}?/y;
const BETWEEN_CASES = /[^{}]*[{}]?/y;

// The parser would look up the locale's hour cycle for each `j` of a skeleton, and the result would go unused.
const shieldSkeleton = (placeholder: string): string =>
  placeholder.replace(/::[^]*/, (skeleton) => skeleton.replaceAll('j', 'H'));

const shieldPath = (placeholder: string): string =>
  placeholder.replace(/^[^,]*/, (name) => name.replace(/(?<=[^\s.{])\.(?=[^\s.}])/g, DOT));

/**
 * Hides from intl-messageformat what the kit reads more leniently than ICU: apostrophes, the dots of `{user.name}`, and
 * hyphens in a select's keys. A malformed message passes through, so that the parser reports the error.
 */
export function shieldIcu(source: string, quoting: boolean): Shielded {
  const quotes = new Map<number, number>();
  if (!mayNeedShield(source)) return { text: source, quotes };
  const open: ('plural' | 'select')[] = [];
  let text = '';
  let followsPlaceholder = false;

  function peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = text.length;
    return pattern.exec(source);
  }

  /** Reads on to the next case of the open plural or select, or past its end. */
  function passKey(): void {
    const [key] = peek(BETWEEN_CASES)!;
    text += open.at(-1) === 'select' ? key.replaceAll('-', HYPHEN) : key;
    followsPlaceholder = key.endsWith('}');
    if (followsPlaceholder) open.pop();
  }

  function passPlaceholder(): void {
    const choice = peek(CHOICE_START);
    text += shieldPath(choice ? choice[0] : shieldSkeleton(peek(ARGUMENT)![0]));
    followsPlaceholder = true;
    if (!choice) return;
    // The parser has no depth limit, and would overflow the stack.
    checkDepth(open.push(choice[1] ? 'select' : 'plural'));
    passKey();
  }

  function passApostrophe(before: string): void {
    const start = text.length;
    const around = {
      before,
      followsPlaceholder,
      inCase: open.length > 0,
      inPlural: open.at(-1) === 'plural',
    };
    const end = quoting ? quoteAt(source, start, around) : undefined;
    if (end) quotes.set(start, end);
    text += BLANK.repeat(end ? end - start : 1);
    followsPlaceholder = false;
  }

  function passClosingBrace(): void {
    text += '}';
    followsPlaceholder = false;
    if (open.length) passKey();
  }

  while (text.length < source.length) {
    const [plain] = peek(TEXT)!;
    text += plain;
    const next = source[text.length];
    if (next === '{') passPlaceholder();
    else if (next === '}') passClosingBrace();
    else if (next === "'") passApostrophe(plain);
  }
  return { text, quotes };
}

/** The context of an apostrophe in a message. */
interface Surroundings {
  /** The text since the last brace or apostrophe. */
  readonly before: string;
  /** `before` starts straight after a placeholder. */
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
 * The end of the quote that the apostrophe at `offset` opens, or `undefined` for a literal apostrophe. In
 * `l'<b>eau</b>` and `{city}'{suffix}` it is literal, though standard ICU would quote the rest of the message.
 */
function quoteAt(source: string, offset: number, around: Surroundings): number | undefined {
  const next = source.charAt(offset + 1);
  if (next === "'") return offset + 2;
  if (!/[{}<>]/.test(next) && !(next === '#' && around.inPlural)) return undefined;

  const end = endOfQuote(source, offset);
  const afterLetter = /[\p{L}\p{M}]$/u.test(around.before.slice(-2));
  if (!(afterLetter || followsMarkup(around)) || !precedesMarkup(source, offset, around)) return end;

  // The apostrophe may belong to a word, so it quotes only if the quote closes straight after a tag or a placeholder.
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
