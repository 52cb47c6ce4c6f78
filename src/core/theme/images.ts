import type { CompiledTheme } from '../model/compiled-theme.js';
import type { TagPiece } from '../model/piece.js';
import type { FlatStyle, Image } from '../model/style.js';
import { attempt } from '../problems/report.js';
import type { Context } from '../seams.js';
import { isElement, own } from '../support/objects.js';
import { askStack, namesIn } from './compile-theme.js';
import { flattenStyle } from './flatten-style.js';

export const imageNamed = (theme: CompiledTheme, name: string): Image | undefined =>
  askStack(theme, name, ({ images }) => (typeof images === 'function' ? images(name) : own(images, name)));

/** The style that shows an `<img>` from the theme's `images`, if they have it. */
export function themedImage({ attributes }: TagPiece, { theme, report }: Context): FlatStyle | undefined {
  const name = attributes.name ?? attributes.named;
  const image = name && attempt(report, name, () => imageNamed(theme, name));
  if (isElement(image)) return flattenStyle(image, namesIn(theme.stack));
  return image && typeof image === 'string' ? { props: { src: image } } : undefined;
}
