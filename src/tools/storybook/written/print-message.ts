import { printOpener, printTag } from '../../../core/model/html.js';
import type { Opener, PluralNode, SelectNode, TemplateNode } from '../../../core/model/template.js';

/** The printed key of the plural case for calls with no count. The real key is empty, which ICU cannot write. */
export const UNCOUNTED = 'uncounted';

const toEntity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Escapes only what would be read as syntax. Entities work in every placeholder syntax, unlike ICU's quotes. */
const printText = (text: string, inPlural: boolean): string =>
  text.replace(/[{}#]|&(?=#?\w+;)|<(?! )|'(?=['<>]|$)/g, (found) =>
    found === '#' && !inPlural ? found : toEntity(found),
  );

const openerOf = ({ name, typed = name, attributes = {} }: Opener, inPlural: boolean): string =>
  printOpener(typed, attributes, (nodes) => print(nodes, inPlural).replaceAll('"', '&quot;'));

function printChoice(choice: PluralNode | SelectNode): string {
  const isPlural = choice.type === 'plural';
  const type = isPlural && choice.ordinal ? 'selectordinal' : choice.type;
  const offset = isPlural && choice.offset ? `offset:${choice.offset} ` : '';
  const cases = Object.entries(choice.cases).map(
    ([key, nodes]) => `${key || UNCOUNTED} {${print(nodes, isPlural)}}`,
  );
  return `{${choice.name}, ${type}, ${offset}${cases.join(' ')}}`;
}

function printNode(node: TemplateNode, inPlural: boolean): string {
  if (typeof node === 'string') return printText(node, inPlural);
  switch (node.type) {
    case 'argument':
      return node.source ?? `{${node.name}}`;
    case 'pound':
      return '#';
    case 'plural':
    case 'select':
      return printChoice(node);
    case 'tag': {
      const content = node.children.length && node.name !== 'br' ? print(node.children, inPlural) : undefined;
      return printTag(node.typed ?? node.name, openerOf(node, inPlural), content);
    }
    case 'unclosed':
      return `<${openerOf(node, inPlural)}>`;
    case 'stray':
      return node.source;
  }
}

const print = (nodes: readonly TemplateNode[], inPlural: boolean): string =>
  nodes.map((node) => printNode(node, inPlural)).join('');

/** Prints a compiled message that has no source text. Plurals and selects are in ICU, and placeholders as typed. */
export const printMessage = (nodes: readonly TemplateNode[]): string => print(nodes, false);
