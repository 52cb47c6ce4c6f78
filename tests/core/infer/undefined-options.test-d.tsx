// Under exactOptionalPropertyTypes, every option may still be given as undefined.
import type * as Kit from 'richtext-intl';
import type { CheckOptions, LoadOptions } from 'richtext-intl/catalogs';

/** The names of the optional members that refuse `undefined`. */
type Refusing<T> = T extends string | readonly unknown[]
  ? never
  : {
      [Key in keyof T]-?: object extends Pick<T, Key>
        ? Record<Key, undefined> extends Pick<T, Key>
          ? never
          : Key
        : never;
    }[keyof T];

declare function refusing<T>(): Refusing<T>;

export const none: never[] = [
  refusing<Kit.RichTextProps>(),
  refusing<Kit.RichTextProviderProps>(),
  refusing<Kit.Defaults>(),
  refusing<Kit.Formats>(),
  refusing<Kit.Theme>(),
  refusing<Kit.Rule>(),
  refusing<Kit.Selector>(),
  refusing<LoadOptions>(),
  refusing<CheckOptions>(),
  // @ts-expect-error the check can fail
  refusing<{ strict?: boolean }>(),
];
