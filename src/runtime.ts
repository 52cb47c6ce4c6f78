export * from './common.js';
export { createFormatter, richString } from './core/formatter/standalone-runtime.js';
export {
  RichText,
  useFormatter,
  useRichText,
  useSelection,
  useTranslations,
} from './react/rich-text-runtime.js';

export type { MessageId, MessagePrefix, MessagePrefixes, MessageTypes } from './core/infer/message-types.js';
export type { Translator } from './core/infer/translator.js';
export type { DateValue, NumberValue, SelectValue } from './core/infer/value-types.js';
