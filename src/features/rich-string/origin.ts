import type { Options } from '../../core/look-up/options.js';
import { createContext, extendScope, type Scope } from '../../core/look-up/scope.js';
import type { Theme } from '../../core/model/style.js';
import type { Context, Resolved } from '../../core/seams.js';
import { toList } from '../../core/support/objects.js';
import { selectors } from '../selectors/selectors.js';

/** How a `RichString` was made. That goes with it to wherever it is rendered. */
export interface Origin {
  readonly context: Context;
  readonly options: Options;
  /** The themes among those options. */
  readonly themes: readonly Theme[];
  /** Whether anything said what language it is in. If not, it takes that of the place where it is rendered. */
  readonly hasLanguage: boolean;
}

/** `earlier` is the origin of the `RichString` that this one is made from, whose themes then hold too. */
export function originOf({ context }: Resolved, outer: Scope, options: Options, earlier?: Origin): Origin {
  return {
    context,
    options: earlier ? stackOptions(earlier.options, options) : options,
    themes: context.theme.stack.slice(outer.theme.stack.length),
    hasLanguage: !!context.options.locale || context.textLocale !== context.readerLocale,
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
export function renderContextOf(
  { options, hasLanguage, context }: Origin,
  outer: Scope,
  given: Options,
): Context {
  // What it was made with, it can be shown with. The watcher is that of the place.
  const features = [context.features, selectors, { watcher: outer.features.watcher }];
  const scope = extendScope(extendScope(outer, { ...options, features, locale: undefined }), given);
  const values = { ...options.values, ...given.values };
  const language = hasLanguage ? context.textLocale : scope.readerLocale;
  // Where nothing names the reader's language, the one that it was made for stands.
  const readerLocale = scope.options.locale ? scope.readerLocale : context.readerLocale;
  return { ...createContext(scope, language, { id: options.id, values }), readerLocale };
}
