import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isBlockTag } from '../model/html.js';
import { append, type Container } from '../model/piece.js';
import type { Node } from '../model/styled-node.js';
import type { Context } from '../seams.js';
import { makesLink, withoutLink } from '../theme/links.js';
import { makesElement } from '../theme/merge-styles.js';
import { linked, styleOf } from '../theme/style-of.js';
import { type Blueprint, toBlueprint } from './blueprint.js';
import { createElement, withKey } from './create-element.js';
import { needsIsolation } from './isolation.js';

/** What the elements around a node pass down to it. */
interface Surroundings {
  readonly context: Context;
  /** How often each name has been a key in this render. */
  readonly keys: Map<string, number>;
  readonly inLink: boolean;
  readonly inParagraph: boolean;
}

/** Most messages are just one line of text, which React takes as it is. */
const isOneLine = (nodes: readonly Node[]): nodes is readonly [string] =>
  nodes.length === 1 && typeof nodes[0] === 'string' && !nodes[0].includes('\n');

/** The renderer. It uses no context and no hooks, so it runs anywhere. */
export function toReact(nodes: readonly Node[], context: Context): ReactNode {
  if (isOneLine(nodes) && !context.options.translateSafe) return nodes[0];
  return renderChildren(nodes, { context, keys: new Map(), inLink: false, inParagraph: false }, '');
}

/** Keys go by name, not by place, so an input keeps its state when a translation or a plural moves it. */
function keyFor(name: string, { keys }: Surroundings): string {
  const count = keys.get(name) ?? 0;
  keys.set(name, count + 1);
  return count ? `${count}:${name}` : name;
}

function renderChildren(nodes: readonly Node[], around: Surroundings, parent: string): ReactNode {
  if (isOneLine(nodes) && !around.context.options.translateSafe) return nodes[0];
  const output: ReactNode[] = [];
  renderInto(output, nodes, around, parent);
  const children = around.context.options.translateSafe ? wrapTexts(output, around) : output;
  return children.length > 1 ? children : children[0];
}

function wrapTexts(children: readonly ReactNode[], around: Surroundings): ReactNode[] {
  return children.map((child) =>
    typeof child === 'string' ? jsx('span', { children: child }, keyFor('#', around)) : child,
  );
}

function renderInto(output: ReactNode[], nodes: readonly Node[], around: Surroundings, parent: string): void {
  for (const node of nodes) {
    if (typeof node === 'string') {
      if (node.includes('\n')) renderLines(output, node, around);
      else append(output, node);
    } else if (node.type === 'element') output.push(withKey(node.element, keyFor(`@${parent}`, around)));
    else if (node.type === 'styled')
      renderBlueprint(output, toBlueprint(node.piece, node.style, node.children, around.context), around);
    else renderContainer(output, node, around);
  }
}

function renderLines(output: ReactNode[], text: string, around: Surroundings): void {
  text.split(/\r?\n/).forEach((line, index) => {
    if (index) output.push(jsx('br', {}, keyFor('br', around)));
    append(output, line);
  });
}

/** A container that the cascade has not styled takes the theme's style as it is. */
function renderContainer(output: ReactNode[], piece: Container, around: Surroundings): void {
  const { context } = around;
  const style = linked(styleOf(piece, context), piece, piece.children, context);
  if (style || piece.type === 'tag' || needsIsolation(piece, context))
    renderBlueprint(output, toBlueprint(piece, style, piece.children, context), around);
  else renderInto(output, piece.children, around, piece.name);
}

function needsElement({ type, style, props }: Blueprint): boolean {
  if (type) return true;
  return (
    !!style && !!(style.wrap || style.css || style.className || style.props || Object.keys(props).length)
  );
}

function renderBlueprint(output: ReactNode[], blueprint: Blueprint, around: Surroundings): void {
  const { name, style, children } = blueprint;
  if (!needsElement(blueprint)) return renderInto(output, children, around, name);
  // Spans that come and go must not shift the keys of the elements that rules make.
  const key = keyFor(name || (makesElement(style) ? '~element' : '~span'), around);
  const content = renderChildren(children, nestIn(around, blueprint), name);
  append(output, createElement(blueprint, content, key, around.context));
}

/**
 * Gives the surroundings of an element's children. A link in a link, or a block in a paragraph, is made a span:
 * the browser would move it, and hydration would fail.
 */
function nestIn(around: Surroundings, blueprint: Blueprint): Surroundings {
  const { type, style } = blueprint;
  if (type === 'a' || makesLink(style)) {
    if (!around.inLink) return { ...around, inLink: true };
    delete blueprint.props.href;
    blueprint.type = 'span';
    blueprint.style = style && withoutLink(style);
  } else if (around.inParagraph && typeof type === 'string' && isBlockTag(type)) blueprint.type = 'span';
  else if (type === 'p') return { ...around, inParagraph: true };
  return around;
}
