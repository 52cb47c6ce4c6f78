import type {
  AnyMarkup,
  AnyPlaceholders,
  Hints,
  Message,
  MissingValues,
  PlainOptions,
  ValuesOption,
  WantedValues,
} from '../../core/infer/message-options.js';
import type { IsOptional } from '../../core/infer/value-types.js';
import type { Options } from '../../core/look-up/options.js';
import { rootScope, withFeatures } from '../../core/look-up/scope.js';
import type { Features } from '../../core/seams.js';
import { selectors } from '../selectors/selectors.js';
import { RichString } from './rich-string.js';

type MessageAlone<M, Wanted> =
  IsOptional<Wanted> extends true ? M : MissingValues<Exclude<Wanted, readonly unknown[]>>;

type OptionsArgument<Others, Wanted> =
  | (PlainOptions & Pick<Options, 'message'> & Others & ValuesOption<Wanted>)
  | (IsOptional<Wanted> extends true ? undefined : never);

export interface RichStringFunction {
  <M extends Message>(message: MessageAlone<M, WantedValues<M, never, Hints<never>>>): RichString;
  <
    M extends Message,
    Id extends string = never,
    Count extends number = never,
    Placeholders extends AnyPlaceholders = AnyPlaceholders,
    Markup extends AnyMarkup = AnyMarkup,
  >(
    message: M,
    options: OptionsArgument<
      Hints<Count, Placeholders, Markup> & { id?: Id | undefined },
      WantedValues<M, Id, Hints<Count, Placeholders, Markup>>
    >,
  ): RichString;
}

/** Makes the `richString` of an entry point, with that entry's built-in features. */
export function richStringWith(builtIn: Features): RichStringFunction {
  const filled = withFeatures({ ...builtIn, ...selectors });
  return (message: Message, options?: Options) =>
    RichString.from(filled(rootScope()), { ...options, message });
}

/** Formats a compiled message into an immutable value that can be selected from, styled and edited. */
export const richString: RichStringFunction = /* @__PURE__ */ richStringWith({});
