import { isBlockTag } from '../model/html.js';
import type { Container, TagPiece } from '../model/piece.js';
import type { FlatStyle } from '../model/style.js';
import type { ResolveContext } from '../resolve/context.js';
import { tagFunction } from '../resolve/values.js';
import { classesOf, type SelectContext } from '../select/find-matches.js';
import { toList } from '../support/objects.js';
import type { CompiledTheme } from './compile-theme.js';
import { makesElement, mergeStyles } from './flatten-style.js';

export interface ThemeContext extends ResolveContext, SelectContext {
  readonly theme: CompiledTheme;
}

/** A container's own style, before the spans around it have their say. */
export function styleOf(piece: Container, context: ThemeContext): FlatStyle | undefined {
  if (piece.type === 'span') return piece.style;
  return piece.type === 'argument' ? context.theme.arg(piece.name) : styleOfTag(piece, context);
}

function styleOfTag(tag: TagPiece, { theme, values, report }: ThemeContext): FlatStyle | undefined {
  let style = theme.tag(tag.name, tag.attributes, report);
  const render = tagFunction(tag.name, values);
  // react-intl always hands its functions an array.
  if (render) style = mergeStyles(style, { wrap: (children, about) => render(toList(children), about) });
  if (tag.attributes.class)
    for (const name of classesOf(tag)) style = mergeStyles(style, theme.classes[name]);
  return mergeStyles(style, tag.style);
}

/** Whether two halves of a container look and act as the whole does. A link, a block or a component does not. */
export const isCuttable = (piece: Container, context: ThemeContext): boolean =>
  !(
    piece.type === 'tag' &&
    (piece.name === 'a' || piece.name === 'q' || piece.attributes.href || isBlockTag(piece.name))
  ) && !makesElement(styleOf(piece, context));

/** The context for a container's children. */
export const contextInside = <Context extends ThemeContext>(piece: Container, context: Context): Context =>
  piece.type === 'span' && piece.enter ? { ...context, ...piece.enter(context) } : context;
