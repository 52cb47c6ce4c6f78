import { intlFor } from '../locale/intl.js';
import { BUILT_IN_TAGS, hasOptionalEnd, impliedEnd, isSafeUrl, isUrlAttribute } from '../model/html.js';
import { append, type ArgumentPiece, type Piece, type TagPiece, textOf } from '../model/piece.js';
import { type Attributes, NO_ATTRIBUTES } from '../model/style.js';
import {
  type ArgumentNode,
  type IcuFormat,
  isImplicit,
  type Opener,
  type Placeholder,
  type PluralNode,
  type SelectNode,
  type TemplateNode,
  type UnclosedNode,
} from '../model/template.js';
import type { Numeric } from '../model/values.js';
import { checkDepth } from '../problems/refusal.js';
import { attempt } from '../problems/report.js';
import type { Context } from '../seams.js';
import { isNumber, own } from '../support/objects.js';
import { fillUrl } from './fill-url.js';
import { formatValue, toArgument } from './format-value.js';
import { minus, toNumeric } from './numbers.js';
import { pluralCategory } from './plural-form.js';
import { MISSING, pluralValue, styleAmongValues, valueOf } from './values.js';

const NUMBER: IcuFormat = { kind: 'number' };

/** What `resolve` knows at some point in a template. */
interface Place {
  readonly context: Context;
  readonly template: readonly TemplateNode[];
  readonly depth: number;
  /** The argument that `#` stands for. */
  readonly pound: { readonly name: string; readonly value: unknown } | undefined;
}

/** Puts values into a template. No value is ever parsed. */
export const resolve = (template: readonly TemplateNode[], context: Context): Piece[] =>
  addNodes([], template, { context, template, depth: 0, pound: undefined });

function inside({ context, template, depth }: Place, pound: Place['pound']): Place {
  checkDepth(depth + 1);
  return { context, template, depth: depth + 1, pound };
}

function addNodes(pieces: Piece[], nodes: readonly TemplateNode[], place: Place): Piece[] {
  const { context, pound } = place;
  let next = 0;
  while (next < nodes.length) {
    const node = nodes[next++]!;
    if (typeof node === 'string') append(pieces, node);
    else if (node.type === 'tag')
      pieces.push(toTag(node, addNodes([], node.children, inside(place, pound)), place));
    else if (node.type === 'unclosed') next = addUnclosed(pieces, nodes, next - 1, place);
    else if (node.type === 'stray') context.report('unbalanced-tag', node.source);
    else if (node.type === 'pound') pieces.push(toArgument(pound!.name, pound!.value, NUMBER, context));
    else addPlaceholder(pieces, node, place);
  }
  return pieces;
}

/** Adds the unclosed tag at `index` with the nodes that it holds, and gives the index of the next node. */
function addUnclosed(pieces: Piece[], nodes: readonly TemplateNode[], index: number, place: Place): number {
  const opener = nodes[index] as UnclosedNode;
  const children: Piece[] = [];
  const tag = toTag(opener, children, place);
  if (!BUILT_IN_TAGS.has(opener.name) && !isThemed(tag.name, tag.attributes, place.context)) {
    addNodes(pieces, opener.source, place);
    return index + 1;
  }
  const end = impliedEnd(tag.name, nodes, index + 1);
  addNodes(children, nodes.slice(index + 1, end), inside(place, place.pound));
  if (!hasOptionalEnd(tag.name)) place.context.report('unbalanced-tag', `<${tag.name}>`);
  pieces.push(tag);
  // A select or a plural among the children may have produced the next `li` or block, which ends this tag.
  for (const piece of children.splice(impliedEnd(tag.name, children, 0))) append(pieces, piece);
  return end;
}

function addPlaceholder(pieces: Piece[], node: ArgumentNode | SelectNode | PluralNode, place: Place): void {
  const { context } = place;
  const value = node.type === 'plural' ? pluralValue(node, context) : valueOf(node, context);
  // An implicit plural or select has no placeholder to show as typed, so it shows a case even with no value.
  const canShowAsTyped = node.type === 'argument' || !isImplicit(node);
  if (value === MISSING && canShowAsTyped) pieces.push(toMissing(node, context));
  else if (node.type === 'argument') pieces.push(toArgument(node.name, value, node.format, context));
  else if (node.type === 'plural') addPlural(pieces, node, value, place);
  else addCase(pieces, node, value, place);
}

function addCase(pieces: Piece[], { name, cases }: SelectNode, value: unknown, place: Place): void {
  const key = attempt(place.context.report, name, () => String(value)) ?? 'other';
  addNodes(pieces, own(cases, key) ?? cases.other!, inside(place, undefined));
}

function reportMissing(name: string, context: Context): void {
  (context.missingValues ??= new Set()).add(name);
  context.report('missing-value', name);
}

function numberOf(name: string, value: unknown, context: Context): Numeric | undefined {
  if (value !== MISSING) return attempt(context.report, name, () => toNumeric(value));
  reportMissing(name, context);
  return undefined;
}

function addPlural(pieces: Piece[], node: PluralNode, value: unknown, place: Place): void {
  const { name, cases } = node;
  const bare = value === MISSING || value == null ? cases[''] : undefined;
  let number: Numeric | undefined = typeof value === 'number' ? value : undefined;
  if (!bare) number ??= numberOf(name, value, place.context);
  if (number === undefined) {
    addNodes(pieces, bare ?? cases.other!, inside(place, { name, value }));
    return;
  }
  const counted = minus(number, node.offset);
  const exactCase = node.exact && cases[`=${number}`];
  const form = exactCase ?? cases[pluralCategory(node, counted, place.template, place.context)];
  addNodes(pieces, form ?? cases.other!, inside(place, { name, value: counted }));
}

function toMissing({ name, source = `{${name}}` }: Placeholder, context: Context): ArgumentPiece {
  reportMissing(name, context);
  return { type: 'argument', name, value: undefined, format: undefined, children: [source], fixed: true };
}

const isThemed = (name: string, attributes: Attributes, { values, theme, report }: Context): boolean =>
  styleAmongValues(name, values) !== undefined || theme.tag(name, attributes, report) !== undefined;

/** A tag's attributes with their values put in. A URL that is unsafe or incomplete is left out. */
function attributesOf(given: NonNullable<Opener['attributes']>, place: Place): Attributes {
  const pairs = Object.entries(given).map(([key, nodes]) => [
    key,
    toAttribute(key, addNodes([], nodes, place), place.context),
  ]);
  return Object.fromEntries(pairs.filter(([, text]) => text !== undefined)) as Attributes;
}

function toTag({ name: usual, typed, attributes: given }: Opener, children: Piece[], place: Place): TagPiece {
  const attributes = given ? attributesOf(given, place) : NO_ATTRIBUTES;
  const lostUrl = !!given && Object.keys(attributes).length < Object.keys(given).length;
  // <Code> is HTML's <code>, unless the app has a tag of just that spelling.
  const name = typed && isThemed(typed, attributes, place.context) ? typed : usual;
  return { type: 'tag', name, attributes, children, lostUrl };
}

const READ_BY_PEOPLE = /^(title|alt|label|placeholder|aria-.*)$/;

const isArgument = (piece: Piece): piece is ArgumentPiece =>
  typeof piece !== 'string' && piece.type === 'argument';

/** An attribute's text. A URL that is unsafe, or that lacks one of its values, gives `undefined`. */
function toAttribute(name: string, pieces: readonly Piece[], context: Context): string | undefined {
  if (READ_BY_PEOPLE.test(name)) return textOf(pieces);
  const isUrl = isUrlAttribute(name);
  const parts = pieces.map((piece) =>
    isArgument(piece)
      ? { text: plainText(piece, isUrl, context), isValue: true }
      : { text: textOf([piece]), isValue: false },
  );
  if (!isUrl) return parts.map(({ text }) => text).join('');
  if (pieces.some((piece) => isArgument(piece) && piece.fixed)) return undefined;

  const { url, isSound } = fillUrl(parts);
  if (!url && pieces.length) return undefined;
  if (isSound && isSafeUrl(url)) return url;
  context.report('unsafe-url', url);
  return undefined;
}

/** A value's text for a machine-read attribute. The message's own format applies, but not the theme's. */
function plainText(
  { name, value, format, fixed, children }: ArgumentPiece,
  isUrl: boolean,
  context: Context,
): string {
  if (fixed) return textOf(children);
  const isPrintf = format?.kind === 'printf';
  if (isUrl && isNumber(value) && !isPrintf) return `${value}`;
  // Problems with the value were reported when the argument was first formatted.
  const plain = { ...context, intl: isPrintf ? intlFor('en') : context.intl, report() {} };
  return textOf(formatValue(name, value, format, undefined, plain));
}
