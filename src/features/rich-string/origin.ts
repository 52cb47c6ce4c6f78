import type { Options } from '../../core/look-up/options.js';
import type { Scope } from '../../core/look-up/scope.js';
import type { Theme } from '../../core/model/style.js';
import type { Context, Resolved } from '../../core/seams.js';
import { toList } from '../../core/support/objects.js';

/** The options and context that a `RichString` was created with. They still apply wherever it is rendered. */
export interface Origin {
  readonly context: Context;
  readonly options: Options;
  /** The themes from `options`, without those of the provider. */
  readonly themes: readonly Theme[];
  /** Whether an option or a catalog fixed the locale. If not, the text takes the locale of the rendering provider. */
  readonly hasLocale: boolean;
}

/** When the message was itself a `RichString`, `earlier` is its origin, whose options apply under the new ones. */
export function originOf({ context }: Resolved, outer: Scope, options: Options, earlier?: Origin): Origin {
  return {
    context,
    options: earlier ? stackOptions(earlier.options, options) : options,
    themes: context.theme.stack.slice(outer.theme.stack.length),
    hasLocale: !!context.options.locale || context.textLocale !== context.readerLocale,
  };
}

function stackOptions({ theme, tags, classes, args, rules, ...under }: Options, over: Options): Options {
  return {
    ...under,
    ...over,
    theme: [...toList(theme), { tags, classes, args, rules }, ...toList(over.theme)],
  };
}
