import type { Options } from '../../core/look-up/options.js';
import type { Scope } from '../../core/look-up/scope.js';
import { givenValueOf, type StyledText } from '../../core/model/piece.js';
import { toArgument } from '../../core/resolve/to-argument.js';
import type { Context, Resolved } from '../../core/seams.js';
import { formatsValues } from '../../core/theme/merge-styles.js';
import { reformat, toInsertion } from '../selectors/edit/reformat.js';
import { edgesOf, itemAt, splitAt, topmost } from '../selectors/select/intervals.js';
import type { IndexedText } from '../selectors/select/located-text.js';
import { baseRanges } from './embed.js';
import { type Origin, renderContextOf } from './origin.js';

/** Gives the arguments the formats, locale and zone that they are rendered under, unless a style has hold of their text. */
function reformatIn(text: IndexedText, origin: Origin, contextOf: (origin: Origin) => Context): StyledText {
  const { tree, ranges } = text;
  const formatted = topmost(ranges.filter(({ isFormatted }) => isFormatted));
  const edges = edgesOf(ranges.filter(({ kind }) => kind === 'override'));
  const origins = new Map(
    ranges.flatMap((range) => (range.origin && range.isNode ? [[range.from, range.origin as Origin]] : [])),
  );

  return reformat(tree, ranges, (argument, { from, to }) => {
    const { name, format } = argument;
    if (itemAt(formatted, from + 1) || splitAt({ from: from + 1, to: to - 1 }, edges).length > 1)
      return undefined;
    const own = origins.get(from) ?? origin;
    const context = contextOf(own);
    const style = context.theme.arg(name);
    const isSame = context.intl === own.context.intl && !(style && formatsValues(style));
    if (isSame) return undefined;
    // An inserted argument's parts are styled by a theme that this text does not have.
    return toInsertion(
      toArgument(name, givenValueOf(argument), format, context).children,
      own === origin ? undefined : style?.parts,
    );
  });
}

/** Readies a `RichString` to render in a scope. */
export function resolveRichString(text: IndexedText, origin: Origin, outer: Scope, given: Options): Resolved {
  const context = renderContextOf(origin, outer, given);
  // One edit may have put the same `RichString` in at thousands of matches.
  const contexts = new Map([[origin, context]]);
  function contextOf(inserted: Origin): Context {
    if (!contexts.has(inserted)) contexts.set(inserted, renderContextOf(inserted, outer, given));
    return contexts.get(inserted)!;
  }

  let { base } = context.theme;
  let { ranges } = text;
  if (base && ranges.some(({ kind }) => kind === 'cleared')) {
    // Cleared text must not inherit the base style from an element around everything.
    const { css, className, ...rest } = base;
    ranges = [...baseRanges(text, { css, className }), ...ranges];
    base = rest;
  }
  return {
    ...reformatIn({ tree: text.tree, ranges }, origin, contextOf),
    context: { ...context, theme: { ...context.theme, base } },
    highlight: given.highlight ?? origin.options.highlight,
  };
}
