'use client';

import type { i18n as I18n } from 'i18next';
import { cloneElement, isValidElement, type ReactNode, useContext } from 'react';
import { getDefaults, I18nContext } from 'react-i18next';
import { renderMessage } from '../../core/formatter/render-message.js';
import { watched } from '../../core/look-up/resolve-message.js';
import { extendScope, type Scope, withFeatures } from '../../core/look-up/scope.js';
import type { CompiledTheme } from '../../core/model/compiled-theme.js';
import type { Attributes, FlatStyle } from '../../core/model/style.js';
import { toList } from '../../core/support/objects.js';
import { mergeStyles } from '../../core/theme/merge-styles.js';
import { selectors } from '../../features/selectors/selectors.js';
import { useScope } from '../../react/provided.js';
import { libraryDefaults } from '../bridge-props.js';
import { bindTags, callSiteOf, knows, styleByName } from './call-site.js';
import { markupOf, readTranslation } from './read-translation.js';
import { namespaceIn } from './services.js';
import { askTrans, type CallProps } from './trans-call.js';
import { transMarkup } from './trans-markup.js';
import type { TransComponent, TransStyles } from './trans-types.js';
import { type Call, translate } from './translate.js';
import { useInstance, useTexts } from './use-instance.js';

const withSelectors = /* @__PURE__ */ withFeatures(selectors);

function renderCall(
  call: Call,
  props: CallProps,
  scope: Scope,
  highlight: TransStyles['highlight'],
): ReactNode {
  const options = { ...getDefaults(), ...call.i18n.options.react };
  const site = callSiteOf(props, options);
  const styles = new Map<Attributes, FlatStyle>();
  const theme: CompiledTheme = {
    ...scope.theme,
    tag: (name, attributes, report) =>
      mergeStyles(
        scope.theme.tag(name, attributes, report),
        styles.get(attributes) ?? styleByName(site, name),
      ),
  };
  const translation = translate(call);
  const markup = markupOf(
    scope,
    transMarkup((name) => knows(site, name), theme, call.i18n.options.react),
  );
  const read = readTranslation(translation, markup, { ...scope, theme }, { values: call.options, highlight });
  if (translation.isMissing && !props.children && !props.defaults)
    read.context.report('missing-message', translation.id);
  const { pieces, context } = watched(read);
  return renderMessage({
    pieces: bindTags(pieces, site, translation.text, styles, context.report),
    // react-i18next puts no `lang` around a text from a fallback language.
    context: { ...context, values: undefined, readerLanguage: context.language },
    highlight,
  });
}

function RichTrans({
  highlight,
  tags,
  args,
  rules,
  i18n: given,
  ...props
}: CallProps & TransStyles & { i18n?: I18n }): ReactNode {
  const i18n = useInstance(given);
  const { defaultNS } = (useContext(I18nContext) as { defaultNS?: CallProps['ns'] } | undefined) ?? {};
  const ns = props.ns ?? (props.t?.ns ? undefined : defaultNS);
  const lng = (props.tOptions?.lng as string | undefined) ?? props.t?.lng;
  const namespaces = toList((i18n && namespaceIn(props.i18nKey, i18n)) || (ns ?? props.t?.ns));
  useTexts(i18n, namespaces.length ? namespaces : undefined, props.tOptions?.lng as string | undefined);
  const outer = withSelectors(useScope());
  if (!i18n) return props.children as ReactNode;

  const { call, shell } = askTrans({ ...props, ns }, i18n);
  const scope = extendScope(outer, {
    ...libraryDefaults({}, outer.options),
    locale: lng ?? i18n.language,
    tags,
    args,
    rules,
  });
  const content = call && renderCall(call, props, scope, highlight);
  return isValidElement(shell) ? cloneElement(shell, undefined, content) : content;
}

/** react-i18next's `Trans`, with the bridge's theme, and styles of its own. */
export const Trans = RichTrans as unknown as TransComponent;
