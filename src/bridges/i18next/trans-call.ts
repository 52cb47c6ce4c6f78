import type { i18n as I18n } from 'i18next';
import { isValidElement, type ReactElement, type ReactNode } from 'react';
import { TransWithoutContext } from 'react-i18next';
import { jsx } from 'react/jsx-runtime';
import { isArray, isObject, toList } from '../../core/support/objects.js';
import { type CallOptions, derive, type T } from './services.js';
import type { TranslateCall } from './translate.js';

/** react-i18next's props, as far as the kit reads them. */
export interface CallProps {
  readonly children?: unknown;
  readonly components?: object | undefined;
  readonly i18nKey?: unknown;
  readonly defaults?: unknown;
  readonly ns?: string | readonly string[] | undefined;
  readonly t?: T | undefined;
  readonly tOptions?: CallOptions | undefined;
  readonly values?: object | undefined;
}

const libraryTrans = TransWithoutContext as (props: object) => ReactNode;

/** The values that are written among a `Trans`'s children as `{{ name }}`, at any depth. */
export function valuesAmong(child: unknown): object {
  if (isArray(child)) return Object.assign({}, ...child.map(valuesAmong)) as object;
  if (isValidElement<{ children?: unknown }>(child)) return valuesAmong(child.props.children);
  return isObject(child) ? child : {};
}

/**
 * Runs react-i18next's `Trans` with a spy for `t`, to learn the key, the default text and the options that it derives
 * from the props. `shell` is what that `Trans` renders around an empty text: the `parent` element, if there is one.
 */
export function askTrans(
  props: CallProps,
  i18n: I18n,
): { call: TranslateCall | undefined; shell: ReactNode } {
  const t = props.t ?? (i18n.t.bind(i18n) as T);
  let call: TranslateCall | undefined;
  function listen(key: unknown, options: CallOptions): string {
    call = { i18n, t, key, options };
    return '';
  }
  const shell = libraryTrans({
    ...props,
    components: undefined,
    // Given `values`, react-i18next defers no placeholder. Without a format plugin (see `i18n` below), it escapes none.
    values: props.values ?? {},
    tOptions: { ...valuesAmong(props.children), ...props.tOptions },
    i18n: derive(i18n, { services: { ...i18n.services, i18nFormat: undefined! } }),
    t: Object.assign(listen, t),
  });
  return { call, shell };
}

let replacesProps: boolean | undefined;

/** Probes whether react-i18next lets a tag's attributes replace its element's props. Older versions do not. */
export function attributesReplaceProps({ services }: I18n): boolean {
  if (replacesProps !== undefined || !services.interpolator) return !!replacesProps;
  const shown = libraryTrans({
    i18n: { options: {}, services: { interpolator: services.interpolator } },
    i18nKey: 'probe',
    t: () => '<0 id="attribute">text</0>',
    components: [jsx('b', { id: 'prop' })],
    parent: null,
  });
  const [element] = toList(shown) as ReactElement<{ id?: string }>[];
  return (replacesProps = element?.props?.id === 'attribute');
}
