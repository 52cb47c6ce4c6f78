import type { ReactNode } from 'react';
import { renderMessage } from '../core/formatter/render-message.js';
import type { Resolved } from '../core/seams.js';
import { splitAnchors } from './split-anchors.js';

/** Neither library puts a `lang` element around a text from another language, so the reader is taken to speak it. */
export function renderWithoutLang(message: Resolved): ReactNode {
  const { context } = message;
  const { textLocale, readerLocale } = context;
  const nodes = renderMessage(
    textLocale === readerLocale ? message : { ...message, context: { ...context, readerLocale: textLocale } },
  );
  return splitAnchors(nodes);
}
