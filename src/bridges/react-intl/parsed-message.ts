import { mapNodes, type NonTextNode } from '../../catalogs/model/map-nodes.js';
import type { Scope } from '../../core/look-up/scope.js';
import type { ArgumentNode, PluralNode, TemplateNode } from '../../core/model/template.js';
import { Refusal } from '../../core/problems/refusal.js';
import { remember } from '../../core/support/memoize.js';
import { isArray } from '../../core/support/objects.js';
import { convert } from './compiled.js';

/** A parsed react-intl message, with the facts that decide whether the kit may render it in react-intl's place. */
export interface ParsedMessage {
  readonly source: string;
  readonly nodes: readonly TemplateNode[];
  /** The names of the message's arguments and plurals. */
  readonly names: readonly string[];
  /** react-intl's parser would give the same text as the kit's. */
  readonly isReadAlike: boolean;
  /** The message has text inside a void tag such as `<br>`, which only react-intl passes to the tag's handler. */
  readonly fillsVoidTag: boolean;
  /** A plural has no `other`. In a compiled message, react-intl finds that out only when it formats. */
  readonly lacksOther: boolean;
}

/** Syntax that the kit may read unlike ICU: a tag, an entity, a quote, or a case that starts with a newline. */
const MAY_READ_DIFFERENTLY = /<|&#?\w+;|'['{}>#]|\{\r?\n/;
const FILLED_VOID_TAG = /<(br|wbr|img)>[^<]+<\/\1>/i;

const toParsedMessage = /* @__PURE__ */ remember(
  (template: readonly TemplateNode[], source: string): ParsedMessage => {
    const placeholders: (ArgumentNode | PluralNode)[] = [];
    mapNodes(template, (node) => {
      if (node.type === 'argument' || node.type === 'plural') placeholders.push(node);
      return node;
    });
    return {
      source,
      nodes: placeholders.some((node) => 'format' in node) ? mapNodes(template, withNamedZoneOnly) : template,
      names: placeholders.map(({ name }) => name),
      isReadAlike: !MAY_READ_DIFFERENTLY.test(source),
      fillsVoidTag: FILLED_VOID_TAG.test(source),
      lacksOther: placeholders.some((node) => 'lacksOther' in node),
    };
  },
);

/** In react-intl, `timeZone` applies only to named formats, and not to a skeleton or a bare `{day, date}`. */
function withNamedZoneOnly(node: NonTextNode): NonTextNode {
  if (node.type !== 'argument') return node;
  const { format } = node;
  if ((format?.kind !== 'date' && format?.kind !== 'time') || format.name) return node;
  return { ...node, format: { ...format, options: { ...format.options, timeZone: undefined } } };
}

/** Reads a string or one of FormatJS's compiled messages, which `messages` may hold. Throws a `Refusal`. */
export function parseIntlMessage(
  message: unknown,
  messages: object,
  scope: Scope,
  ignoreTag: unknown,
): ParsedMessage {
  if (typeof message === 'string') {
    const syntax = ignoreTag ? ({ markup: 'none' } as const) : scope.options;
    return toParsedMessage(scope.features.parser!.parse(message, syntax, 'object', messages).nodes, message);
  }
  const converted = isArray(message) && convert(message);
  if (!converted) throw new Refusal('syntax', 'not a message');
  return toParsedMessage(converted.template.nodes, converted.source);
}
