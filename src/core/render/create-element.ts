import { Children, cloneElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { FlatStyle, StyleFunction } from '../model/style.js';
import { attempt } from '../problems/report.js';
import type { Context } from '../seams.js';
import { isComponent } from '../support/is-component.js';
import { isRenderable } from '../support/is-renderable.js';
import { isElement } from '../support/objects.js';
import { addressIn, refusesScript } from '../theme/links.js';
import { joinClasses } from '../theme/merge-styles.js';
import type { Blueprint } from './blueprint.js';

export const keyed = (children: ReactNode, key?: string): ReactElement => jsx(Fragment, { children }, key);

/** Gives a user's node a key. An element gets it itself, since `asChild` and its like cannot see through a fragment. */
export function withKey(node: unknown, key: string): ReactNode {
  if (isValidElement(node))
    return cloneElement(node, { key: node.key === null ? key : `${key}@${node.key}` });
  if (isComponent(node)) return jsx(node, {}, key);
  return typeof node === 'string' ? node : keyed(node as ReactNode, key);
}

// React throws when one of these is given children.
const CHILDLESS = /* @__PURE__ */ new Set(
  'area base br col embed hr img input link meta source textarea track wbr'.split(' '),
);

/** Makes the one element that a blueprint asks for. */
export function createElement(
  blueprint: Blueprint,
  content: ReactNode,
  key: string,
  context: Context,
): ReactNode {
  const { style, props } = blueprint;
  if (typeof style?.wrap === 'function') return callStyle(style.wrap, blueprint, content, key, context);
  // Reading an element that is still streaming from a server waits for it.
  const wrap =
    style?.wrap && (style.wrap.props ? style.wrap : (Children.toArray(style.wrap)[0] as typeof style.wrap));
  if (style) addStyle(props, style, wrap?.props);
  const type = wrap?.type ?? blueprint.type ?? 'span';
  const isChildless = typeof type === 'string' && CHILDLESS.has(type);
  if (isChildless) delete props.children;
  else if (content != null) props.children = content;
  const element = wrap ? cloneElement(wrap, { ...props, key }) : jsx(type as 'span', props, key);
  return isChildless && content != null ? keyed([element, keyed(content, '')], key) : element;
}

/** An element's own props win over the message's attributes, and a style's over both. */
function addStyle(
  props: Record<string, unknown>,
  style: FlatStyle,
  own: Record<string, unknown> | undefined,
): void {
  for (const name in own) if (name !== 'href' || !style.href) delete props[name];
  if (style.props) Object.assign(props, style.props);
  // A router's link may take functions for these two.
  if (typeof own?.style !== 'function' && (style.css || own?.style)) props.style = style.css;
  if (style.className && typeof own?.className !== 'function')
    props.className = joinClasses(own?.className, style.props?.className, style.className);
}

function callStyle(
  render: StyleFunction,
  blueprint: Blueprint,
  children: ReactNode,
  key: string,
  context: Context,
): ReactNode {
  const { name, attributes } = blueprint;
  const { wrap: _, ...style } = blueprint.style!;
  let content = children;
  // A function has no props to take CSS, so that goes on an element inside.
  if (style.css || style.className || style.href || style.props) {
    const inner = style.href ? { ...blueprint, style } : { ...blueprint, style, type: undefined, props: {} };
    content = createElement(inner, children, name, context);
  }
  const made = attempt(context.report, name, () => {
    const node = render(content, { name, attributes, locale: context.language.tag });
    if (!isRenderable(node)) throw new TypeError('its function gave an object');
    return { node };
  });
  const isRefused =
    !made || (isElement(made.node) && refusesScript(addressIn(made.node.props), context.report));
  return withKey(isRefused ? content : made.node, key);
}
