import type { CompiledTheme } from '../model/compiled-theme.js';
import type { Style, StyleObject, Theme } from '../model/style.js';
import { isArray, isElement, mapValues, own } from '../support/objects.js';
import { askStack } from './compile-theme.js';
import { imageNamed } from './images.js';

const isPlain = (style: Style): style is StyleObject =>
  typeof style === 'object' &&
  !isElement(style) &&
  !isArray(style) &&
  !['extends', 'className', 'props', 'parts'].some((key) => key in style);

function stackStyles(under: Style | undefined, over: Style): Style {
  if (!under) return over;
  return isPlain(under) && isPlain(over) ? { ...under, ...over } : { extends: [under, over] };
}

/** One theme, in the form that users write, that does what a stack of them does. */
export function mergeThemes(compiled: CompiledTheme): Theme {
  if (compiled.stack.length === 1) return compiled.stack[0]!;
  const merged: Theme = {};
  for (const { base, rules, images, resolveTag, resolveAttributes, link, ...tables } of compiled.stack) {
    if (base) merged.base = stackStyles(merged.base, base);
    for (const key of ['tags', 'classes', 'args'] as const) {
      const under = merged[key];
      if (tables[key])
        merged[key] = {
          ...under,
          ...mapValues(tables[key], (style, name) => stackStyles(own(under, name), style)),
        };
    }
    if (rules) merged.rules = [...(merged.rules ?? []), ...rules];
    if (images) {
      merged.images =
        typeof images === 'function' || typeof merged.images === 'function'
          ? (name) => imageNamed(compiled, name)
          : { ...merged.images, ...images };
    }
    if (resolveTag)
      merged.resolveTag = (name, attributes) =>
        askStack(compiled, name, (theme) => theme.resolveTag?.(name, attributes));
    if (resolveAttributes)
      merged.resolveAttributes = (name, attributes) =>
        askStack(compiled, name, (theme) => theme.resolveAttributes?.(name, attributes));
    if (link) merged.link = (href) => askStack(compiled, 'link', (theme) => theme.link?.(href));
  }
  return merged;
}
