import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from 'react';
import type { FlatStyle } from '../../core/model/style.js';
import { fragmentOf } from '../../core/render/siblings.js';
import { isComponent } from '../../core/support/react-nodes.js';
import { isArray, isElement, mapValues, toList } from '../../core/support/objects.js';
import { addressIn, refusesScript } from '../../core/theme/links.js';
import { joinClasses } from '../../core/theme/merge-styles.js';
import { callWithoutNesting } from '../split-anchors.js';

/** A function that renders a tag, among a call's values or in `defaultRichTextElements`. */
type Handler = (chunks: readonly ReactNode[]) => ReactNode;

export type NamedValues = Readonly<Record<string, unknown>>;

export const isHandler = (value: unknown): value is Handler =>
  typeof value === 'function' && !isComponent(value);

const ignore = (): void => {};

const isString = (node: unknown): node is string => typeof node === 'string';

/** Normalizes a handler's result, so that the renderer shows it as react-intl would. */
function toNode(made: ReactNode): ReactNode {
  if (made == null || typeof made === 'boolean') return '';
  if (isArray(made)) return made.every(isString) ? made.join('') : Children.toArray(made);
  // The renderer would refuse the app's own `javascript:void(0)` link or `data:` download, but does not look inside a
  // fragment.
  return isElement(made) && refusesScript(addressIn(made.props), ignore) ? fragmentOf(made) : made;
}

/** Whether a handler added more than text. Elements among its chunks do not count: they may be the theme's. */
function addsNodes(made: unknown, chunks: readonly unknown[]): boolean {
  if (isArray(made)) return made.some((item) => addsNodes(item, chunks));
  return !isString(made) && !chunks.includes(made);
}

/** Adds the theme's `className` and `props` to a handler's element, which the renderer does for no function. */
function withStyle(made: ReactNode, { className, props }: FlatStyle = {}): ReactNode {
  if (!(className ?? props) || !isValidElement<{ className?: unknown }>(made) || made.type === Fragment)
    return made;
  // A router's link may take a function for its class.
  const own = made.props.className;
  return cloneElement(made, {
    ...props,
    className: typeof own === 'function' ? own : joinClasses(own, props?.className, className),
  });
}

/**
 * Adapts the handlers among some values, so that the renderer can call them as styles. `onRich` is called when a
 * handler adds more than text, and `styleOf` gives the theme's style for a handler's tag.
 */
export function bindHandlers(
  values: NamedValues,
  onRich: () => void = ignore,
  styleOf?: (tag: string) => FlatStyle | undefined,
): NamedValues {
  return mapValues(values, (value, tag) => {
    if (!isHandler(value)) return value;
    // A handler gets its chunks and no second argument, since older apps write `(...chunks) =>`.
    const render: Handler = (chunks) => {
      const made = value(chunks);
      if (!addsNodes(made, chunks)) return toNode(made);
      onRich();
      return toNode(withStyle(made, styleOf?.(tag)));
    };
    return (children: ReactNode) => callWithoutNesting(render, toList(children));
  });
}
