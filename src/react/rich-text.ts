'use client';

import type { ReactNode } from 'react';
import { renderMessage } from '../core/formatter/render-message.js';
import type { RichTextComponent, WrapperProps } from '../core/infer/message-options.js';
import type { Options } from '../core/look-up/options.js';
import { resolveMessage } from '../core/look-up/resolve-message.js';
import { type AddFeatures, addNoFeatures } from '../core/look-up/scope.js';
import { useScope } from './provided.js';

export function richTextWith(addBuiltIn: AddFeatures): RichTextComponent {
  return function RichText(props: Options & WrapperProps): ReactNode {
    return renderMessage(resolveMessage(addBuiltIn(useScope(props)), props), props);
  };
}

/** Renders a compiled message as styled text. */
export const RichText: RichTextComponent = /* @__PURE__ */ richTextWith(addNoFeatures);
