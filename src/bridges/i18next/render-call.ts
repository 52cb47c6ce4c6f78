import type { ReactNode } from 'react';
import { watched } from '../../core/look-up/resolve-message.js';
import type { Scope } from '../../core/look-up/scope.js';
import type { CompiledTheme } from '../../core/model/compiled-theme.js';
import type { Attributes, FlatStyle } from '../../core/model/style.js';
import type { Resolved } from '../../core/seams.js';
import { mergeStyles } from '../../core/theme/merge-styles.js';
import { renderWithoutLang } from '../render-without-lang.js';
import { bindTags } from './bind-tags.js';
import { callSiteOf, knows } from './call-site.js';
import { guardTranslation } from './guard-translation.js';
import { readTranslation } from './read-translation.js';
import { spellingOf } from './tag-element.js';
import type { CallProps } from './trans-call.js';
import { transMarkup } from './trans-markup.js';
import { type Call, format, translate, type Translation } from './translate.js';

/** A theme with further styles over those of its tags. */
const withTags = (
  theme: CompiledTheme,
  styleOf: (name: string, attributes: Attributes) => FlatStyle | undefined,
): CompiledTheme => ({
  ...theme,
  tag: (name, attributes, report) =>
    mergeStyles(theme.tag(name, attributes, report), styleOf(name, attributes)),
});

/** `Trans` shows its default text in place of a bare key, which is what `cimode` and a test's `t` give. */
function translateOrDefault(call: Call): Translation {
  const translation = translate(call);
  const { defaultValue: source } = call.options;
  const isBareKey = translation.text === call.key && typeof source === 'string' && source !== call.key;
  return isBareKey ? format(call, { ...translation, source }) : translation;
}

/** Renders the text of a `Trans`, with the elements of its props under the theme's styles. */
export function renderCall(
  call: Call,
  props: CallProps,
  scope: Scope,
  highlight: Resolved['highlight'],
): ReactNode {
  const site = callSiteOf(props, call.i18n);
  const translation = translateOrDefault(call);
  const given = { values: call.options, highlight };
  const guard = guardTranslation(call, translation, scope, given);
  const markup = transMarkup(site, scope, call.i18n.options.react, guard);
  // Only a tag that has a style is repaired when it lacks its closer, or keeps its capitals.
  const theme = withTags(scope.theme, (name) => (knows(site, name) ? {} : undefined));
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
