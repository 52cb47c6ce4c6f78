import type { Language } from '../../core/locale/language.js';
import type { Options } from '../../core/look-up/options.js';
import { createContext } from '../../core/look-up/resolve-message.js';
import type { Resolved } from '../../core/look-up/resolved.js';
import { extendScope, type Scope } from '../../core/look-up/scope.js';
import type { Theme } from '../../core/model/style.js';
import type { RenderContext } from '../../core/render/context.js';
import { toList } from '../../core/support/objects.js';

/** How a `RichString` was made. That goes with it to wherever it is rendered. */
export interface Origin {
  readonly context: RenderContext;
  readonly options: Options;
  /** The themes among those options. */
  readonly themes: readonly Theme[];
  /** Whether anything said what language it is in. If not, it takes that of the place where it is rendered. */
  readonly hasLanguage: boolean;
  /** The language that was asked for. Its text is in another when it is a fallback. */
  readonly readerLanguage: Language;
}

/** `earlier` is the origin of the `RichString` that this one is made from, whose themes then hold too. */
export function originOf(
  { context, scope }: Resolved,
  outer: Scope,
  options: Options,
  earlier?: Origin,
): Origin {
  return {
    context,
    options: earlier ? stackOptions(earlier.options, options) : options,
    themes: scope.theme.layers.slice(outer.theme.layers.length),
    hasLanguage: !!scope.options.locale || context.language !== scope.language,
    readerLanguage: scope.language,
  };
}

function stackOptions({ theme, tags, classes, args, rules, ...under }: Options, over: Options): Options {
  return {
    ...under,
    ...over,
    theme: [...toList(theme), { tags, classes, args, rules }, ...toList(over.theme)],
  };
}

/** Where a `RichString` renders: under the provider's options, then its own, then the render's. */
export function placeOf(
  { options, hasLanguage, context }: Origin,
  outer: Scope,
  given: Options,
): { scope: Scope; context: RenderContext } {
  const scope = extendScope(extendScope(outer, { ...options, locale: undefined }), given);
  const values = { ...options.values, ...given.values };
  const { language } = hasLanguage ? context : scope;
  return { scope, context: createContext(scope, language, { id: options.id, values }) };
}
