import type { Options } from '../../core/look-up/options.js';
import type { Resolved } from '../../core/look-up/resolved.js';
import type { Scope } from '../../core/look-up/scope.js';
import type { StyledText } from '../../core/model/piece.js';
import type { LocatedText } from '../selectors/rules/located-text.js';
import { reformat, toInsertion } from '../selectors/rules/reformat.js';
import type { RenderContext } from '../../core/render/context.js';
import { toArgument } from '../../core/resolve/to-argument.js';
import { cutAt, edgesOf, itemAt, topmost } from '../../core/support/intervals.js';
import { formatsValues } from '../../core/theme/merge-styles.js';
import { baseRanges } from './embed.js';
import { type Origin, placeOf } from './origin.js';

/** Gives the arguments the formats, locale and zone that they are rendered under, unless a style has hold of their text. */
function reformatIn(
  text: LocatedText,
  origin: Origin,
  contextOf: (origin: Origin) => RenderContext,
): StyledText {
  const { layout, ranges } = text;
  const formatted = topmost(ranges.filter(({ isFormatted }) => isFormatted));
  const edges = edgesOf(ranges.filter(({ kind }) => kind === 'override'));
  const origins = new Map(
    ranges.flatMap((range) => (range.origin && range.isNode ? [[range.from, range.origin as Origin]] : [])),
  );

  return reformat(layout, ranges, ({ name, value, format }, { from, to }) => {
    if (itemAt(formatted, from + 1) || cutAt({ from: from + 1, to: to - 1 }, edges).length > 1)
      return undefined;
    const own = origins.get(from) ?? origin;
    const context = contextOf(own);
    const style = context.theme.arg(name);
    const isSame = context.intl === own.context.intl && !(style && formatsValues(style));
    if (isSame) return undefined;
    // An inserted argument's parts are styled by a theme that this text does not have.
    return toInsertion(
      toArgument(name, value, format, context).children,
      own === origin ? undefined : style?.parts,
    );
  });
}

/** Readies a `RichString` to render in a scope. */
export function resolveRichString(text: LocatedText, origin: Origin, outer: Scope, given: Options): Resolved {
  const { scope, context } = placeOf(origin, outer, given);
  // One edit may have put the same `RichString` in at thousands of matches.
  const contexts = new Map([[origin, context]]);
  function contextOf(inserted: Origin): RenderContext {
    if (!contexts.has(inserted)) contexts.set(inserted, placeOf(inserted, outer, given).context);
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
    ...reformatIn({ layout: text.layout, ranges }, origin, contextOf),
    context: { ...context, theme: { ...context.theme, base } },
    // Where nothing names the reader's language, the one that it was made for stands.
    scope: scope.options.locale ? scope : { ...scope, language: origin.readerLanguage },
    highlight: given.highlight ?? origin.options.highlight,
  };
}
