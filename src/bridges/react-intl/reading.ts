import { mapNodes, type Node } from '../../catalogs/model/map-nodes.js';
import type { Scope } from '../../core/look-up/scope.js';
import type { ArgumentNode, PluralNode, TemplateNode } from '../../core/model/template.js';
import { Refusal } from '../../core/problems/refusal.js';
import { isArray } from '../../core/support/objects.js';
import { remember } from '../../core/support/memoize.js';
import { convert } from './compiled.js';

/** One of react-intl's messages, as its own call sites read it. */
export interface Reading {
  readonly source: string;
  readonly nodes: readonly TemplateNode[];
  /** Those of its arguments and plurals. */
  readonly names: readonly string[];
  /** react-intl would find the same text in it. */
  readonly isReadAlike: boolean;
  /** It has text in a tag that HTML leaves empty, which only react-intl hands to the tag's handler. */
  readonly fillsVoidTag: boolean;
  /** A plural has no `other`. In a compiled message, react-intl finds that out only when it formats. */
  readonly lacksOther: boolean;
}

/** Where the kit may read more kindly than ICU: a tag, an entity, a quote, or a case that is laid out on lines. */
const READ_MORE_KINDLY = /<|&#?\w+;|'['{}>#]|\{\r?\n/;
const FILLED_VOID_TAG = /<(br|wbr|img)>[^<]+<\/\1>/i;

const toReading = /* @__PURE__ */ remember((template: readonly TemplateNode[], source: string): Reading => {
  const placeholders: (ArgumentNode | PluralNode)[] = [];
  mapNodes(template, (node) => {
    if (node.type === 'argument' || node.type === 'plural') placeholders.push(node);
    return node;
  });
  return {
    source,
    nodes: placeholders.some((node) => 'format' in node) ? mapNodes(template, withNamedZoneOnly) : template,
    names: placeholders.map(({ name }) => name),
    isReadAlike: !READ_MORE_KINDLY.test(source),
    fillsVoidTag: FILLED_VOID_TAG.test(source),
    lacksOther: placeholders.some((node) => 'lacksOther' in node),
  };
});

/** In react-intl `timeZone` reaches named formats alone: not a skeleton, nor a bare `{day, date}`. */
function withNamedZoneOnly(node: Node): Node {
  if (node.type !== 'argument') return node;
  const { format } = node;
  if ((format?.kind !== 'date' && format?.kind !== 'time') || format.name) return node;
  return { ...node, format: { ...format, options: { ...format.options, timeZone: undefined } } };
}

/** Reads a string or one of FormatJS's compiled messages, which `messages` may hold. Throws a `Refusal`. */
export function readMessage(message: unknown, messages: object, scope: Scope, ignoreTag: unknown): Reading {
  if (typeof message === 'string') {
    const syntax = ignoreTag ? ({ markup: 'none' } as const) : scope.options;
    return toReading(scope.features.parser!.parse(message, syntax, 'object', messages).nodes, message);
  }
  const converted = isArray(message) && convert(message);
  if (!converted) throw new Refusal('syntax', 'not a message');
  return toReading(converted.template.nodes, converted.source);
}
