'use client';

import type {
  ApplyTarget,
  ConstrainTarget,
  GetSource,
  i18n as I18n,
  Namespace,
  ParseKeys,
  SelectorFn,
  SelectorKey,
  TOptions,
  TypeOptions,
} from 'i18next';
import {
  cloneElement,
  type HTMLProps,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useContext,
} from 'react';
import { I18nContext, type TransProps, type TransSelectorProps } from 'react-i18next';
import type { Options } from '../../core/look-up/options.js';
import { watched } from '../../core/look-up/resolve-message.js';
import { extendScope, type Scope, withFeatures } from '../../core/look-up/scope.js';
import type { Attributes, CompiledTheme, FlatStyle } from '../../core/model/style.js';
import type { Resolved } from '../../core/seams.js';
import { mergeStyles } from '../../core/theme/merge-styles.js';
import { selectors } from '../../features/selectors/selectors.js';
import { useScope } from '../../react/provided.js';
import { libraryDefaults } from '../bridge-props.js';
import { renderWithoutLang } from '../render-without-lang.js';
import { bindTags, spellingOf } from './bind-tags.js';
import { callSiteOf, isKnownTag } from './call-site.js';
import { guardTranslation } from './guard-translation.js';
import { readTranslation } from './read-translation.js';
import { namespaceIn } from './services.js';
import { askTrans, type CallProps } from './trans-call.js';
import { transMarkup } from './trans-markup.js';
import { format, translate, type TranslateCall, type Translation } from './translate.js';
import { useInstance, useTexts } from './use-instance.js';

/** The props that `Trans` takes beside react-i18next's. */
export type TransStyles = Pick<Options, 'highlight' | 'tags' | 'args' | 'rules'>;

// TypeScript cannot add props to a generic component's type, so these repeat the type parameters of react-i18next's
// `Trans`.

type ByKey = <
  const Key extends ParseKeys<Ns, Given, Prefix>,
  Ns extends Namespace = TypeOptions['defaultNS'],
  Prefix = undefined,
  Context extends string | undefined = undefined,
  Given extends TOptions & { context?: Context } = { context: Context },
  Parent = HTMLProps<HTMLDivElement>,
>(
  props: TransProps<Key, Ns, Prefix, Context, Given, Parent> & TransStyles,
) => ReactElement;

type BySelector = <
  Target extends ConstrainTarget<Given>,
  Key extends SelectorFn<GetSource<NoInfer<Ns>, Prefix>, ApplyTarget<Target, Given>, Given> | SelectorKey,
  const Ns extends Namespace = TypeOptions['defaultNS'],
  Prefix = undefined,
  Context extends string | undefined = undefined,
  Given extends TOptions & { context?: Context } = { context: Context },
  Parent = HTMLProps<HTMLDivElement>,
>(
  props: TransSelectorProps<Key, Ns, Prefix, Context, Given> & Parent & TransStyles,
) => ReactElement;

/** Takes i18next's typed keys, or its selectors where the app has enabled those. */
export type TransComponent = TypeOptions extends { enableSelector: true | string } ? BySelector : ByKey;

/** A theme in which `styleOf` is merged over each tag's style. */
const withTags = (
  theme: CompiledTheme,
  styleOf: (name: string, attributes: Attributes) => FlatStyle | undefined,
): CompiledTheme => ({
  ...theme,
  tag: (name, attributes, report) =>
    mergeStyles(theme.tag(name, attributes, report), styleOf(name, attributes)),
});

/** `Trans` shows its default text in place of a bare key, which is what `cimode` and a test's `t` give. */
function translateOrDefault(call: TranslateCall): Translation {
  const translation = translate(call);
  const { defaultValue: source } = call.options;
  const isBareKey = translation.text === call.key && typeof source === 'string' && source !== call.key;
  return isBareKey ? format(call, { ...translation, source }) : translation;
}

/** Renders the text of a `Trans`, with the elements of its props under the theme's styles. */
function renderCall(
  call: TranslateCall,
  props: CallProps,
  scope: Scope,
  highlight: Resolved['highlight'],
): ReactNode {
  const site = callSiteOf(props, call.i18n);
  const translation = translateOrDefault(call);
  const given = { values: call.options, highlight };
  const guard = guardTranslation(call, translation, scope, given);
  const markup = transMarkup(site, scope, call.i18n.options.react, guard);
  // The call site's tags get an empty style, because only a styled tag is repaired when unclosed, or keeps its
  // capitals.
  const theme = withTags(scope.theme, (name) => (isKnownTag(site, name) ? {} : undefined));
  const message = readTranslation(translation, markup, { ...scope, theme }, given);
  if (translation.isMissing && !props.children && !props.defaults)
    message.context.report('missing-message', translation.id);

  // Elements are bound last, so that a text that was edited in review gets them too.
  const { pieces: shown, context } = watched(message);
  const { pieces, styles } = bindTags(
    shown,
    site,
    spellingOf(translation.text),
    context.report,
    guard.refuses,
  );
  return renderWithoutLang({
    pieces,
    highlight,
    context: {
      ...context,
      theme: withTags(scope.theme, (_, attributes) => styles.get(attributes)),
    },
  });
}

interface Props extends CallProps, TransStyles {
  readonly i18n?: I18n | undefined;
}

/** `Trans` brings the `selectors` feature, because `highlight` and `rules` must work with no bridge above it. */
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
