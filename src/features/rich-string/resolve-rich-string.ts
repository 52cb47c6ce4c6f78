import type { Options } from '../../core/look-up/options.js';
import { createContext, extendScope, type Scope } from '../../core/look-up/scope.js';
import { givenValueOf, type StyledText } from '../../core/model/piece.js';
import { toArgument } from '../../core/resolve/format-value.js';
import type { Context, Resolved } from '../../core/seams.js';
import { formatsValues } from '../../core/theme/merge-styles.js';
import { reformat, toInsertion } from '../selectors/edit/reformat.js';
import { edgesOf, itemAt, splitAt, topmost } from '../selectors/select/intervals.js';
import type { IndexedText } from '../selectors/select/styled-ranges.js';
import { selectors } from '../selectors/selectors.js';
import { baseRanges } from './embed.js';
import type { Origin } from './origin.js';

/** The context to render a `RichString` in. Later wins: the provider's options, the string's own, then `given`. */
function renderContextOf({ options, hasLocale, context }: Origin, outer: Scope, given: Options): Context {
  // A `RichString` keeps the features that it was created with, but reports to the rendering provider's watcher.
  const features = [context.features, selectors, { watcher: outer.features.watcher }];
  const scope = extendScope(extendScope(outer, { ...options, features, locale: undefined }), given);
  const values = { ...options.values, ...given.values };
  const textLocale = hasLocale ? context.textLocale : scope.readerLocale;
  // If no provider or prop names the reader's locale, keep the one that the string was created for.
  const readerLocale = scope.options.locale ? scope.readerLocale : context.readerLocale;
  return { ...createContext(scope, textLocale, { id: options.id, values }), readerLocale };
}

/** Formats the arguments again, if the render has another locale, time zone or `format` than their origin. */
function reformatArguments(
  text: IndexedText,
  origin: Origin,
  contextOf: (origin: Origin) => Context,
): StyledText {
  const { tree, ranges } = text;
  const formatted = topmost(ranges.filter(({ isFormatted }) => isFormatted));
  const edges = edgesOf(ranges.filter(({ kind }) => kind === 'override'));
  const origins = new Map(
    ranges.flatMap((range) => (range.origin && range.isNode ? [[range.from, range.origin as Origin]] : [])),
  );

  return reformat(tree, ranges, (argument, { from, to }) => {
    const { name, format } = argument;
    // Keep a text that a range's `format` made, or that a range styles only in part: its edges would not fit new text.
    if (itemAt(formatted, from + 1) || splitAt({ from: from + 1, to: to - 1 }, edges).length > 1)
      return undefined;
    const own = origins.get(from) ?? origin;
    const context = contextOf(own);
    const style = context.theme.arg(name);
    const isSame = context.intl === own.context.intl && !(style && formatsValues(style));
    if (isSame) return undefined;
    // The `parts` styles of an inserted argument come from its own theme, which the renderer will not have.
    return toInsertion(
      toArgument(name, givenValueOf(argument), format, context).children,
      own === origin ? undefined : style?.parts,
    );
  });
}

/** Does for a `RichString` what `resolveMessage` does for a message: gives its pieces and context for a render. */
export function resolveRichString(text: IndexedText, origin: Origin, outer: Scope, given: Options): Resolved {
  const context = renderContextOf(origin, outer, given);
  // Cache the contexts, since one edit may have inserted the same `RichString` at thousands of matches.
  const contexts = new Map([[origin, context]]);
  function contextOf(inserted: Origin): Context {
    if (!contexts.has(inserted)) contexts.set(inserted, renderContextOf(inserted, outer, given));
    return contexts.get(inserted)!;
  }

  let { base } = context.theme;
  let { ranges } = text;
  if (base && ranges.some(({ kind }) => kind === 'cleared')) {
    // Cleared text would inherit the base from an element around the whole message, so apply the base as ranges.
    const { css, className, ...rest } = base;
    ranges = [...baseRanges(text, { css, className }), ...ranges];
    base = rest;
  }
  return {
    ...reformatArguments({ tree: text.tree, ranges }, origin, contextOf),
    context: { ...context, theme: { ...context.theme, base } },
    highlight: given.highlight ?? origin.options.highlight,
  };
}
