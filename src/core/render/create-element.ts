import { Children, cloneElement, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { FlatStyle, StyleFunction } from '../model/style.js';
import { attempt } from '../problems/report.js';
import type { Context } from '../seams.js';
import { isRenderable } from '../support/react-nodes.js';
import { isElement } from '../support/objects.js';
import { addressIn, refusesScript } from '../theme/links.js';
import { hasElement, joinClasses } from '../theme/merge-styles.js';
import type { Blueprint } from './blueprint.js';
import { fragmentOf } from './siblings.js';

// React throws when one of these is given children.
const CHILDLESS = /* @__PURE__ */ new Set(
  'area base br col embed hr img input link meta source track wbr'.split(' '),
);

/** Makes the one element that a blueprint asks for, unless its style is a function. */
export function createElement(blueprint: Blueprint, content: ReactNode, key: string): ReactElement {
  const { style, props } = blueprint;
  const given = style?.wrap as ReactElement<Record<string, unknown>> | undefined;
  // Reading an element that is still streaming from a server waits for it.
  const wrap = given && (given.props ? given : (Children.toArray(given)[0] as typeof given));
  if (style) addStyle(props, style, wrap?.props);
  const type = wrap?.type ?? blueprint.type ?? 'span';
  const isChildless = typeof type === 'string' && CHILDLESS.has(type);
  if (isChildless) delete props.children;
  // React takes a textarea's text as a prop.
  else if (content != null) props[type === 'textarea' ? 'defaultValue' : 'children'] = content;
  const element = wrap ? cloneElement(wrap, { ...props, key }) : jsx(type as 'span', props, key);
  return isChildless && content != null ? fragmentOf([element, fragmentOf(content, '')], key) : element;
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

/** What a style's function makes of its children. If it fails, they stand alone. */
export function callStyle(
  render: StyleFunction,
  blueprint: Blueprint,
  children: ReactNode,
  context: Context,
): ReactNode {
  const { name, attributes } = blueprint;
  const { wrap: _, ...style } = blueprint.style!;
  let content = children;
  // A function has no props to take CSS, so that goes on an element inside.
  if (style.href || hasElement(style)) {
    const inner = style.href ? { ...blueprint, style } : { ...blueprint, style, type: undefined, props: {} };
    content = createElement(inner, children, name);
  }
  const made = attempt(context.report, name, () => {
    const node = render(content, { name, attributes, locale: context.textLocale.tag });
    if (!isRenderable(node))
      throw new TypeError(process.env.NODE_ENV === 'production' ? '' : 'its function gave an object');
    return { node };
  });
  const isRefused =
    !made || (isElement(made.node) && refusesScript(addressIn(made.node.props), context.report));
  const node = isRefused ? content : made.node;
  return blueprint.isolated
    ? jsx('bdi', { children: node }, (node as ReactElement | undefined)?.key ?? undefined)
    : node;
}
