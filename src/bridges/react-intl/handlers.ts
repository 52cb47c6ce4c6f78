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

/** What a handler has given, in a shape that the renderer shows as react-intl would. */
function toNode(made: ReactNode): ReactNode {
  if (made == null || typeof made === 'boolean') return '';
  if (isArray(made)) return made.every(isString) ? made.join('') : Children.toArray(made);
  // The renderer would refuse the app's own `javascript:void(0)` link or `data:` download, but sees into no fragment.
  return isElement(made) && refusesScript(addressIn(made.props), ignore) ? fragmentOf(made) : made;
}

/** The elements that a handler only passes on do not count, since they may be the theme's. */
function addsNodes(made: unknown, chunks: readonly unknown[]): boolean {
  if (isArray(made)) return made.some((item) => addsNodes(item, chunks));
  return !isString(made) && !chunks.includes(made);
}

/** The renderer gives a function's element nothing, but an old call site has no other way to get a theme's class. */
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
 * Values whose handlers the renderer can call, as a call's values or as the styles of tags.
 * `onRich` hears of each handler that adds more than text, and `styleOf` gives the theme's style for its tag.
 */
export function bindHandlers(
  values: NamedValues,
  onRich: () => void = ignore,
  styleOf?: (tag: string) => FlatStyle | undefined,
): NamedValues {
  return mapValues(values, (value, tag) => {
    if (!isHandler(value)) return value;
    // It gets its chunks and nothing else, since older apps write `(...chunks) =>`.
    const render: Handler = (chunks) => {
      const made = value(chunks);
      if (!addsNodes(made, chunks)) return toNode(made);
      onRich();
      return toNode(withStyle(made, styleOf?.(tag)));
    };
    return (children: ReactNode) => callWithoutNesting(render, toList(children));
  });
}
