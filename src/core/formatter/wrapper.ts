import { type Node, styled } from '../model/styled-node.js';
import type { WrapperProps } from '../infer/message-options.js';
import { MESSAGE_OPTIONS, SCOPE_OPTIONS } from '../look-up/option-names.js';
import type { FlatStyle } from '../model/style.js';
import { flattenStyle } from '../theme/flatten-style.js';
import { mergeStyles } from '../theme/merge-styles.js';

const WRAPPER_OPTIONS = /* @__PURE__ */ new Set(['as', 'className', 'style', 'props', 'children']);

/** The style of the element that `<RichText>`'s props ask for. Any prop that is no option is that element's own. */
export function wrapperOf(given: WrapperProps): FlatStyle | undefined {
  const { as, className, style } = given;
  let props: Record<string, unknown> | undefined;
  for (const name in given) {
    if (MESSAGE_OPTIONS.has(name) || SCOPE_OPTIONS.has(name) || WRAPPER_OPTIONS.has(name)) continue;
    const value = given[name as keyof WrapperProps];
    if (value !== undefined) (props ??= {})[name] = value;
  }
  if (given.props) props = { ...props, ...given.props };
  if (!as && !className && !style && !props) return undefined;
  return flattenStyle({ ...style, as, className, props }, () => []);
}

/** One element for the base style and the wrapper, unless each asks for its own. */
export function wrap(
  nodes: readonly Node[],
  base: FlatStyle | undefined,
  wrapper: FlatStyle | undefined,
): readonly Node[] {
  if (!wrapper) return base ? [styled(base, nodes)] : nodes;
  const standsApart = wrapper.as && (base?.wrap || base?.href);
  const element = standsApart
    ? styled(wrapper, [styled(base, nodes)])
    : styled(mergeStyles(base, wrapper), nodes);
  return [{ ...element, role: 'wrapper' }];
}
