// The component and the hooks that read messages. Each entry makes its own, with its own parser.

import { type ReactNode, useMemo } from 'react';
import { type Formatter, formatterFor, translatorFor } from '../core/formatter/formatter.js';
import { renderMessage } from '../core/formatter/render-message.js';
import type { MessageFunction, RichTextComponent, WrapperProps } from '../core/infer/message-options.js';
import type { Translations } from '../core/infer/translator.js';
import type { Options } from '../core/look-up/options.js';
import { resolveMessage } from '../core/look-up/resolve-message.js';
import type { Selector } from '../core/model/selector.js';
import type { Parser } from '../features/parser/parser.js';
import { RichString, type Selection } from '../features/rich-string/rich-string.js';
import { useScope } from './provided.js';
import { useFormatterScope } from './use-formatter-scope.js';
import { useStable } from './use-stable.js';

export type UseRichText = MessageFunction<RichString>;
export type UseSelection = MessageFunction<Selection, [selector: Selector], RichString>;

export function richTextWith(parser: Parser): RichTextComponent {
  return function RichText(props: Options & WrapperProps): ReactNode {
    return renderMessage(resolveMessage(useScope(props), props, parser), props);
  };
}

export function richTextHookWith(parser: Parser): UseRichText {
  return function useRichText(options: Options) {
    return useRichString(options, parser);
  };
}

export function selectionHookWith(parser: Parser): UseSelection {
  return function useSelection(source: RichString | Options, selector: Selector) {
    const text = useRichString(source instanceof RichString ? { message: source } : source, parser);
    const stable = useStable(selector);
    return useMemo(() => text.select(stable), [text, stable]);
  };
}

export function formatterHookWith(parser: Parser): () => Formatter {
  return function useFormatter() {
    const scope = useFormatterScope();
    return useMemo(() => formatterFor(scope, parser), [scope]);
  };
}

export function translationsHookWith(parser: Parser): Translations {
  return function useTranslations(prefix) {
    const scope = useFormatterScope();
    return useMemo(() => translatorFor(scope, parser, prefix), [scope, prefix]);
  };
}

function useRichString(options: Options, parser: Parser): RichString {
  const scope = useScope(options);
  const stable = useStable(options);
  return useMemo(() => RichString.from(scope, stable, parser), [scope, stable, parser]);
}
