'use client';

import type { i18n as I18n } from 'i18next';
import { cloneElement, isValidElement, type ReactNode, useContext } from 'react';
import { I18nContext } from 'react-i18next';
import { extendScope, withFeatures } from '../../core/look-up/scope.js';
import { selectors } from '../../features/selectors/selectors.js';
import { useScope } from '../../react/provided.js';
import { libraryDefaults } from '../bridge-props.js';
import { renderCall } from './render-call.js';
import { namespaceIn } from './services.js';
import { askTrans, type CallProps } from './trans-call.js';
import type { TransComponent, TransStyles } from './trans-types.js';
import { useInstance, useTexts } from './use-instance.js';

interface Props extends CallProps, TransStyles {
  readonly i18n?: I18n | undefined;
}

/** `highlight` and `rules` must work with no bridge above, which is where features are given. */
const withSelectors = /* @__PURE__ */ withFeatures(selectors);

function RichTrans({ highlight, tags, args, rules, i18n: given, ...props }: Props): ReactNode {
  const { t, tOptions, i18nKey } = props;
  const i18n = useInstance(given);
  const provided = useContext(I18nContext) as { defaultNS?: CallProps['ns'] } | undefined;
  const ns = props.ns || (t?.ns ? undefined : provided?.defaultNS);
  useTexts(i18n, (i18n && namespaceIn(i18nKey, i18n)) || ns || t?.ns, tOptions?.lng);
  const outer = withSelectors(useScope());
  if (!i18n) return props.children as ReactNode;

  const locale = tOptions?.lng ?? t?.lng ?? i18n.language;
  const scope = extendScope(outer, { ...libraryDefaults({}, outer.options), locale, tags, args, rules });
  const { call, shell } = askTrans({ ...props, ns }, i18n);
  const content = call && renderCall(call, props, scope, highlight);
  return isValidElement(shell) ? cloneElement(shell, undefined, content) : content;
}

/** react-i18next's `Trans`, under the bridge's theme. It also takes `highlight`, `tags`, `args` and `rules`. */
export const Trans = RichTrans as unknown as TransComponent;
