import type { ReactNode } from 'react';
import type { WrapperProps } from '../infer/message-options.js';
import { SCOPE_OPTIONS } from '../look-up/options.js';
import { withoutLayoutSpace } from '../model/layout-space.js';
import { type Container, type ElementPiece, findPiece, isBlock, isContainer } from '../model/piece.js';
import type { FlatStyle } from '../model/style.js';
import { type Cascaded, type Node, styled } from '../model/styled-node.js';
import { fragmentOf } from '../render/siblings.js';
import { toReact } from '../render/to-react.js';
import { toText } from '../render/to-text.js';
import type { Resolved, RichPart, Selectors } from '../seams.js';
import { flattenStyle } from '../theme/flatten-style.js';
import { makesLink } from '../theme/links.js';
import { mergeStyles } from '../theme/merge-styles.js';
import { nestsLinks, splitNestedLinks } from '../theme/nested-links.js';
import { styleOf, withResolvedLink } from '../theme/style-of.js';

const bringsRanges = (piece: Container | ElementPiece): boolean =>
  piece.type === 'part' && !!piece.ranges?.length;

const hasRules = ({ highlight, context: { theme } }: Resolved): boolean =>
  !!(highlight?.length || theme.rules.length || theme.base?.paragraph);

/** Whether a `mapText` applies to this message. The theme may have one only for tags that the message lacks. */
const mapsText = ({ pieces, context }: Resolved): boolean =>
  !!context.theme.base?.mapText ||
  !!findPiece(pieces, (piece) => isContainer(piece) && !!styleOf(piece, context)?.mapText);

/** The `selectors` feature of the app, or else the one that a `RichString` among the values carries. */
function selectorsFor(message: Resolved): Selectors | undefined {
  const { features, report } = message.context;
  const selectors =
    features.selectors ?? (findPiece(message.pieces, bringsRanges) as RichPart | undefined)?.selectors;
  if (!selectors && (hasRules(message) || mapsText(message))) report('missing-feature', 'selectors');
  return selectors;
}

export const mayChangeText = ({ ranges, context }: Resolved): boolean =>
  !!ranges?.length || context.theme.rewrites;

const needsLayout = (piece: Container | ElementPiece): boolean => isBlock(piece) || bringsRanges(piece);

/** Most messages have nothing to cascade: their pieces go to the renderer as they are. */
function styleMessage(message: Resolved, wrapperCss: FlatStyle['css']): Cascaded {
  const { pieces, context } = message;
  const { base } = context.theme;
  const nests = nestsLinks(pieces, context, makesLink(base));
  if (!(nests || hasRules(message) || mayChangeText(message) || findPiece(pieces, needsLayout)))
    return { nodes: pieces, base };
  const selectors = selectorsFor(message);
  if (selectors) return selectors.style(message, wrapperCss);
  const nodes = context.options.lineBreaks === false ? pieces : withoutLayoutSpace(pieces);
  return nests ? splitNestedLinks(nodes, context) : { nodes, base };
}

/** Styles a resolved message, and renders it as React nodes. */
export function renderMessage(message: Resolved, props?: WrapperProps): ReactNode {
  const { pieces, context } = message;
  const { textLocale, readerLocale } = context;
  const wrapper = props && wrapperOf(props);
  let { nodes, base, selectedTags = message.selectedTags } = styleMessage(message, wrapper?.css);
  base &&= withResolvedLink(base, undefined, pieces, context);
  if (textLocale.language !== readerLocale.language)
    base = mergeStyles(base, { props: { lang: textLocale.tag, dir: textLocale.dir } });
  return toReact(addWrapper(nodes, base, wrapper), context, selectedTags);
}

/** The plain text of a resolved message, after the styles that change it. */
export function renderText(message: Resolved): string {
  const selectors = mayChangeText(message) ? selectorsFor(message) : undefined;
  return toText(selectors?.settle(message) ?? message.pieces, message.context);
}

/** Puts a message's nodes in a fragment. Keys are unique only within one message, and two messages may be siblings. */
export const inOwnFragment = (node: ReactNode): ReactNode =>
  typeof node === 'object' ? fragmentOf(node) : (node ?? '');

/** The props of `<RichText>`, beside `SCOPE_OPTIONS`, that are not passed on to the wrapper element. */
const OWN_PROPS = /* @__PURE__ */ new Set([
  'message',
  'defaultMessage',
  'id',
  'values',
  'count',
  'highlight',
  'description',
  'as',
  'className',
  'style',
  'props',
  'children',
]);

/** The style of the wrapper element, if the props ask for one. Props that are not options go to that element. */
function wrapperOf(given: WrapperProps): FlatStyle | undefined {
  const { as, className, style } = given;
  let props: Record<string, unknown> | undefined;
  for (const name in given) {
    if (OWN_PROPS.has(name) || SCOPE_OPTIONS.has(name)) continue;
    const value = given[name as keyof WrapperProps];
    if (value !== undefined) (props ??= {})[name] = value;
  }
  if (given.props) props = { ...props, ...given.props };
  if (!as && !className && !style && !props) return undefined;
  return flattenStyle({ ...style, as, className, props }, () => []);
}

/** Adds the elements for the base style and the wrapper. They share one, unless each needs an element of its own. */
function addWrapper(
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
