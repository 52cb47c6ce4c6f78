import type { ArgumentNode, PrintfFormat, TemplateNode } from '../../model/template.js';
import { MAX_WIDTH, Refusal } from '../../problems/refusal.js';
import { applyMarkup } from '../apply-markup.js';
import { BLANK, type Markup, type Part } from '../syntax.js';

const SPECIFIER =
  /%(?:%|([1-9]\d*\$)?(?:#@([^\s@%]+)@|([-+0#,']*)([1-9]\d*)?(?:\.(\d+|(?=f)))?(?:hh?|ll?|[qzjtL])?([@sSdiufegxXoc])))/g;

// In a URL, `%20s` is an encoded space before an s, and `%c3%a9` is an é.
const URL_TEXT = /(?::\/\/|\b(?:mailto|tel|sms):|(?:href|src)=["']?)[^\s"'<>]*|\]\([^\s)]*/g;
const URL_ESCAPE = /(?<!%)%(?=0[9ad]|[2-9a-cef][\da-f]|d[\da-f]%[89ab])/gi;

export interface PrintfOptions {
  /** The value that the first unnumbered specifier takes. */
  readonly firstIndex?: number;
  /** Makes the node for Apple's `%#@name@`. Without it, that is text. */
  readonly variable?: (name: string, index: number, source: string) => TemplateNode;
}

/** Parses Apple's and Java's format strings. */
export function parsePrintf(source: string, markup: Markup, options: PrintfOptions = {}): TemplateNode[] {
  const parts: Part[] = [];
  let nextIndex = options.firstIndex ?? 0;
  let done = 0;
  for (const match of findSpecifiers(source)) {
    const [typed, position, variable] = match;
    if (variable && !options.variable) continue;
    parts.push(source.slice(done, match.index));
    done = match.index + typed.length;
    if (typed === '%%') parts.push('%');
    else {
      const index = position ? parseInt(position) - 1 : nextIndex++;
      parts.push(variable ? options.variable!(variable, index, typed) : toArgument(match, index));
    }
  }
  parts.push(source.slice(done));
  return applyMarkup(parts, markup);
}

export const hasSpecifier = (source: string): boolean =>
  findSpecifiers(source).some(([typed]) => typed !== '%%');

/** The conversions of the specifiers that have no position, in order. */
export const unnumberedConversions = (source: string): string[] =>
  findSpecifiers(source).flatMap((match) => (!match[1] && match[6]) || []);

function findSpecifiers(source: string): RegExpExecArray[] {
  const shielded = source.replace(URL_TEXT, (url) => url.replace(URL_ESCAPE, BLANK));
  return [...shielded.matchAll(SPECIFIER)].filter((match) => !isProse(match));
}

/** Flags that could have no effect are prose, as in "10%-ige" and "100%'s". */
const isProse = ([, , , flags = '', width, , conversion = '']: RegExpExecArray): boolean =>
  (flags.includes('-') && !width) || (/[+#,']/.test(flags) && /[@sSc]/.test(conversion));

function toArgument(match: RegExpExecArray, index: number): ArgumentNode {
  const [source, , , flags, width, precision, conversion] = match;
  if (Math.max(+(width ?? 0), +(precision ?? 0)) > MAX_WIDTH) {
    throw new Refusal('limit', `a printf width or precision over ${MAX_WIDTH}`, match.index);
  }
  const format: PrintfFormat = {
    kind: 'printf',
    conversion: conversion!.replace('@', 's').replace(/[iu]/, 'd'),
    ...(flags && { flags: [...new Set(flags.replaceAll("'", ','))].join('') }),
    ...(width && { width: +width }),
    ...(precision !== undefined && { precision: +precision }),
  };
  return { type: 'argument', name: `${index + 1}`, index, source, format };
}
