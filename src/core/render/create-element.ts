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

/** Creates the element of a blueprint. For a style that is a function, see `callStyle`. */
export function createElement(blueprint: Blueprint, content: ReactNode, key: string): ReactElement {
  const { style, props } = blueprint;
  const given = style?.wrap as ReactElement<Record<string, unknown>> | undefined;
  // An element that is still streaming from a server has no props yet. `Children.toArray` suspends until it arrives.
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

/** Merges a style into `props`. The user's element (`own`) overrides the message, and the style overrides both. */
function addStyle(
  props: Record<string, unknown>,
  style: FlatStyle,
  own: Record<string, unknown> | undefined,
): void {
  for (const name in own) if (name !== 'href' || !style.href) delete props[name];
  if (style.props) Object.assign(props, style.props);
  // A router's link may take functions as `style` and `className`, which are left alone.
  if (typeof own?.style !== 'function' && (style.css || own?.style)) props.style = style.css;
  if (style.className && typeof own?.className !== 'function')
    props.className = joinClasses(own?.className, style.props?.className, style.className);
}

/** Calls a style function. If it throws, or returns an invalid node or a script link, the children render bare. */
export function callStyle(
  render: StyleFunction,
  blueprint: Blueprint,
  children: ReactNode,
  context: Context,
): ReactNode {
  const { name, attributes } = blueprint;
  const { wrap: _, ...style } = blueprint.style!;
  let content = children;
  // A function has no props to take CSS, so the CSS goes on an element inside the function's result.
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
