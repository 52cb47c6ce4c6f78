import type { ReactElement, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { BUILT_IN_TAGS } from '../model/html.js';
import { append, type Container, isTag } from '../model/piece.js';
import { type Cascaded, type Node, type Styled, unstyled } from '../model/styled-node.js';
import type { Context } from '../seams.js';
import { toList } from '../support/objects.js';
import { hasElement } from '../theme/merge-styles.js';
import { styleFromTheme } from '../theme/style-of.js';
import { type Blueprint, toBlueprint } from './blueprint.js';
import { callStyle, createElement } from './create-element.js';
import { isolatedBy } from './isolation.js';
import { holdsNoHtml, nestIn, type Nesting } from './nesting.js';
import {
  isBareText,
  keepTextWhole,
  keyFor,
  noteAddition,
  type Siblings,
  withKey,
  wrapTexts,
} from './siblings.js';
import { toText } from './to-text.js';

/** The element whose children are being rendered. */
interface Target extends Siblings {
  readonly context: Context;
  readonly selectedTags: Cascaded['selectedTags'];
  readonly nesting: Nesting;
  /** A value that the parent has wrapped in a `<bdi>` already. */
  readonly isolated: Container | undefined;
}

const emptyTarget = (
  { context, selectedTags }: Pick<Target, 'context' | 'selectedTags'>,
  nesting: Nesting,
  isolated?: Container,
): Target => ({
  context,
  selectedTags,
  nesting,
  isolated,
  nodes: [],
  keys: undefined,
  additions: undefined,
});

/** The renderer. It uses no context and no hooks, so it runs anywhere. */
export function toReact(
  nodes: readonly Node[],
  context: Context,
  selectedTags?: Cascaded['selectedTags'],
): ReactNode {
  // Most messages are just one line of text, which React takes as it is.
  const [first] = nodes;
  if (
    nodes.length === 1 &&
    typeof first === 'string' &&
    !first.includes('\n') &&
    !context.options.translateSafe
  )
    return first;
  const target = emptyTarget({ context, selectedTags }, {});
  renderInto(target, nodes, '');
  return contentOf(target);
}

/** `argument` is the name of the argument that the nodes are inside, from which an element value gets its key. */
function renderInto(target: Target, nodes: readonly Node[], argument: string): void {
  for (const node of nodes) {
    if (typeof node === 'string') renderText(target, node);
    else if (node.type === 'element') target.nodes.push(withKey(target, `@${argument}`, node.element));
    else renderStyled(target, node.type === 'styled' ? node : styleFromTheme(node, target.context), argument);
  }
}

function renderText(target: Target, text: string): void {
  if (!text.includes('\n') || target.context.options.lineBreaks === false) return append(target.nodes, text);
  text.split(/\r?\n/).forEach((line, index) => {
    if (index) target.nodes.push(jsx('br', {}, keyFor(target, 'br')));
    append(target.nodes, line);
  });
}

function renderStyled(target: Target, node: Styled, outerArgument: string): void {
  const { context } = target;
  const { piece, style } = node;
  const argument = piece?.type === 'argument' ? piece.name : outerArgument;
  const isolated = piece === target.isolated ? undefined : isolatedBy(piece, style, context);
  // Most values are plain text.
  if (!style && !isolated && !isTag(piece)) return renderInto(target, node.children, argument);
  if (isTag(piece) && !style && !BUILT_IN_TAGS.has(piece.name) && !target.selectedTags?.has(piece.name))
    context.report('unknown-tag', piece.name);
  const blueprint = toBlueprint(node, isolated, context);
  if (!needsElement(blueprint)) return renderInto(target, blueprint.children, argument);

  const inside = emptyTarget(target, nestIn(target.nesting, blueprint), blueprint.isolated);
  let content: ReactNode;
  if (holdsNoHtml(blueprint)) content = toText(unstyled(blueprint.children), context) || undefined;
  else {
    renderInto(inside, blueprint.children, argument);
    content = contentOf(inside, node);
  }
  const element = toElement(target, node, blueprint, content);
  append(target.nodes, element);
  // An element that the kit added around bare text splits that text. See `keepTextWhole`.
  const added = node.role === 'addition' ? inside.nodes : blueprint.isolated && childrenOfBareBdi(element);
  if (added?.some((child) => isBareText(inside, child))) noteAddition(target, element);
}

function toElement(
  target: Target,
  { piece, key }: Styled,
  blueprint: Blueprint,
  content: ReactNode,
): ReactNode {
  const wrap = blueprint.style?.wrap;
  const name = key ?? blueprint.name;
  if (typeof wrap === 'function')
    return withKey(target, name, callStyle(wrap, blueprint, content, target.context));
  // The element around a list's item takes the item's key, so that it moves with the item.
  const own = piece?.type === 'part' ? (content as ReactElement | undefined) : wrap;
  return createElement(blueprint, content, keyFor(target, name, own?.key));
}

/** The children of a `<bdi>` that has no other props. `undefined` for any other element. */
function childrenOfBareBdi(element: ReactNode): readonly ReactNode[] | undefined {
  const { type, props } = element as ReactElement<{ children: ReactNode }>;
  return type === 'bdi' && Object.keys(props).length === 1 ? toList(props.children) : undefined;
}

const needsElement = ({ type, style, props }: Blueprint): boolean =>
  !!type || hasElement(style) || (!!style && Object.keys(props).length > 0);

/** Whether an element may be a flex or grid container: the caller's component, class or CSS could make it one. */
const mayBeFlexOrGrid = ({ role, style: { wrap, className, as = 'span', css } = {} }: Styled): boolean =>
  role === 'wrapper' ||
  !!(wrap ?? className) ||
  typeof as !== 'string' ||
  !BUILT_IN_TAGS.has(as) ||
  /flex|grid/.test(String(css?.display));

/** The `children` prop for `parent`, or with no `parent` the nodes of the whole message. */
function contentOf(target: Target, parent?: Styled): ReactNode {
  if (target.context.options.translateSafe) wrapTexts(target);
  const children =
    target.additions && (!parent || mayBeFlexOrGrid(parent)) ? keepTextWhole(target) : target.nodes;
  return children.length > 1 ? children : children[0];
}
