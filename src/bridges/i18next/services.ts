// The parts of i18next that its plugins work with, and that its types leave out.

import type { i18n as I18n, InterpolationOptions } from 'i18next';

/** The options of a call to `t`, among which are its values. */
export interface CallOptions {
  readonly [name: string]: unknown;
  readonly lng?: string | undefined;
  readonly interpolation?: InterpolationOptions | undefined;
}

/** What `t` gives under `returnDetails`. A `t` of the app's own may give only the text. */
export interface Details {
  readonly res: unknown;
  readonly usedKey?: string;
  readonly exactUsedKey?: string;
  readonly usedLng?: string;
  readonly usedNS?: string;
}

/** Any `t` function. One from `useTranslation` or `getFixedT` also has these properties. */
export interface T {
  (key: unknown, options: CallOptions): unknown;
  readonly lng?: string | undefined;
  readonly ns?: string | readonly string[] | undefined;
  readonly keyPrefix?: unknown;
}

export interface Interpolator {
  readonly regexp: RegExp;
  readonly regexpUnescape: RegExp;
  readonly nestingRegexp: RegExp;
  readonly formatSeparator: string;
  readonly escape: (text: string) => string;
  init(options: CallOptions): void;
  reset(): void;
  interpolate(text: string, values: object, language?: string, options?: CallOptions): string;
  nest(text: string, translate: unknown, options: CallOptions): string;
}

export interface InternalTranslator {
  readonly interpolator: Interpolator;
  /** A plugin, such as ICU's, that formats a text in the interpolator's place. */
  readonly i18nFormat?: { readonly parse?: unknown } | undefined;
  getResource(language: string, namespace: unknown, key: unknown, options: CallOptions): unknown;
  /** All that `t` does once it has found a text: values, nesting and post-processors. */
  extendTranslation(text: unknown, keys: readonly unknown[], options: CallOptions, details: Details): unknown;
}

/** The instance's internal translator, which exists only after `init`. */
export const translatorOf = (i18n: I18n): InternalTranslator | undefined =>
  (i18n as { translator?: InternalTranslator }).translator;

/** The namespace that a key names for itself, as `shop:title` does. A sentence with a colon names none. */
export function namespaceIn(key: unknown, { options: { nsSeparator } }: I18n): string | undefined {
  if (typeof key !== 'string' || !nsSeparator || /\s/.test(key)) return undefined;
  const [namespace, rest] = key.split(nsSeparator);
  return rest && namespace;
}

/** An object that inherits from `base` and overrides some members. `base` is not changed. */
export const derive = <Base extends object>(base: Base, members: Partial<Base> = {}): Base =>
  Object.assign(Object.create(base) as Base, members);
