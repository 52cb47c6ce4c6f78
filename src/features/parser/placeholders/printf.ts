import type {
  ArgumentNode,
  MessageFormat,
  PrintfFormat,
  TemplateNode,
} from '../../../core/model/template.js';
import { MAX_WIDTH, Refusal } from '../../../core/problems/refusal.js';
import { type OneOrMany, toList } from '../../../core/support/objects.js';
import { applyMarkup } from '../apply-markup.js';
import { BLANK, type Markup, type Part } from '../../../core/model/syntax.js';

// The catalog formats' printf dialects use the same group names, so that they can share the functions below.
const SPECIFIER =
  /%(?:%|(?<position>[1-9]\d*\$)?(?<flags>[-+0#,']*)(?<width>[1-9]\d*)?(?:\.(?<precision>\d+|(?=f)))?(?:hh?|ll?|[qzjtL])?(?<conversion>[@sSdiufegxXoc]))/g;

// In a URL, `%20s` is an encoded space before an s, and `%c3%a9` is an é.
const URL_TEXT = /(?::\/\/|\b(?:mailto|tel|sms):|(?:href|src)=["']?)[^\s"'<>]*|\]\([^\s)]*/g;
const URL_ESCAPE = /(?<!%)%(?=0[9ad]|[2-9a-cef][\da-f]|d[\da-f]%[89ab])/gi;

/** Parses what Apple's and Java's format strings have in common. */
export function parsePrintf(source: string, markup: Markup): TemplateNode[] {
  let nextIndex = 0;
  const parts = replaceMatches(source, findSpecifiers(source), (match): Part => {
    if (match[0] === '%%') return '%';
    const { position } = match.groups!;
    return toPrintfArgument(match, position ? parseInt(position) - 1 : nextIndex++, toPrintfFormat(match));
  });
  return applyMarkup(parts, markup);
}

/** Like `String.replace`, but returns a list: the texts between the matches, and what `replace` makes of each match. */
export function replaceMatches<Match extends { 0: string; index: number }, Replacement>(
  source: string,
  matches: Iterable<Match>,
  replace: (match: Match) => OneOrMany<Replacement>,
): (string | Replacement)[] {
  const parts: (string | Replacement)[] = [];
  let done = 0;
  for (const match of matches) {
    parts.push(source.slice(done, match.index));
    for (const part of toList(replace(match))) parts.push(part);
    done = match.index + match[0].length;
  }
  parts.push(source.slice(done));
  return parts;
}

export const hasSpecifier = (source: string): boolean =>
  findSpecifiers(source).some(([typed]) => typed !== '%%');

/** The conversions of the specifiers that have no position, in order. */
export const unnumberedConversions = (source: string): string[] =>
  findSpecifiers(source).flatMap(({ groups }) => (groups!.position ? [] : (groups!.conversion ?? [])));

/** The matches of `pattern` that are neither prose nor the escapes of a URL. */
export function findSpecifiers(source: string, pattern = SPECIFIER, isText = isProse): RegExpExecArray[] {
  const shielded = source.replace(URL_TEXT, (url) => url.replace(URL_ESCAPE, BLANK));
  const found: RegExpExecArray[] = [];
  // `matchAll` would copy the pattern for each message, which takes longer than the search.
  for (let match; (match = pattern.exec(shielded));) if (!isText(match)) found.push(match);
  return found;
}

/** Whether a match is prose, because its flags could have no effect: "10%-ige", "100%'s". */
export function isProse({ 0: typed, groups }: RegExpExecArray): boolean {
  const { flags = '', conversion = '' } = groups!;
  const padsNothing = flags.includes('-') && !groups!.width && !typed.includes('*');
  return padsNothing || (/[+#,']/.test(flags) && /[@sSc]/.test(conversion));
}

export function toPrintfFormat(
  { groups, index }: RegExpExecArray,
  conversion = groups!.conversion!,
  flags = groups!.flags,
): PrintfFormat {
  const { width, precision } = groups!;
  if (Math.max(+(width ?? 0), +(precision ?? 0)) > MAX_WIDTH) {
    throw new Refusal('limit', `a printf width or precision over ${MAX_WIDTH}`, index);
  }
  return {
    kind: 'printf',
    conversion: conversion.replace('@', 's').replace(/[iu]/, 'd'),
    ...(flags && { flags: [...new Set(flags.replaceAll("'", ','))].join('') }),
    ...(width && { width: +width }),
    ...(precision !== undefined && { precision: +precision }),
  };
}

export function toPrintfArgument(
  [source]: RegExpExecArray,
  index: number,
  format: MessageFormat,
): ArgumentNode {
  return { type: 'argument', name: `${index + 1}`, index, source, format };
}
