import type { RichString } from './rich-string.js';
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
import type { Options } from '../../core/look-up/options.js';
import type { IsOptional } from '../../core/infer/value-types.js';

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
