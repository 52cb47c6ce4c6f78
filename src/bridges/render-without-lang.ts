import type { ReactNode } from 'react';
import { renderMessage } from '../core/formatter/render-message.js';
import type { Resolved } from '../core/seams.js';
import { splitAnchors } from './split-anchors.js';

/** Neither library puts `lang` around a fallback text, so the text's locale is passed off as the reader's. */
export function renderWithoutLang(message: Resolved): ReactNode {
  const { context } = message;
  const { textLocale, readerLocale } = context;
  const nodes = renderMessage(
    textLocale === readerLocale ? message : { ...message, context: { ...context, readerLocale: textLocale } },
  );
  return splitAnchors(nodes);
}
