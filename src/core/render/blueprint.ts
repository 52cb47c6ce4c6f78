import type { ElementType } from 'react';
import { BUILT_IN_TAGS } from '../model/html.js';
import { type Container, type TagPiece, textOf } from '../model/piece.js';
import { type Attributes, type FlatStyle, NO_ATTRIBUTES } from '../model/style.js';
import { type Node, styled, type Styled } from '../model/styled-node.js';
import type { Context } from '../seams.js';
import { addressOf, themedImage } from '../theme/style-of.js';
import { makesElement, mergeStyles } from '../theme/merge-styles.js';

/** A mutable plan of a node's React element. With no `type` and an empty style, the children render bare. */
export interface Blueprint {
  readonly name: string;
  readonly attributes: Attributes;
  /** The props that come from the message's attributes. A style's own props override them. */
  readonly props: Record<string, unknown>;
  type: ElementType | undefined;
  style: FlatStyle | undefined;
  children: readonly Node[];
  /** The value that this element wraps in a `<bdi>`. */
  readonly isolated: Container | undefined;
}

const DOM_ATTRIBUTE = /^(href|target|title|lang|dir|alt|src|width|height)$/;

export function toBlueprint(
  { piece, style, children }: Styled,
  isolated: Container | undefined,
  context: Context,
): Blueprint {
  const attributes = piece?.type === 'tag' ? piece.attributes : NO_ATTRIBUTES;
  const blueprint: Blueprint = {
    name: piece?.name ?? '',
    attributes,
    props: {},
    type: undefined,
    style,
    children,
    isolated,
  };
  if (piece?.type === 'tag') describeTag(blueprint, piece, context);
  else if (isolated && typeof style?.wrap !== 'function') {
    if (makesElement(style)) blueprint.children = [styled({ as: 'bdi' }, children)];
    else blueprint.type = 'bdi';
  }
  if (style?.href) describeLink(blueprint, style.href);
  if (style?.as) blueprint.type = style.as;
  if (style?.fault) context.report('invalid-style', style.fault);
  return blueprint;
}

function describeTag(blueprint: Blueprint, tag: TagPiece, context: Context): void {
  const { name, attributes } = tag;
  const isBuiltIn = BUILT_IN_TAGS.has(name);
  if (!isBuiltIn && !blueprint.style) return;
  for (const key in attributes) if (DOM_ATTRIBUTE.test(key)) blueprint.props[key] = attributes[key];
  if (!isBuiltIn) blueprint.type = addressOf(tag, blueprint.style) === undefined ? undefined : 'a';
  else if (name === 'a') blueprint.type = tag.lostUrl ? undefined : 'a';
  else if (name === 'img') describeImage(blueprint, tag, context);
  else blueprint.type = name === 'font' ? 'span' : (name as ElementType);
  if (name === 'br' && textOf(tag.children) === '\n') blueprint.children = [];
}

function describeImage(blueprint: Blueprint, tag: TagPiece, context: Context): void {
  const { attributes, props } = blueprint;
  // As in Apple's attachment bounds, y raises the image from the baseline.
  const [, rise, width, height] = attributes.rect?.split(',').map(Number) ?? [];
  if (width && height) Object.assign(props, { width, height });
  const shift = rise ? { css: { verticalAlign: `${rise}px` } } : undefined;
  const style = mergeStyles(mergeStyles(shift, themedImage(tag, context)), blueprint.style);
  const src = style?.props?.src ?? attributes.src ?? attributes.url;
  if (src) Object.assign(props, { src, alt: attributes.alt ?? '', loading: 'lazy' });
  if (src || makesElement(style)) Object.assign(blueprint, { type: 'img', style });
  else {
    if (!tag.lostUrl) context.report('unknown-image', attributes.name ?? attributes.named ?? '');
    Object.assign(blueprint, { props: {}, style: undefined, children: [attributes.alt ?? ''] });
  }
}

/** Makes the element a link. If it had another type, such as `b`, that element moves inside the link. */
function describeLink(blueprint: Blueprint, href: unknown): void {
  const { type, children } = blueprint;
  if (type && type !== 'a') blueprint.children = [styled({ as: type }, children)];
  blueprint.type = 'a';
  blueprint.props.href = href;
}
